package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A sentence without which the verdict would mislead, so that it stands in the report's first line. */
public record Proviso(String message) implements Fact {
    /** One whose message has each {@code {}} replaced by the next value. */
    public Proviso(String template, @Nullable Object... values) {
        this(Text.fill(template, values));
    }

    @Override
    public String describe() {
        return message;
    }
}
