package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A test broke its conditions. */
public record Invalid(String test, String message) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public Invalid(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values));
    }

    @Override
    public Status status() {
        return Status.INVALID;
    }
}
