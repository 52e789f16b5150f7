package org.passby.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a value or a finding is what it is: the rule that made it, and what that rule started from.
 *
 * @param statement what is explained, such as {@code kP = 0.30}
 * @param meaning what the symbol in the statement stands for; empty if it has none
 * @param provision the rule that made it; {@code null} for a heading over several statements
 * @param given what the rule read from the dossier, one entry for each section or run
 * @param reasons what the rule took from other rules
 * @param repeated whether the statement is explained in another branch, and therefore not in this one
 */
public record Explanation(
        String statement,
        String meaning,
        @Nullable Provision provision,
        List<String> given,
        List<Explanation> reasons,
        boolean repeated) {
    public Explanation {
        given = List.copyOf(given);
        reasons = List.copyOf(reasons);
    }
}
