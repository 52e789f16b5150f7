package org.passby.whatif.compare;

import static org.passby.report.json.JsonWriter.each;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.passby.model.Adjustment;
import org.passby.model.Cause;
import org.passby.model.ChangeKind;
import org.passby.model.Comparison;
import org.passby.model.Evidence;
import org.passby.model.FleetChange;
import org.passby.model.FleetSummary;
import org.passby.model.Shift;
import org.passby.report.json.JsonReport;

/** Comparisons and fleet summaries, as JSON has them. */
public final class ComparisonJson {

    record Compared(String id, List<JsonReport> reports, List<Pair> changes) {}

    record Pair(String from, String to, List<Because> causes, String sentence) {}

    record Cited(String clause, String paragraph, String label, ChangeKind change) {
        Cited(Cause cause) {
            this(cause.clause(), cause.paragraph(), cause.label(), cause.kind());
        }
    }

    record Because(
            @JsonUnwrapped Cited cited,
            String edition,
            Evidence evidence,
            String says,
            List<Shift> values,
            String sentence) {
        Because(Cause cause) {
            this(new Cited(cause), cause.edition(), cause.evidence(), cause.says(), cause.values(), cause.sentence());
        }
    }

    record Summary(long vehicles, long refused, List<Counts> changes) {}

    record Counts(
            String from,
            String to,
            List<String> adjustments,
            List<FleetChange.Move> moves,
            List<Moved> causes,
            List<MarginBin> margins,
            List<ShiftBin> shifts) {}

    record Moved(List<Cited> clauses, long verdicts, long results) {}

    record MarginBin(int marginDb, long before, long after) {}

    record ShiftBin(int shiftDb, long vehicles) {}

    private ComparisonJson() {}

    /** One dossier's reports and changes. */
    public static Record of(Comparison comparison) {
        return new Compared(
                comparison.id(),
                each(comparison.reports(), JsonReport::of),
                each(
                        comparison.changes(),
                        change -> new Pair(
                                change.from().edition().id(),
                                change.to().edition().id(),
                                each(change.causes(), Because::new),
                                change.sentence())));
    }

    /** A fleet's counts. */
    public static Record of(FleetSummary fleet) {
        return new Summary(fleet.vehicles(), fleet.refused(), each(fleet.changes(), ComparisonJson::counts));
    }

    private static Counts counts(FleetChange change) {
        return new Counts(
                change.from().id(),
                change.to().id(),
                each(change.adjustments(), Adjustment::describe),
                change.moves(),
                each(
                        change.causes(),
                        count -> new Moved(each(count.clauses(), Cited::new), count.verdicts(), count.results())),
                each(change.margins(), count -> new MarginBin(count.margin(), count.before(), count.after())),
                each(change.shifts(), count -> new ShiftBin(count.shift(), count.vehicles())));
    }
}
