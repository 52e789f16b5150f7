package org.passby.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.passby.facts.Increase;
import org.passby.facts.Quantity;
import org.passby.facts.RowQuantity;
import org.passby.facts.Valued;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Step;

/**
 * What one rule worked out for one quantity.
 *
 * @param symbol the quantity's name
 * @param meaning what it stands for
 * @param values its values, one for each gear and side that has its own
 * @param rule the rule
 */
public record Calculation(String symbol, String meaning, List<Value> values, Provision rule) {
    /** A number with its unit, and the gear or side that it belongs to, if any. */
    public record Value(String of, String figure) {}

    /** Every quantity of a check, in the glossary's order. */
    public static List<Calculation> of(Report report) {
        Glossary glossary = new Glossary(report.edition());
        Map<String, List<Step>> bySymbol = new LinkedHashMap<>();
        report.edition().glossary().keySet().forEach(name -> bySymbol.put(name, new ArrayList<>()));
        report.trace().steps().stream()
                .filter(step -> step.fact() instanceof Valued && !(step.fact() instanceof RowQuantity))
                .sorted(Comparator.comparing(step -> Statements.describe(step.fact()), NaturalOrder::compare))
                .forEach(step -> {
                    String symbol =
                            step.fact() instanceof Increase increase ? increase.name() : Statements.symbol(step.fact());
                    if (symbol != null) {
                        bySymbol.computeIfAbsent(symbol, name -> new ArrayList<>())
                                .add(step);
                    }
                });
        List<Calculation> lines = new ArrayList<>();
        bySymbol.forEach((symbol, steps) -> {
            Map<Provision, List<Value>> byRule = new LinkedHashMap<>();
            for (Step step : steps) {
                byRule.computeIfAbsent(step.provision(), rule -> new ArrayList<>())
                        .add(value(symbol, (Valued) step.fact(), glossary));
            }
            byRule.forEach(
                    (rule, values) -> lines.add(new Calculation(symbol, glossary.meaning(symbol), values, rule)));
        });
        return lines;
    }

    private static Value value(String symbol, Valued fact, Glossary glossary) {
        if (fact instanceof Quantity quantity) {
            String owner = quantity.label().substring(symbol.length()).replaceAll("^ \\(|\\)$", "");
            return new Value(owner, Words.withUnit(glossary.carried(symbol, fact.value()), glossary.unit(symbol)));
        }
        return new Value("increase", Words.withUnit(Words.signed(fact.value()), glossary.unit(symbol)));
    }
}
