package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A sound run, or one side of it, that a later step cannot use. */
public record SetAside(Row row, @Nullable Side side, String reason) implements Omission {
    /** One whose reason has each {@code {}} replaced by the next value. */
    public SetAside(Row row, @Nullable Side side, String template, @Nullable Object... values) {
        this(row, side, Text.fill(template, values));
    }
}
