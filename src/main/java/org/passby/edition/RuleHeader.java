package org.passby.edition;

import java.util.List;
import org.passby.model.Evidence;

/**
 * What a rule says of itself, and what it touches.
 *
 * @param stage its {@code ruleflow-group}; empty for a rule that fires as soon as it can
 * @param paragraph its {@code @clause}, in the numbering of the edition that wrote it
 * @param unstated its {@code @unstated} notes: numbers that the cited paragraph does not give, each with a reason
 * @param line the line of the word {@code rule}
 * @param lastLine the line of the word {@code end}
 * @param keys the dossier's keys that it names
 * @param types the types of fact that its conditions name
 * @param needs what it cannot fire without
 * @param mentions the types and names that the facts it inserts may have
 * @param advises whether all that it inserts is advice
 * @param deed a digest of its stage, conditions and statements, which notes, comments and layout do not change
 */
public record RuleHeader(
        String name,
        String stage,
        String paragraph,
        Evidence evidence,
        String says,
        String ruling,
        List<String> unstated,
        int line,
        int lastLine,
        List<String> keys,
        List<String> types,
        List<Need> needs,
        List<String> mentions,
        boolean advises,
        String deed) {
    /** Whether it has no conditions and no stage, and so gives the same in every check. */
    public boolean isConstant() {
        return types.isEmpty() && stage.isEmpty();
    }

    /** Whether it may state the parameter, the deadline or the table that a change names, or a part of which it names. */
    boolean states(String name) {
        return isConstant()
                && mentions.stream()
                        .anyMatch(word -> name.equals(word)
                                || name.startsWith(word + ".")
                                || name.equals(word.replace(' ', '_') + "_until"));
    }
}
