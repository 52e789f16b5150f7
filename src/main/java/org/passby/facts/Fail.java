package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A valid test fails a requirement. */
public record Fail(String test, String message, @Nullable Margin margin) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public Fail(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values), (Margin) null);
    }

    /** This finding, as a value held against a limit. */
    public Fail with(Margin held) {
        return new Fail(test, message, held);
    }

    @Override
    public Status status() {
        return Status.FAIL;
    }
}
