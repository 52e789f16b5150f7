package org.passby.whatif.fleet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.model.FleetShares;
import org.passby.model.SweepResult;
import org.passby.model.VehicleOutcome;
import org.passby.model.VerdictCounts;
import org.passby.report.SafeText;
import org.passby.report.Spelling;

/** A fleet as tables for a spreadsheet, in which no cell is a formula. */
public final class FleetCsv {
    /** The headings of the table with a row for each vehicle. */
    public static final String HEADER =
            "id,edition,verdict,result,limit,margin,category,limit_row,name,cause,caveat,error,replaced,warnings\n";

    private static final String COUNTS = "group,name,vehicles,compliant,non_compliant,invalid_test,incomplete,"
            + "compliant_percent,non_compliant_percent,undecided_percent,refused\n";

    private FleetCsv() {}

    /** The row of one vehicle. */
    public static String row(VehicleOutcome vehicle) {
        return line(Stream.of(
                vehicle.id(),
                vehicle.edition(),
                Spelling.key(vehicle.verdict()),
                vehicle.result(),
                vehicle.limit(),
                vehicle.margin(),
                vehicle.category(),
                vehicle.row(),
                vehicle.name(),
                vehicle.why(),
                String.join(" ", vehicle.caveats()),
                "",
                String.join(" ", vehicle.replaced()),
                String.join(" ", vehicle.warnings())));
    }

    /** The row of a dossier that could not be checked, with its place for an id. */
    public static String error(String place, String message) {
        return line(Stream.of(HEADER.strip().split(",")).map(heading -> switch (heading) {
            case "id" -> place;
            case "error" -> message;
            default -> "";
        }));
    }

    /** A fleet's counts: in all, by category and by row of the limits. */
    public static String of(FleetShares fleet) {
        return COUNTS + counts(List.of(), fleet);
    }

    /** Those counts at each step, after a column for each thing swept. */
    public static String of(SweepResult result) {
        StringBuilder table = new StringBuilder();
        result.sweep()
                .names()
                .forEach(name -> table.append(SafeText.csvCell(name)).append(','));
        table.append(COUNTS);
        for (int i = 0; i < result.steps().size(); i++) {
            table.append(counts(
                    result.sweep().points().get(i).values(), result.steps().get(i)));
        }
        return table.toString();
    }

    private static String counts(List<Object> values, FleetShares fleet) {
        StringBuilder rows =
                new StringBuilder(counts(values, "all", new ShareLine("all", fleet.verdicts()), fleet.refused()));
        ShareLine.of(fleet.categories()).forEach(line -> rows.append(counts(values, "category", line, null)));
        ShareLine.of(fleet.rows()).forEach(line -> rows.append(counts(values, "limit_row", line, null)));
        return rows.toString();
    }

    private static String counts(List<Object> values, String group, ShareLine line, @Nullable Long refused) {
        VerdictCounts counts = line.counts();
        return line(Stream.concat(
                values.stream(),
                Stream.of(
                        group,
                        line.label(),
                        counts.total(),
                        counts.compliant(),
                        counts.nonCompliant(),
                        counts.invalidTest(),
                        counts.incomplete(),
                        counts.percent(counts.compliant()),
                        counts.percent(counts.nonCompliant()),
                        counts.percent(counts.undecided()),
                        refused)));
    }

    private static String line(Stream<?> cells) {
        return cells.map(FleetCsv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return Spelling.number(number);
        }
        return value instanceof String text ? SafeText.csvCell(text) : Objects.toString(value, "");
    }
}
