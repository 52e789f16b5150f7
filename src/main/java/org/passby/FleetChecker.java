package org.passby;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;
import org.passby.model.VehicleOutcome;
import org.passby.whatif.fleet.FleetJudge;
import org.passby.whatif.fleet.Judged;
import org.passby.whatif.fleet.LikeReports;
import org.passby.whatif.fleet.VehicleOutcomes;

/**
 * Checks the vehicles of one fleet, and judges like vehicles once: those that agree in every key that the rules can read.
 * A change to a parameter reaches the editions that have it, and the vehicles under others keep their verdicts.
 *
 * <pre>{@code
 * FleetChecker fleet = FleetChecker.of(checker, CheckOptions.defaults().withPhase(3));
 * Fleets.Tally tally = Fleets.tally();
 * Batches.map(entries, fleet::outcome, tally::add);
 * }</pre>
 *
 * <p>It is safe to share between threads. What it remembers is bounded, and goes when it does.
 */
public final class FleetChecker {
    private final Checker checker;
    private final CheckOptions options;
    private final @Nullable String statedFor;
    private final @Nullable String by;
    private final FleetJudge judge;
    private final LikeReports<Report> reports;

    private FleetChecker(Checker checker, CheckOptions options, @Nullable String statedFor, @Nullable String by) {
        this.checker = checker;
        this.options = options;
        this.statedFor = statedFor;
        this.by = by;
        this.judge = new FleetJudge(checker.engine(), List.of(options), statedFor, by);
        this.reports = LikeReports.ofReports(checker.engine(), options);
    }

    /**
     * One that checks as some options say.
     *
     * @throws BadInputException if they name an edition that does not exist, or a parameter that no edition has
     */
    public static FleetChecker of(Checker checker, CheckOptions options) {
        return new FleetChecker(checker, options, null, null);
    }

    /**
     * One whose changes are stated for an edition. They reach only the editions of its regulation, where a table's cell
     * goes by its row and column.
     */
    public static FleetChecker changing(String edition, Checker checker, CheckOptions options) {
        return new FleetChecker(checker, options, edition, null);
    }

    /** Compares as {@link Checker#compare(Dossier, List, CheckOptions)} does, and like vehicles once. */
    public static Function<Dossier, Comparison> comparing(
            Checker checker, List<String> editions, CheckOptions options) {
        List<String> ids = List.copyOf(editions);
        LikeReports<Comparison> known = LikeReports.ofComparisons(checker.engine(), ids, options);
        return dossier -> known.of(dossier, first -> checker.compare(first, ids, options));
    }

    /** A like one, whose outcomes carry the value of a dotted key as their {@link VehicleOutcome#group}. */
    public FleetChecker groupedBy(@Nullable String key) {
        return new FleetChecker(checker, options, statedFor, key);
    }

    /**
     * What an entry comes to. A register's row that repeats an earlier one costs neither a dossier nor a report.
     *
     * @throws BadInputException if it cannot be read, or no edition fits it
     * @throws RuleFaultException if a draft's rules throw, contradict each other or never stop
     */
    public VehicleOutcome outcome(BatchEntry entry) {
        Judged judged = judge.judge(entry);
        if (judged.refusal() != null) {
            throw judged.refusal();
        }
        return judged.at(0).orElseThrow();
    }

    /** What a summary needs of a report, with its group. */
    public VehicleOutcome outcomeOf(Report report) {
        return VehicleOutcomes.of(report, by);
    }

    /** The report on a dossier. Its trace may be that of a like one. It throws as {@link Checker#check(Dossier)} does. */
    public Report report(Dossier dossier) {
        return reports.of(dossier, this::ownReport);
    }

    /** The same with a trace of its own, for which the rules always run. */
    public Report ownReport(Dossier dossier) {
        return judge.report(dossier, 0);
    }

    /** The changes that reach the vehicles under an edition. */
    public List<Adjustment> changesUnder(String edition) {
        return judge.changes(0, edition);
    }
}
