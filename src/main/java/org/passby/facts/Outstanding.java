package org.passby.facts;

import org.jspecify.annotations.Nullable;

/**
 * Something that an approval needs and the dossier does not hold. It is missing if a complete dossier is demanded.
 *
 * @param atWorst what it could come to: a failure, or for a condition of the test an invalid test
 */
public record Outstanding(String test, String message, Status atWorst) implements Finding {
    /** One on which the vehicle could fail. */
    public Outstanding(String test, String message) {
        this(test, message, Status.FAIL);
    }

    /** A finding whose message has each {@code {}} replaced by the next value. */
    public Outstanding(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values));
    }

    @Override
    public Status status() {
        return Status.NOT_ASSESSED;
    }

    @Override
    public Finding orInvalid() {
        return new Outstanding(test, message, Status.INVALID);
    }
}
