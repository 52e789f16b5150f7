package org.passby.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.law.Requirement;
import org.passby.model.Step;
import org.passby.model.Trace;

/**
 * A run of the rules, which holds under other constants too if nothing in it could read those that differ.
 *
 * @param traits those of all its facts, as {@link Reach} has them
 */
@SuppressWarnings("ReferenceEquality") // A trace tells facts apart by identity.
record EarlierRun(Network.Task task, Network network, Network.Outcome outcome, BitSet traits) {
    /** The steps that rules with conditions took. */
    List<Step> made() {
        List<Step> steps = outcome.trace().steps();
        return steps.subList(task.constants().steps().size(), steps.size());
    }

    /** This run as that of another task; {@code null} if the two could differ. */
    @Nullable
    EarlierRun keptFor(Network.Task other) {
        if (!areSame(network.read(task.constants()), network.read(other.constants()))
                || !areSame(task.facts(), other.facts())) {
            return null;
        }
        List<Step> before = task.constants().steps();
        List<Step> steps = new ArrayList<>(other.constants().steps());
        List<Step> all = outcome.trace().steps();
        for (int i = 0; i < before.size(); i++) {
            Object changed = before.get(i).fact();
            if (changed != steps.get(i).fact() && plays(changed, all, before.size())) {
                return null;
            }
        }
        steps.addAll(all.subList(before.size(), all.size()));
        return new EarlierRun(other, network, new Network.Outcome(new Trace(steps), outcome.unsettled()), traits);
    }

    /** Whether the judge looks a constant up for a requirement, or a rule made its like. */
    private static boolean plays(Object constant, List<Step> steps, int firstMade) {
        for (int i = 0; i < steps.size(); i++) {
            Object fact = steps.get(i).fact();
            if ((fact == constant && i >= firstMade)
                    || (fact instanceof Requirement requirement && Judge.reads(requirement, constant))) {
                return true;
            }
        }
        return false;
    }

    private static boolean areSame(@Nullable List<Object> some, @Nullable List<Object> others) {
        if (some == null || others == null || some.size() != others.size()) {
            return false;
        }
        for (int i = 0; i < some.size(); i++) {
            if (some.get(i) != others.get(i)) {
                return false;
            }
        }
        return true;
    }
}
