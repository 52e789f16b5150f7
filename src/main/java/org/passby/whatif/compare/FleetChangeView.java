package org.passby.whatif.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.passby.facts.Verdict;
import org.passby.model.FleetChange;
import org.passby.model.FleetChange.MarginCount;
import org.passby.model.FleetChange.Move;
import org.passby.model.FleetSummary;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;
import org.passby.whatif.MarginBins;

/** What text and pages say of a fleet's change between two editions. */
public record FleetChangeView(FleetChange change) {
    /** The vehicles that go from one verdict to another, or keep one, for each of the {@link #categories}. */
    public record Route(Verdict from, Verdict to, List<Long> counts) {
        /** The vehicles of all categories. */
        public long total() {
            return counts.stream().mapToLong(Long::longValue).sum();
        }
    }

    /** A warning for each edition that is not law, and for dossiers that the counts leave out. */
    public static List<String> caveats(FleetSummary fleet) {
        List<String> caveats = new ArrayList<>(fleet.caveats());
        if (fleet.refused() > 0) {
            caveats.add("Left out: " + Spelling.count(fleet.refused(), "dossier") + " that could not be compared.");
        }
        return caveats;
    }

    /** The two editions, as a heading. */
    public String title() {
        return "From " + change.from().id() + " to " + Caveats.label(change.to(), change.adjustments());
    }

    /** How many vehicles are touched at all. */
    public String headline() {
        long all = change.moves().stream().mapToLong(Move::vehicles).sum();
        return "The verdict changes for " + change.movedVerdicts() + " of " + Spelling.count(all, "vehicle") + "."
                + (change.movedResults() == 0 ? "" : " For " + change.movedResults() + " more, only the result does.");
    }

    /** The categories that the fleet has. */
    public List<String> categories() {
        return change.moves().stream().map(FleetChangeView::category).distinct().toList();
    }

    /** The routes that any vehicle takes: those to another verdict first, and of each kind the busiest. */
    public List<Route> routes() {
        return change.moves().stream()
                .map(move -> new Route(
                        move.from(),
                        move.to(),
                        categories().stream()
                                .map(category -> count(move, category))
                                .toList()))
                .distinct()
                .sorted(Comparator.comparing((Route route) -> route.from() == route.to())
                        .thenComparingLong(route -> -route.total()))
                .toList();
    }

    /** The mean margins, and how many vehicles gain and lose; empty if none has a margin under both editions. */
    public String marginsInWords() {
        long vehicles = shifted(-1) + shifted(0) + shifted(1);
        if (vehicles == 0) {
            return "";
        }
        long before = change.margins().stream()
                .mapToLong(count -> count.margin() * count.before())
                .sum();
        long after = change.margins().stream()
                .mapToLong(count -> count.margin() * count.after())
                .sum();
        return "For the " + Spelling.count(vehicles, "vehicle")
                + " with a result and a limit under both editions, the mean margin goes from "
                + mean(before, vehicles) + " to " + mean(after, vehicles) + " dB(A). It shrinks for " + shifted(-1)
                + " and grows for " + shifted(1) + ".";
    }

    /** The counts for each whole decibel, with those beyond the widest margin added to the outermost. */
    public List<MarginCount> margins(int widest) {
        List<MarginCount> all = change.margins();
        List<MarginCount> bins = new ArrayList<>();
        int last = all.isEmpty()
                ? -widest - 1
                : MarginBins.within(all.get(all.size() - 1).margin(), widest);
        for (int bin = all.isEmpty() ? -widest : MarginBins.within(all.get(0).margin(), widest); bin <= last; bin++) {
            long before = 0;
            long after = 0;
            for (MarginCount count : all) {
                if (MarginBins.within(count.margin(), widest) == bin) {
                    before += count.before();
                    after += count.after();
                }
            }
            bins.add(new MarginCount(bin, before, after));
        }
        return bins;
    }

    private static String category(Move move) {
        return move.category().isEmpty() ? "other" : move.category();
    }

    private static String mean(long sum, long count) {
        return Spelling.signed(BigDecimal.valueOf(sum).divide(BigDecimal.valueOf(count), 2, RoundingMode.HALF_UP));
    }

    private long shifted(int sign) {
        return change.shifts().stream()
                .filter(count -> Integer.signum(count.shift()) == sign)
                .mapToLong(FleetChange.ShiftCount::vehicles)
                .sum();
    }

    private long count(Move like, String category) {
        return change.moves().stream()
                .filter(move -> move.from() == like.from()
                        && move.to() == like.to()
                        && category(move).equals(category))
                .mapToLong(Move::vehicles)
                .sum();
    }
}
