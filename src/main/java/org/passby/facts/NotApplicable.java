package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A requirement does not concern this vehicle. */
public record NotApplicable(String test, String message) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public NotApplicable(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values));
    }

    @Override
    public Status status() {
        return Status.NOT_APPLICABLE;
    }
}
