package org.passby.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Finding;
import org.passby.facts.Quantity;
import org.passby.facts.law.Requirement;

/** Which rule made each fact of a check from which facts. */
public final class Trace {
    private final List<Step> steps;
    private final @Nullable Gaps gaps;
    // Only an explanation needs it. Two threads may each build one, which does no harm.
    private volatile @Nullable Map<Object, Step> byFact;

    /** Tells why something is not among the steps. */
    public interface Gaps {
        /** Why no rule gave the value of a name, or why the clause of an id did not apply; empty if there is neither. */
        Optional<Explanation> whyNot(String subject);
    }

    /** A trace of the given steps, in the order in which they were taken. */
    public Trace(List<Step> steps) {
        this(steps, null);
    }

    private Trace(List<Step> steps, @Nullable Gaps gaps) {
        this.steps = List.copyOf(steps);
        this.gaps = gaps;
    }

    /** This trace, with a way to tell what it lacks. */
    public Trace with(Gaps others) {
        return new Trace(steps, others);
    }

    /** What {@link Gaps#whyNot} says of something that no step made. */
    public Optional<Explanation> whyNot(String subject) {
        return gaps == null ? Optional.empty() : gaps.whyNot(subject);
    }

    /** Every step, in the order in which the rules fired. */
    public List<Step> steps() {
        return steps;
    }

    /** The step that holds what a rule matched: for a finding drawn from a requirement, the one that stated it. */
    public Step firingBehind(Step step) {
        return step.fact() instanceof Finding
                        && !step.inputs().isEmpty()
                        && step.inputs().get(0) instanceof Requirement requirement
                ? originOf(requirement).orElse(step)
                : step;
    }

    /** The first step that made this very fact; empty for a part of the dossier. */
    public Optional<Step> originOf(Object fact) {
        Map<Object, Step> index = byFact;
        if (index == null) {
            index = new IdentityHashMap<>(steps.size());
            for (Step step : steps) {
                index.putIfAbsent(step.fact(), step);
            }
            byFact = index;
        }
        return Optional.ofNullable(index.get(fact));
    }

    /** The facts of one type that the rules made, each once, however many rules made it. */
    public <T> List<T> facts(Class<T> type) {
        List<T> facts = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        for (Step step : steps) {
            if (type.isInstance(step.fact()) && seen.add(step.fact())) {
                facts.add(type.cast(step.fact()));
            }
        }
        return facts;
    }

    /** The quantity of this name that belongs to the whole vehicle, not to a gear or a side. */
    public Optional<Quantity> quantity(String name) {
        for (Quantity quantity : facts(Quantity.class)) {
            if (quantity.label().equals(name)) {
                return Optional.of(quantity);
            }
        }
        return Optional.empty();
    }

    /** The facts that pass a test, with all that they were made from, told apart by identity. */
    public Set<Object> behind(Predicate<Object> wanted) {
        Set<Object> facts = Collections.newSetFromMap(new IdentityHashMap<>(steps.size()));
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (facts.contains(step.fact()) || wanted.test(step.fact())) {
                facts.add(step.fact());
                facts.addAll(step.inputs());
            }
        }
        return facts;
    }

    /** The rules behind some facts, directly or through other facts, each once, in the order of their last firing. */
    public List<Provision> provisionsBehind(Collection<?> facts) {
        Set<Object> wanted = Collections.newSetFromMap(new IdentityHashMap<>(steps.size()));
        wanted.addAll(facts);
        Set<Provision> seen = Collections.newSetFromMap(new IdentityHashMap<>(facts.size()));
        List<Provision> provisions = new ArrayList<>();
        // A fact is always made after its inputs, so one pass backwards finds them all.
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (wanted.contains(step.fact())) {
                wanted.addAll(step.inputs());
                if (seen.add(step.provision())) {
                    provisions.add(step.provision());
                }
            }
        }
        Collections.reverse(provisions);
        return provisions;
    }
}
