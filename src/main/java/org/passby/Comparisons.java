package org.passby;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.model.Comparison;
import org.passby.model.FleetShares;
import org.passby.model.FleetSummary;
import org.passby.model.Report;
import org.passby.page.CsvWriter;
import org.passby.report.json.JsonWriter;
import org.passby.whatif.CaveatCount;
import org.passby.whatif.Caveats;
import org.passby.whatif.compare.ComparisonJson;
import org.passby.whatif.compare.ComparisonPage;
import org.passby.whatif.compare.FleetChangeCount;
import org.passby.whatif.compare.FleetChangePage;
import org.passby.whatif.fleet.VehicleOutcomes;

/**
 * Puts what {@link Checker#compare} returns into text, JSON, CSV and HTML, and sums it up for a fleet.
 *
 * <pre>{@code
 * Comparisons.Tally tally = Comparisons.tally();
 * try (Stream<BatchEntry> fleet = Dossiers.batch(List.of(Path.of("fleet.jsonl")))) {
 *     Batches.map(fleet, entry -> checker.compare(entry.dossier(), editions), tally::add);
 * }
 * System.out.print(Comparisons.text(tally.summary()));
 * }</pre>
 *
 * <p>As with {@link Reports}, every text ends with a line feed, and what users wrote stays text.
 */
public final class Comparisons {
    private Comparisons() {}

    /** The editions side by side with the causes; unless {@code all} is asked for, only what differs. */
    public static String text(Comparison comparison, boolean all) {
        return new ComparisonPage(comparison, all).page().text();
    }

    /** A fleet's summary for a terminal. */
    public static String text(FleetSummary fleet) {
        return FleetChangePage.of(fleet).text();
    }

    /** The verdicts, results and causes on one line. */
    public static String textLine(Comparison comparison) {
        return ComparisonPage.line(comparison);
    }

    /** The comparison as indented JSON. */
    public static String json(Comparison comparison) {
        return JsonWriter.indented(ComparisonJson.of(comparison));
    }

    /** A fleet's summary as indented JSON. */
    public static String json(FleetSummary fleet) {
        return JsonWriter.indented(ComparisonJson.of(fleet));
    }

    /** The comparison as one line of JSON Lines. */
    public static String jsonLine(Comparison comparison) {
        return JsonWriter.line(ComparisonJson.of(comparison));
    }

    /** Writes a CSV table with a row for each vehicle. */
    public static CsvWriter<Comparison> csv(List<String> editions) {
        return ComparisonPage.csv(editions);
    }

    /** The comparison as a self-contained page; unless {@code all} is asked for, only what differs. */
    public static String html(Comparison comparison, boolean all) {
        return new ComparisonPage(comparison, all).page().html();
    }

    /** A fleet's summary as a self-contained page, with charts of the shares and margins under each edition. */
    public static String html(FleetSummary fleet) {
        return FleetChangePage.of(fleet).html();
    }

    /** The causes and every value, as HTML for a screen. */
    public static String screen(Comparison comparison) {
        return new ComparisonPage(comparison, true).onScreen().screen();
    }

    /** The last report's verdict, and what differs between the reports, as HTML for a screen. */
    public static String screen(List<Report> reports) {
        return ComparisonPage.effect(reports).screen();
    }

    /** An empty tally for a fleet. */
    public static Tally tally() {
        return tally(null);
    }

    /** One that also groups the vehicles by a dotted key, if one is given. */
    public static Tally tally(@Nullable String by) {
        return new Tally(by);
    }

    /** Counts comparisons of the same editions, and keeps none of them. Not safe to share between threads. */
    public static final class Tally {
        private final List<FleetChangeCount> counts = new ArrayList<>();
        private final List<Fleets.Tally> steps = new ArrayList<>();
        private List<String> editions = List.of();
        private final CaveatCount caveats = new CaveatCount();
        private final @Nullable String by;
        private long vehicles;
        private long refused;

        private Tally(@Nullable String by) {
            this.by = by;
        }

        /**
         * Counts one vehicle.
         *
         * @throws IllegalArgumentException if it was compared under other editions than the first
         */
        public void add(Comparison comparison) {
            List<String> own = comparison.reports().stream().map(Caveats::label).toList();
            if (vehicles == 0) {
                editions = own;
                own.forEach(edition -> steps.add(Fleets.tally()));
                comparison.changes().forEach(change -> counts.add(new FleetChangeCount(change)));
            } else if (!own.equals(editions)) {
                throw new IllegalArgumentException("this tally is of " + editions + ", not of " + own);
            }
            vehicles++;
            caveats.add(
                    comparison.id(),
                    comparison.reports().stream()
                            .flatMap(report -> Caveats.of(report).stream())
                            .distinct()
                            .toList(),
                    comparison.reports().stream()
                            .flatMap(report -> report.warnings().stream())
                            .toList());
            for (int i = 0; i < steps.size(); i++) {
                steps.get(i).add(VehicleOutcomes.of(comparison.reports().get(i), by));
            }
            for (int i = 0; i < counts.size(); i++) {
                counts.get(i).add(comparison.category(), comparison.changes().get(i));
            }
        }

        /** Counts a dossier that could not be compared, so that the summary does not pass for the whole fleet's. */
        public void addRefused() {
            refused++;
        }

        /** What has been counted so far. */
        public FleetSummary summary() {
            List<FleetShares> shares = steps.stream().map(Fleets.Tally::shares).toList();
            return new FleetSummary(
                    vehicles,
                    refused,
                    counts.stream().map(FleetChangeCount::summary).toList(),
                    caveats.sentences(FleetShares.subjectOf(shares)),
                    shares);
        }
    }
}
