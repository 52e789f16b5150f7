package org.passby.whatif.fleet;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.passby.document.NaturalOrder;
import org.passby.facts.Verdict;
import org.passby.model.FleetShares;
import org.passby.model.VehicleOutcome;
import org.passby.model.VerdictCounts;
import org.passby.whatif.CaveatCount;
import org.passby.whatif.MarginBins;

/** Counts outcomes and keeps none, so a fleet may be of any size. Not safe to share between threads. */
public final class ShareCount {
    private static final int MOST_GROUPS = 10_000;

    private record Group(Verdict verdict, String kind) {}

    private final Map<String, VerdictCounts> categories = new HashMap<>();
    private final Map<String, VerdictCounts> rows = new HashMap<>();
    private final Map<String, VerdictCounts> groups = new HashMap<>();
    private final SortedMap<Integer, VerdictCounts> margins = new TreeMap<>();
    private final Map<Group, FleetShares.ReasonCount> reasons = new LinkedHashMap<>();
    private final Set<String> editions = new TreeSet<>(NaturalOrder::compare);
    private final CaveatCount caveats = new CaveatCount();
    private VerdictCounts verdicts = VerdictCounts.NONE;
    private long refused;
    private String subject = FleetShares.VEHICLE;

    /** Counts a vehicle, and tells whether it is the first with its leading kind of reason. */
    public boolean add(VehicleOutcome vehicle) {
        return add(vehicle, 1);
    }

    /** Counts some vehicles that have one outcome, whose sales are those of them all. */
    boolean add(VehicleOutcome vehicle, long times) {
        VerdictCounts one = VerdictCounts.of(vehicle, times);
        boolean alike = editions.isEmpty() || subject.equals(vehicle.subject());
        subject = alike ? vehicle.subject() : FleetShares.ANY_SUBJECT;
        verdicts = verdicts.plus(one);
        categories.merge(vehicle.categoryGroup(), one, VerdictCounts::plus);
        rows.merge(vehicle.rowGroup(), one, VerdictCounts::plus);
        if (!vehicle.group().isEmpty()) {
            boolean fits = groups.size() < MOST_GROUPS || groups.containsKey(vehicle.group());
            groups.merge(fits ? vehicle.group() : "all further values", one, VerdictCounts::plus);
        }
        if (vehicle.margin() != null) {
            margins.merge(MarginBins.of(vehicle.margin()), one, VerdictCounts::plus);
        }
        editions.add(vehicle.edition());
        caveats.add(vehicle.id(), vehicle.caveats(), vehicle.warnings(), times);
        boolean first = vehicle.reasons().isEmpty()
                || !reasons.containsKey(
                        new Group(vehicle.verdict(), vehicle.reasons().get(0).kind()));
        for (VehicleOutcome.Reason reason : vehicle.reasons()) {
            reasons.merge(
                    new Group(vehicle.verdict(), reason.kind()),
                    new FleetShares.ReasonCount(
                            vehicle.verdict(), reason.kind(), times, vehicle.id(), reason.message()),
                    (old, unused) -> new FleetShares.ReasonCount(
                            old.verdict(), old.kind(), old.vehicles() + times, old.firstId(), old.firstMessage()));
        }
        return first;
    }

    /** Counts a dossier that could not be checked. */
    public void addRefused() {
        refused++;
    }

    /** The counts so far. */
    public FleetShares shares() {
        return new FleetShares(
                verdicts,
                refused,
                inOrder(categories),
                inOrder(rows),
                inOrder(groups),
                Collections.unmodifiableSortedMap(new TreeMap<>(margins)),
                reasons.values().stream()
                        .sorted(Comparator.comparingLong(count -> -count.vehicles()))
                        .toList(),
                List.copyOf(editions),
                caveats.sentences(subject),
                subject);
    }

    private static Map<String, VerdictCounts> inOrder(Map<String, VerdictCounts> groups) {
        Map<String, VerdictCounts> sorted = new TreeMap<>(NaturalOrder::compare);
        sorted.putAll(groups);
        return Collections.unmodifiableMap(sorted);
    }
}
