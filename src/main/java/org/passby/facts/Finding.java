package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** What a rule has to say about a requirement. The clause and paragraph are those of the rule that inserts it. */
public interface Finding extends Fact {
    /** The key of the dossier's section that the finding is about, such as {@code pass_by}. */
    String test();

    /** A whole sentence for the report. */
    String message();

    /** What the finding says of its requirement. */
    Status status();

    /** The value that was held against a limit, if one was. */
    default @Nullable Margin margin() {
        return null;
    }

    /** The same for a condition of the test, whose breach makes the test invalid and does not fail the vehicle. */
    default Finding orInvalid() {
        return status() == Status.FAIL ? new Invalid(test(), message()) : this;
    }

    /** The same for what a dossier need not state: a gap is then only remarked on, even in a complete dossier. */
    default Finding ifStated() {
        return this instanceof Outstanding ? new NotAssessed(test(), message()) : this;
    }

    /** A finding of some status. One that is neither passed nor grave is something that an approval still needs. */
    static Finding of(Status status, String test, String message, @Nullable Margin margin) {
        return switch (status) {
            case PASS -> new Pass(test, message, margin);
            case FAIL -> new Fail(test, message, margin);
            case INVALID -> new Invalid(test, message);
            case MISSING -> new Missing(test, message);
            case NOT_ASSESSED, NOT_APPLICABLE -> new Outstanding(test, message);
        };
    }

    @Override
    default String describe() {
        return message();
    }
}
