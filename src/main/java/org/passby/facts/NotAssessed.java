package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A remark, or a requirement that was not looked into. It never changes a verdict. */
public record NotAssessed(String test, String message) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public NotAssessed(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values));
    }

    @Override
    public Status status() {
        return Status.NOT_ASSESSED;
    }
}
