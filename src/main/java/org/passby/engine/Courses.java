package org.passby.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.model.Adjustment;
import org.passby.model.Report;

/**
 * Spares a sweep most runs of the rules. Vehicles that differ in power or mass mostly take the same {@link Course} through
 * them, and a change of constants then gives those the same {@link Turn}. Bounded, and safe to share between threads.
 *
 * @param <T> what is wanted of each report
 */
public final class Courses<T> {
    private static final int MOST_COURSES = 2_000;
    private static final int MOST_LEARNT = 40_000;

    /** Learning reads rule files, which does not pay for fewer runs than this. */
    private static final int PLAIN_RUNS = 200;

    private final Patterns patterns;
    private final Function<Report, T> summary;
    private final Set<String> shown;
    private final Map<Outline, Map<RuleSet, Turn<T>>> known = new ConcurrentHashMap<>();
    private final AtomicLong learnt = new AtomicLong();
    private final AtomicLong repeats = new AtomicLong();
    private final AtomicLong asked = new AtomicLong();

    private record Outline(int hash, List<Object> parts) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Outline outline && outline.parts.equals(parts);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /**
     * Courses for a summary that takes none of a report's {@linkplain Course figures}.
     *
     * @param shown the quantities whose values the summary may take all the same
     */
    public Courses(Engine engine, Function<Report, T> summary, Set<String> shown) {
        this.patterns = new Patterns(engine.catalogue().types());
        this.summary = summary;
        this.shown = shown;
    }

    /** What one dossier comes to under one set of changes after another. The function serves one thread. */
    public Function<List<Adjustment>, T> of(DossierChecks checks) {
        return new Vehicle(checks)::under;
    }

    private final class Vehicle {
        private final DossierChecks checks;
        private @Nullable First<T> first;
        private @Nullable Course course;
        private @Nullable Map<RuleSet, Turn<T>> turns;

        Vehicle(DossierChecks checks) {
            this.checks = checks;
        }

        T under(List<Adjustment> changes) {
            RuleSet rules = checks.rulesUnder(changes);
            if (first == null) {
                RuleSet.Checked checked = checks.checked(changes);
                first = new First<>(rules, checked.run(), summary.apply(checked.report()));
                return first.summary;
            }
            if (rules.equals(first.rules)) {
                return first.summary;
            }
            if (course == null && asked.incrementAndGet() < PLAIN_RUNS) {
                return summary.apply(checks.under(changes));
            }
            Course taken = course == null ? follow(first) : course;
            Turn<T> turn = turns == null ? null : turns.computeIfAbsent(rules, key -> newTurn(taken, rules));
            List<Object> start = turn == null ? null : turn.start(taken);
            T end = (turn == null || start == null) ? null : turn.endOf(taken, start);
            if (end == null) {
                RuleSet.Checked checked = checks.checked(changes);
                end = summary.apply(checked.report());
                if (turn != null && start != null && turn.learn(taken, start, checked.run(), end)) {
                    learnt.incrementAndGet();
                }
            }
            return end;
        }

        private Course follow(First<T> from) {
            course = new Course(from.run, shown);
            List<Object> outline = course.outline();
            if (outline != null) {
                outline.addAll(List.of(from.rules, from.summary, checks.setting()));
                turns = turnsOf(new Outline(outline.hashCode(), outline));
            }
            return course;
        }
    }

    private record First<T>(RuleSet rules, EarlierRun run, T summary) {}

    private @Nullable Turn<T> newTurn(Course course, RuleSet rules) {
        return learnt.incrementAndGet() > MOST_LEARNT ? null : new Turn<>(patterns, course, rules);
    }

    private @Nullable Map<RuleSet, Turn<T>> turnsOf(Outline outline) {
        Map<RuleSet, Turn<T>> turns = known.get(outline);
        if (turns != null) {
            repeats.incrementAndGet();
            return turns;
        }
        if (known.size() >= MOST_COURSES || learnt.get() >= MOST_LEARNT) {
            // Learning takes longer than a run, so it starts afresh only where it has paid.
            if (repeats.get() < 2L * known.size()) {
                return null;
            }
            known.clear();
            learnt.set(0);
            repeats.set(0);
        }
        return known.computeIfAbsent(outline, key -> new ConcurrentHashMap<>());
    }
}
