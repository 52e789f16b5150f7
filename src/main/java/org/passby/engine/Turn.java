package org.passby.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.passby.model.RuleFaultException;
import org.passby.model.Step;

/**
 * What one change of constants does to the checks of one {@link Course}. The few rules that read both a changed constant
 * and a figure are run for each vehicle. If they give what they gave for an earlier one, and the two agree in each
 * figure that the {@link Wake} of the change can read, then all the other rules would do the same for both.
 *
 * @param <T> what is wanted of a report
 */
@SuppressWarnings("ReferenceEquality") // A rule, like a constant that a change leaves alone, is one object.
final class Turn<T> {
    /** Vehicles that end in more ways than this have too little in common. */
    private static final int MOST_ENDS = 8;

    private final Patterns patterns;
    private final RuleSet rules;
    private final List<Object> changed = new ArrayList<>();
    private final List<Network.Member> readers = new ArrayList<>();
    private final List<Object> constantsRead;
    private final int[] placesRead;
    private final @Nullable Network network;
    private final List<End<T>> ends = new CopyOnWriteArrayList<>();
    private final AtomicInteger tries = new AtomicInteger();

    /**
     * How one vehicle ended.
     *
     * @param start what the readers gave for it
     * @param places where the figures stand that its end could hang on
     */
    private record End<T>(List<Object> start, List<Integer> places, List<Object> figures, T summary) {}

    /** The turn from the constants of a course to those of some rules. */
    Turn(Patterns patterns, Course course, RuleSet rules) {
        this.patterns = patterns;
        this.rules = rules;
        List<Object> before = course.run().task().constants().facts();
        List<Object> after = rules.constants().facts();
        for (int i = 0; i < before.size(); i++) {
            if (before.get(i) != after.get(i)) {
                changed.add(before.get(i));
                changed.add(after.get(i));
            }
        }
        Patterns.Enabled enabled = patterns.enabledIn(rules, course.run());
        List<Object> facts = course.facts();
        for (Object constant : changed) {
            for (Network.Member rule : enabled.touching(constant)) {
                if (!isAmong(rule, readers)
                        && IntStream.range(0, facts.size())
                                .anyMatch(place ->
                                        course.isFigure(place) && isAmong(rule, enabled.reading(facts.get(place))))) {
                    readers.add(rule);
                }
            }
        }
        this.constantsRead =
                after.stream().filter(fact -> isRead(enabled, fact)).toList();
        this.placesRead = IntStream.range(0, facts.size())
                .filter(place -> isRead(enabled, facts.get(place)))
                .toArray();
        this.network = readers.isEmpty() ? null : rules.networks().ofOnly(readers);
    }

    /** What the readers give for a vehicle; {@code null} if that is of no use. */
    @Nullable
    List<Object> start(Course course) {
        if (ends.isEmpty() && tries.get() >= MOST_ENDS) {
            return null;
        }
        List<Object> facts = new ArrayList<>(placesRead.length + constantsRead.size());
        for (int place : placesRead) {
            facts.add(course.facts().get(place));
        }
        facts.addAll(constantsRead);
        try {
            return startOf(course, network == null ? List.of() : network.makeOf(facts));
        } catch (RuleFaultException fault) {
            return null;
        }
    }

    /** The summary of an earlier vehicle that had to end as this one; {@code null} if there was none. */
    @Nullable
    T endOf(Course course, List<Object> start) {
        for (End<T> end : ends) {
            if (end.start.equals(start) && end.figures.equals(figures(course, end.places))) {
                return end.summary;
            }
        }
        return null;
    }

    /** Notes how a vehicle ended in a whole run, and tells whether that was of use. */
    synchronized boolean learn(Course course, List<Object> start, EarlierRun run, T summary) {
        if (tries.get() >= MOST_ENDS || endOf(course, start) != null) {
            return false;
        }
        tries.incrementAndGet();
        Wake wake = new Wake(patterns.enabledIn(rules, course.run(), run), readers, course.run(), run);
        changed.forEach(wake::add);
        for (Network.Member reader : readers) {
            if (!madeBy(reader, run.made()).equals(madeBy(reader, course.run().made()))) {
                wake.addMadeBy(reader.provision());
            }
        }
        // The readers were run on the facts from before the change, which is right only if they read none that it
        // moves.
        if (!wake.spread(changed) || !start.equals(startOf(course, run.made()))) {
            return false;
        }
        List<Integer> places = wake.figuresRead(course);
        return ends.add(new End<>(start, places, figures(course, places), summary));
    }

    /** For each reader, what it made; or only that this is what it made before, which may be the vehicle's own. */
    private List<Object> startOf(Course course, List<Step> steps) {
        List<Object> start = new ArrayList<>(readers.size());
        for (Network.Member reader : readers) {
            List<Object> made = madeBy(reader, steps);
            start.add(made.equals(madeBy(reader, course.run().made())) ? "as before" : made);
        }
        return start;
    }

    private static List<Object> madeBy(Network.Member rule, List<Step> steps) {
        List<Object> made = new ArrayList<>(4);
        for (Step step : steps) {
            if (step.provision() == rule.provision()) {
                made.add(step.fact());
                made.add(step.inputs().size());
            }
        }
        return made;
    }

    private boolean isRead(Patterns.Enabled enabled, Object fact) {
        for (Network.Member rule : readers.isEmpty() ? readers : enabled.touching(fact)) {
            if (isAmong(rule, readers)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAmong(Network.Member rule, List<Network.Member> rules) {
        for (Network.Member other : rules) {
            if (other == rule) {
                return true;
            }
        }
        return false;
    }

    private static List<Object> figures(Course course, List<Integer> places) {
        List<Object> figures = new ArrayList<>(places.size());
        places.forEach(place -> figures.add(course.facts().get(place)));
        return figures;
    }
}
