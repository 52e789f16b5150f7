package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A valid test fails a requirement. */
public record Fail(String test, String message, @Nullable Margin margin) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public Fail(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values), (Margin) null);
    }

    /** A finding on a value that was held against a limit. */
    public Fail(String test, Margin margin, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values), margin);
    }

    @Override
    public Status status() {
        return Status.FAIL;
    }
}
