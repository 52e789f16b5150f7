package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A run or reading that does not count at all. */
public record Excluded(Row row, String reason) implements Omission {
    /** An exclusion whose reason has each {@code {}} replaced by the next value. */
    public Excluded(Row row, String template, @Nullable Object... values) {
        this(row, Text.fill(template, values));
    }
}
