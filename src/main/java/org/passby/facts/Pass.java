package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A requirement is met. */
public record Pass(String test, String message, @Nullable Margin margin) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public Pass(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values), (Margin) null);
    }

    /** This finding, as a value held against a limit. */
    public Pass with(Margin held) {
        return new Pass(test, message, held);
    }

    @Override
    public Status status() {
        return Status.PASS;
    }
}
