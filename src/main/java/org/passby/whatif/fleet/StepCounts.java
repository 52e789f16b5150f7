package org.passby.whatif.fleet;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.passby.model.FleetShares;
import org.passby.model.VehicleOutcome;

/**
 * Counts a fleet at each step of a sweep. The first vehicle of a kind is counted at once, since the shares name their
 * first examples, and its repeats all together. Not safe to share between threads.
 */
public final class StepCounts {
    private static final int ROOM = 48 * Memo.MEGABYTE;

    /** About what an outcome keeps in memory while it waits, as most are shared. */
    private static final long OUTCOME_BYTES = 64;

    private final List<ShareCount> steps;
    private final Map<Alike, Repeats> waiting = new HashMap<>();
    private long held;

    /** Vehicles that count alike, at every step. Their outcomes are the very same list. */
    private record Alike(List<Optional<VehicleOutcome>> outcomes, String group, boolean warned) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(Object other) {
            return other instanceof Alike alike
                    && alike.outcomes == outcomes
                    && alike.group.equals(group)
                    && alike.warned == warned;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(outcomes) ^ group.hashCode();
        }
    }

    private static final class Repeats {
        private final Labels labels;
        private long count;
        private BigDecimal sales = BigDecimal.ZERO;

        Repeats(Labels labels) {
            this.labels = labels;
        }
    }

    public StepCounts(int steps) {
        this.steps = Stream.generate(ShareCount::new).limit(steps).toList();
    }

    public void add(Judged vehicle) {
        Labels labels = vehicle.labels();
        if (vehicle.dossier() != null) {
            count(vehicle.ofKind(), labels, 1);
            return;
        }
        Alike alike =
                new Alike(vehicle.ofKind(), labels.group(), !labels.warnings().isEmpty());
        Repeats repeats = waiting.get(alike);
        if (repeats != null) {
            repeats.count++;
            repeats.sales = repeats.sales.add(labels.sales());
            return;
        }
        count(vehicle.ofKind(), labels, 1);
        held += Memo.bytesOf(labels) + OUTCOME_BYTES * steps.size();
        if (held > ROOM) {
            settle();
        }
        waiting.put(alike, new Repeats(labels));
    }

    /** Counts a dossier that could not be read. */
    public void addRefused() {
        steps.forEach(ShareCount::addRefused);
    }

    /** The counts so far, at each step. */
    public List<FleetShares> shares() {
        settle();
        return steps.stream().map(ShareCount::shares).toList();
    }

    private void settle() {
        waiting.forEach((alike, repeats) -> {
            if (repeats.count > 0) {
                count(alike.outcomes, repeats.labels.selling(repeats.sales), repeats.count);
            }
        });
        waiting.clear();
        held = 0;
    }

    private void count(List<Optional<VehicleOutcome>> outcomes, Labels labels, long vehicles) {
        for (int i = 0; i < steps.size(); i++) {
            ShareCount step = steps.get(i);
            outcomes.get(i).ifPresentOrElse(outcome -> step.add(labels.on(outcome), vehicles), step::addRefused);
        }
    }
}
