package org.passby.facts;

import java.util.List;

/**
 * Has the engine check each mode of the runs as a dossier of its own, and tell the rules of each {@link Mode}. The
 * report goes on with the highest mode. One that lacks the first result goes before that, unless another mode fails.
 *
 * @param rankedBy the results that make a mode the highest; each later one breaks a tie
 */
public record EachMode(List<String> rankedBy) implements Fact {
    public EachMode {
        rankedBy = List.copyOf(rankedBy);
    }

    @Override
    public String describe() {
        return "each mode is judged apart, and ranked by " + Text.of(rankedBy);
    }
}
