package org.passby.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.passby.facts.Quantity;
import org.passby.facts.law.Requirement;
import org.passby.model.Provision;
import org.passby.model.Step;

/**
 * All that a change of constants draws after it in a check: the rules that could match a changed fact, the requirements
 * that name one, what those make, and so on. Every other rule does what it did without the change.
 */
@SuppressWarnings("ReferenceEquality") // Each rule has one provision, and a trace tells facts apart by identity.
final class Wake {
    private final Patterns.Enabled enabled;
    private final Set<Provision> readers = identities();
    private final List<Step> steps = new ArrayList<>();
    private final List<Requirement> stated = new ArrayList<>();
    private final List<Object> facts = new ArrayList<>();
    private final Set<Object> known = identities();
    private final Set<Provision> makers = identities();
    private final Set<Requirement> requirements = identities();

    /** An empty wake in the runs before and after a change. It does not spread to the readers, which are run apart. */
    Wake(Patterns.Enabled enabled, List<Network.Member> readers, EarlierRun before, EarlierRun after) {
        this.enabled = enabled;
        readers.forEach(reader -> this.readers.add(reader.provision()));
        steps.addAll(before.made());
        steps.addAll(after.made());
        for (List<Step> some : List.of(before.task().constants().steps(), steps)) {
            for (Step step : some) {
                if (step.fact() instanceof Requirement requirement) {
                    stated.add(requirement);
                }
            }
        }
    }

    /** Adds a fact that may differ. */
    void add(Object fact) {
        if (known.add(fact)) {
            facts.add(fact);
        }
    }

    /** Adds all that a rule made. */
    void addMadeBy(Provision rule) {
        if (makers.add(rule)) {
            for (Step step : steps) {
                if (step.provision() == rule) {
                    add(step.fact());
                }
            }
        }
    }

    /**
     * Follows the facts so far through the rules and the judge.
     *
     * @return whether it reached no reader, other than by the changed constants
     */
    boolean spread(List<Object> changed) {
        for (int next = 0; next < facts.size(); next++) {
            Object fact = facts.get(next);
            for (Network.Member rule : enabled.touching(fact)) {
                if (!readers.contains(rule.provision())) {
                    addMadeBy(rule.provision());
                } else if (changed.stream().noneMatch(constant -> constant == fact)) {
                    return false;
                }
            }
            for (Requirement requirement : stated) {
                if ((requirement == fact || Judge.reads(requirement, fact)) && requirements.add(requirement)) {
                    addDrawnFrom(requirement);
                }
            }
        }
        return true;
    }

    /** The places of those figures of a course that stand whatever the change, and that something in the wake can read. */
    List<Integer> figuresRead(Course course) {
        List<Integer> places = new ArrayList<>();
        for (int place = 0; place < course.facts().size(); place++) {
            Step step = course.stepAt(place);
            if (course.isFigure(place)
                    && (step == null || !makers.contains(step.provision()))
                    && reads(course.facts().get(place))) {
                places.add(place);
            }
        }
        return places;
    }

    private boolean reads(Object figure) {
        for (Network.Member rule : enabled.reading(figure)) {
            if (makers.contains(rule.provision()) && !readers.contains(rule.provision())) {
                return true;
            }
        }
        for (Requirement requirement : requirements) {
            if (Judge.reads(requirement, figure)) {
                return true;
            }
        }
        // Two quantities of one name may have to agree, so each is held against the other.
        return figure instanceof Quantity quantity
                && facts.stream()
                        .anyMatch(fact ->
                                fact instanceof Quantity other && other.name().equals(quantity.name()));
    }

    private void addDrawnFrom(Requirement requirement) {
        for (Step step : steps) {
            if (!step.inputs().isEmpty() && step.inputs().get(0) == requirement) {
                add(step.fact());
            }
        }
    }

    private static <T> Set<T> identities() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
