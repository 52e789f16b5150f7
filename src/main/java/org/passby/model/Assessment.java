package org.passby.model;

import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Margin;
import org.passby.facts.Status;

/**
 * A finding, with the rule that made it.
 *
 * @param test the key of the dossier's section that it is about
 * @param status what it says of its requirement
 * @param message a whole sentence
 * @param margin the value that was held against a limit, if one was
 * @param outstanding whether it names something that an approval still needs
 * @param provision the rule that made it
 */
public record Assessment(
        String test,
        Status status,
        String message,
        @Nullable Margin margin,
        boolean outstanding,
        Provision provision) {

    /** How a remark starts that names a relief which would turn a failure. */
    public static final String WOULD = "It would ";

    private static final String UNLESS = ", unless a relief applies that the dossier leaves open (";

    /** This failure with a last clause on the reliefs that would turn it. */
    public Assessment unlessRelieved(List<String> grounds) {
        String sentence =
                message.substring(0, message.length() - 1) + UNLESS + String.join("; ", new TreeSet<>(grounds)) + ").";
        return new Assessment(test, status, sentence, margin, outstanding, provision);
    }

    /** That clause, without the full stop; empty if it has none. */
    public String proviso() {
        int start = message.indexOf(UNLESS);
        return start < 0 ? "" : message.substring(start, message.length() - 1);
    }
}
