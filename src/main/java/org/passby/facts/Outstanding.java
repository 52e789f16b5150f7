package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** Something that an approval needs and the dossier does not hold. It is missing if a complete dossier is demanded. */
public record Outstanding(String test, String message) implements Finding {
    /** A finding whose message has each {@code {}} replaced by the next value. */
    public Outstanding(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values));
    }

    @Override
    public Status status() {
        return Status.NOT_ASSESSED;
    }
}
