package org.passby.whatif.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.passby.model.Comparison;
import org.passby.model.Report;
import org.passby.report.SafeText;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;

/** A fleet's comparisons as a table with a row for each vehicle. */
public final class ComparisonCsv {
    private static final List<String> FIGURES = List.of("verdict", "result", "limit", "margin");

    private ComparisonCsv() {}

    /** The row of headings. */
    public static String header(List<String> editions) {
        return headings(editions).stream().map(SafeText::csvCell).collect(Collectors.joining(",", "", "\n"));
    }

    /** The row of one vehicle. */
    public static String row(Comparison comparison) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        row.add(SafeText.csvCell(comparison.id())).add(comparison.category());
        for (int i = 0; i < comparison.reports().size(); i++) {
            Report report = comparison.reports().get(i);
            row.add(Spelling.key(report.verdict()));
            for (Optional<BigDecimal> number :
                    List.of(report.number(Outcomes.RESULT), report.number("limit"), report.margin())) {
                row.add(number.map(Spelling::number).orElse(""));
            }
            if (i > 0) {
                row.add(SafeText.csvCell(
                        ComparisonText.clauses(comparison.changes().get(i - 1).causes())));
            }
        }
        List<String> caveats = comparison.reports().stream()
                .flatMap(report -> Caveats.inFull(report).stream())
                .distinct()
                .toList();
        return row.add("").add(SafeText.csvCell(String.join(" ", caveats))).toString();
    }

    /** The row of a dossier that could not be compared, with its place for an id. */
    public static String error(List<String> editions, String place, String message) {
        return SafeText.csvCell(place) + ",".repeat(headings(editions).size() - 2) + SafeText.csvCell(message) + ",\n";
    }

    private static List<String> headings(List<String> editions) {
        List<String> headings = new ArrayList<>(List.of("id", "category"));
        for (int i = 0; i < editions.size(); i++) {
            for (String figure : FIGURES) {
                headings.add(figure + "_" + editions.get(i));
            }
            if (i > 0) {
                headings.add("causes_" + editions.get(i));
            }
        }
        headings.addAll(List.of("error", "caveat"));
        return headings;
    }
}
