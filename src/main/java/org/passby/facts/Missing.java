package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** The dossier lacks a value or a run that the rules need. The message names the key. */
public record Missing(String test, String message) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public Missing(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values));
    }

    @Override
    public Status status() {
        return Status.MISSING;
    }
}
