package org.passby.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.passby.facts.InSeries;
import org.passby.facts.Quantity;
import org.passby.facts.Result;
import org.passby.facts.RowQuantity;
import org.passby.math.Maths;
import org.passby.model.Report;
import org.passby.model.Step;

/**
 * One of a report's results, for a reader.
 *
 * @param name its symbol
 * @param meaning what the symbol stands for; empty if the glossary does not say
 * @param value the value with its unit
 */
public record ShownResult(String name, String meaning, String value) {
    /** The results, in the glossary's order. */
    public static List<ShownResult> of(Report report) {
        Notation notation = new Notation(report.edition());
        List<ShownResult> results = new ArrayList<>();
        for (Map.Entry<String, Object> result : report.results().entrySet()) {
            String name = result.getKey();
            String value = result.getValue() instanceof BigDecimal number
                    ? digits(report, name, number).toPlainString()
                    : (result.getValue() instanceof Map<?, ?> table
                                    ? entries(report, name, table)
                                    : Spelling.value(result.getValue()))
                            .replace('_', ' ');
            results.add(new ShownResult(name, notation.meaning(name), Spelling.withUnit(value, notation.unit(name))));
        }
        return results;
    }

    /** Whether its name is a symbol, such as {@code kP} or {@code a_urban}, which a reader wants beside the meaning. */
    public boolean isSymbol() {
        String stem = name.split("_", 2)[0];
        return !meaning.isEmpty() && (stem.length() <= 2 || !stem.equals(stem.toLowerCase(Locale.ROOT)));
    }

    /** A result that is a table, with each entry under the name of the series or row that it was made from, if it was. */
    private static String entries(Report report, String name, Map<?, ?> table) {
        Map<Object, String> names = new HashMap<>();
        for (Step step : report.trace().steps()) {
            if (step.fact() instanceof Result result && result.name().equals(name)) {
                for (Object input : step.inputs()) {
                    if (input instanceof InSeries made && made.series().key().equals(result.entry())) {
                        names.put(made.series().key(), made.series().describe());
                    } else if (input instanceof RowQuantity made
                            && String.valueOf(made.row().number()).equals(result.entry())) {
                        names.put(
                                String.valueOf(made.row().number()), made.row().label());
                    }
                }
            }
        }
        StringJoiner entries = new StringJoiner(", ");
        table.forEach(
                (key, value) -> entries.add(names.getOrDefault(key, key.toString()) + ": " + Spelling.value(value)));
        return entries.toString();
    }

    /** A level of 70.46 that gives a result of 70 is not shown as 70.5, which a reader would round to 71. */
    private static BigDecimal digits(Report report, String name, BigDecimal usual) {
        BigDecimal shown = usual;
        for (Step step : report.trace().steps()) {
            if (step.fact() instanceof Quantity made && report.results().containsKey(made.label())) {
                for (Object input : step.inputs()) {
                    if (input instanceof Quantity exact && exact.label().equals(name)) {
                        shown = agreeing(shown, exact.value(), made.value());
                    }
                }
            }
        }
        return shown;
    }

    private static BigDecimal agreeing(BigDecimal usual, BigDecimal exact, BigDecimal made) {
        BigDecimal shown = usual;
        if (made.scale() < usual.scale() && roundsTo(exact, made)) {
            while (!roundsTo(shown, made)) {
                shown = Maths.round(exact, shown.scale() + 1);
            }
        }
        return shown;
    }

    private static boolean roundsTo(BigDecimal number, BigDecimal rounded) {
        return Maths.round(number, rounded.scale()).compareTo(rounded) == 0;
    }
}
