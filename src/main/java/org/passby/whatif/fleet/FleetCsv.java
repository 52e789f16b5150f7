package org.passby.whatif.fleet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.passby.facts.Verdict;
import org.passby.model.FleetShares;
import org.passby.model.Sales;
import org.passby.model.SweepResult;
import org.passby.model.VehicleOutcome;
import org.passby.model.VerdictCounts;
import org.passby.page.CsvWriter;
import org.passby.page.Grid;
import org.passby.report.Spelling;

/** A fleet's tables for a spreadsheet. */
public final class FleetCsv {

    /** Some vehicles at a step, which has no values outside a sweep. Only the whole fleet has refused dossiers. */
    private record Count(List<Object> values, String group, String name, VerdictCounts counts, String refused) {}

    private FleetCsv() {}

    /** The table with a row for each vehicle. */
    public static CsvWriter<VehicleOutcome> vehicles() {
        return new CsvWriter<>(new Grid<VehicleOutcome>("", List.of())
                .text("id", VehicleOutcome::id)
                .text("edition", VehicleOutcome::edition)
                .text("verdict", vehicle -> Spelling.key(vehicle.verdict()))
                .number("result", vehicle -> Spelling.orNothing(vehicle.result()))
                .number("limit", vehicle -> Spelling.orNothing(vehicle.limit()))
                .number("margin", vehicle -> Spelling.orNothing(vehicle.margin()))
                .text("category", VehicleOutcome::category)
                .text("limit_row", VehicleOutcome::row)
                .text("name", VehicleOutcome::name)
                .text("cause", VehicleOutcome::why)
                .text("caveat", vehicle -> String.join(" ", vehicle.caveats()))
                .text("error", vehicle -> "")
                .text("replaced", vehicle -> String.join(" ", vehicle.replaced()))
                .text("warnings", vehicle -> String.join(" ", vehicle.warnings())));
    }

    /** A fleet's counts: in all, by category and by row of the limits. */
    public static String of(FleetShares fleet) {
        return written(List.of(), counts(List.of(), fleet));
    }

    /** Those counts at each step, after a column for each thing swept. */
    public static String of(SweepResult result) {
        List<Count> counts = new ArrayList<>();
        for (int i = 0; i < result.steps().size(); i++) {
            counts.addAll(counts(
                    result.sweep().points().get(i).values(), result.steps().get(i)));
        }
        return written(result.sweep().names(), counts);
    }

    private static List<Count> counts(List<Object> values, FleetShares fleet) {
        List<Count> counts = new ArrayList<>();
        counts.add(new Count(values, "all", "all", fleet.verdicts(), String.valueOf(fleet.refused())));
        fleet.categories().forEach((name, some) -> counts.add(new Count(values, "category", name, some, "")));
        fleet.rows().forEach((name, some) -> counts.add(new Count(values, "limit_row", name, some, "")));
        fleet.groups().forEach((name, some) -> counts.add(new Count(values, "by", name, some, "")));
        return counts;
    }

    private static String written(List<String> swept, List<Count> counts) {
        Grid<Count> table = new Grid<>("", counts);
        IntStream.range(0, swept.size())
                .forEach(i -> table.number(
                        swept.get(i), row -> Spelling.value(row.values().get(i))));
        table.text("group", Count::group)
                .text("name", Count::name)
                .number("vehicles", row -> String.valueOf(row.counts().total()));
        for (Verdict verdict :
                List.of(Verdict.COMPLIANT, Verdict.NON_COMPLIANT, Verdict.INVALID_TEST, Verdict.INCOMPLETE)) {
            table.number(
                    Spelling.key(verdict), row -> String.valueOf(row.counts().of(verdict)));
        }
        table.number("compliant_percent", row -> percent(Portion.PASSING, row))
                .number("non_compliant_percent", row -> percent(Portion.FAILING, row))
                .number("undecided_percent", row -> percent(Portion.UNDECIDED, row))
                .number("refused", Count::refused)
                .number("sales", row -> Spelling.number(row.counts().sales().total()))
                .number(
                        "non_compliant_sales",
                        row -> Spelling.number(row.counts().sales().nonCompliant()))
                .number(
                        "undecided_sales",
                        row -> Spelling.number(row.counts().sales().undecided()))
                .number("failing_percent_low", row -> percent(Sales::fewestFailing, row))
                .number("failing_percent_high", row -> percent(Sales::mostFailing, row));
        return new CsvWriter<>(table).whole();
    }

    private static String percent(Function<Sales, BigDecimal> some, Count row) {
        return Spelling.number(
                row.counts().sales().percent(some.apply(row.counts().sales())));
    }

    private static String percent(Portion portion, Count row) {
        return Spelling.number(row.counts().percent(portion.of(row.counts())));
    }
}
