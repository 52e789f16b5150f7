package org.passby;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.Chart;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.FleetShares;
import org.passby.model.ParameterInfo;
import org.passby.model.Report;
import org.passby.model.Sweep;
import org.passby.model.SweepResult;
import org.passby.model.VehicleOutcome;
import org.passby.page.CsvWriter;
import org.passby.report.json.JsonWriter;
import org.passby.report.pages.ReportPages;
import org.passby.whatif.TableCell;
import org.passby.whatif.fleet.BatchPage;
import org.passby.whatif.fleet.FleetCsv;
import org.passby.whatif.fleet.FleetJudge;
import org.passby.whatif.fleet.Judged;
import org.passby.whatif.fleet.ShareCount;
import org.passby.whatif.fleet.ShareJson;
import org.passby.whatif.fleet.StepCounts;
import org.passby.whatif.fleet.SweepPage;
import org.passby.whatif.fleet.VehicleOutcomes;

/**
 * Sums up many vehicles, sweeps a value over them, and puts both into text, JSON, CSV and HTML.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.from(CheckOptions.defaults()).phases(List.of(1, 2, 3));
 * try (Stream<BatchEntry> fleet = Dossiers.batch(List.of(Path.of("fleet.jsonl")))) {
 *     System.out.print(Fleets.text(Fleets.sweep(checker, fleet, sweep), "fleet.jsonl"));
 * }
 * }</pre>
 *
 * <p>As with {@link Reports}, every text ends with a line feed, and what users wrote stays text.
 */
public final class Fleets {
    /** Hears of each entry of a sweep when it has been counted, in order and on the calling thread. */
    @FunctionalInterface
    public interface Listener {
        /**
         * An entry is done.
         *
         * @param dossier its dossier, if it was read; a row that repeats an earlier one need not be
         * @param refusal why it could not be read, or checked at some step
         */
        void counted(BatchEntry entry, @Nullable Dossier dossier, @Nullable RuntimeException refusal);
    }

    private record Swept(
            BatchEntry entry,
            @Nullable Judged vehicle,
            @Nullable RuntimeException refusal) {}

    private Fleets() {}

    /** What a summary needs of a report. */
    public static VehicleOutcome outcome(Report report) {
        return VehicleOutcomes.of(report);
    }

    /** The shares of a fleet that is held in memory. */
    public static FleetShares shares(Collection<VehicleOutcome> vehicles) {
        Tally tally = tally();
        vehicles.forEach(tally::add);
        return tally.shares();
    }

    /** An empty tally, for a fleet that is streamed. */
    public static Tally tally() {
        return new Tally();
    }

    /** Sweeps as {@link #sweep(Checker, Stream, Sweep, Listener)} does, with nobody listening. */
    public static SweepResult sweep(Checker checker, Stream<BatchEntry> fleet, Sweep sweep) {
        return sweep(checker, fleet, sweep, (entry, dossier, refusal) -> {});
    }

    /**
     * Checks each dossier at each step, on all cores, as a {@link FleetChecker} would. One that cannot be read or checked
     * is counted as refused.
     *
     * @throws BadInputException before any dossier is read, if a step names an edition or a parameter that does not exist
     */
    public static SweepResult sweep(Checker checker, Stream<BatchEntry> fleet, Sweep sweep, Listener listener) {
        return sweep(checker, fleet, sweep, null, listener);
    }

    /** The same, with the vehicles also grouped by a dotted key such as {@code details.make}, if one is given. */
    public static SweepResult sweep(
            Checker checker, Stream<BatchEntry> fleet, Sweep sweep, @Nullable String by, Listener listener) {
        List<CheckOptions> options =
                sweep.points().stream().map(Sweep.Point::options).toList();
        FleetJudge judge = new FleetJudge(checker.engine(), options, null, by);
        StepCounts counts = new StepCounts(options.size());
        Batches.map(fleet, entry -> swept(judge, entry), done -> {
            if (done.vehicle() == null) {
                counts.addRefused();
            } else {
                counts.add(done.vehicle());
            }
            listener.counted(
                    done.entry(), done.vehicle() == null ? null : done.vehicle().dossier(), done.refusal());
        });
        List<FleetShares> steps = counts.shares();
        List<EditionInfo> editions = steps.stream()
                .flatMap(step -> step.editions().stream())
                .distinct()
                .map(checker::edition)
                .toList();
        Map<String, ParameterInfo> swept = new LinkedHashMap<>();
        editions.stream()
                .flatMap(edition -> Rulebook.of(checker).parameters(edition.id()).stream())
                .filter(parameter -> sweep.names().stream().anyMatch(name -> TableCell.isPartOf(name, parameter)))
                .forEach(parameter -> swept.put(parameter.name(), parameter));
        return new SweepResult(sweep, steps, editions, List.copyOf(swept.values()));
    }

    /** The shares by category, the commonest causes and a last line with the count of each verdict, for a terminal. */
    public static String text(FleetShares fleet) {
        return new BatchPage(fleet).summary().text();
    }

    /** The {@link Reports#textLine} without a cause that takes a sentence, which a summary gives once for many. */
    public static String textLineWithoutCause(Report report) {
        return ReportPages.withoutCause(report);
    }

    /** A sweep for a terminal; {@code source} is what the fleet is called. */
    public static String text(SweepResult result, String source) {
        return new SweepPage(result).page(source).text();
    }

    /** A fleet's counts as indented JSON. */
    public static String json(FleetShares fleet) {
        return JsonWriter.indented(ShareJson.of(fleet));
    }

    /** A sweep as indented JSON. */
    public static String json(SweepResult result) {
        return JsonWriter.indented(ShareJson.of(result));
    }

    /** A fleet's counts as a CSV table: in all, by category and by row of the limits. */
    public static String csv(FleetShares fleet) {
        return FleetCsv.of(fleet);
    }

    /** Those counts at each step of a sweep. */
    public static String csv(SweepResult result) {
        return FleetCsv.of(result);
    }

    /** Writes a CSV table with a row for each vehicle. */
    public static CsvWriter<VehicleOutcome> csv() {
        return FleetCsv.vehicles();
    }

    /** A sweep as a self-contained page with charts; {@code source} is what the fleet is called. */
    public static String html(SweepResult result, String source) {
        return new SweepPage(result).page(source).html();
    }

    /** A fleet's shares as a self-contained page; below the law's, if these are the shares under some changes. */
    public static String html(FleetShares fleet, @Nullable FleetShares law, String source) {
        return new BatchPage(fleet).alone(source, law).html();
    }

    /** A sweep as HTML for a screen. */
    public static String screen(SweepResult result, String source) {
        return new SweepPage(result).page(source).screen();
    }

    /** A fleet's shares as HTML for a screen. */
    public static String screen(FleetShares fleet) {
        return new BatchPage(fleet).onScreen().screen();
    }

    /** A fleet's shares by category, and its margins. */
    public static List<Chart> charts(FleetShares fleet) {
        return new BatchPage(fleet).charts();
    }

    /** A sweep's shares: of the whole fleet, and then of each category if there are several. */
    public static List<Chart> charts(SweepResult result) {
        return new SweepPage(result).steps().charts();
    }

    private static Swept swept(FleetJudge judge, BatchEntry entry) {
        try {
            Judged vehicle = judge.judge(entry);
            return new Swept(entry, vehicle, vehicle.refusal());
        } catch (BadInputException e) {
            return new Swept(entry, null, e);
        }
    }

    /** Counts vehicles, and keeps none of them. Not safe to share between threads. */
    public static final class Tally {
        private final ShareCount count = new ShareCount();

        private Tally() {}

        /** Counts a vehicle, and tells whether its cause is news: no earlier vehicle had one like it. */
        public boolean add(VehicleOutcome vehicle) {
            return count.add(vehicle);
        }

        /** Counts a dossier that could not be checked, so that the shares do not pass for the whole fleet's. */
        public void addRefused() {
            count.addRefused();
        }

        /** What has been counted so far. */
        public FleetShares shares() {
            return count.shares();
        }
    }
}
