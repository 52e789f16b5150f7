package org.passby.report.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.passby.document.NaturalOrder;
import org.passby.facts.Finding;
import org.passby.facts.Increase;
import org.passby.facts.Omission;
import org.passby.facts.Quantity;
import org.passby.facts.RowQuantity;
import org.passby.facts.SeriesQuantity;
import org.passby.facts.Valued;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Step;
import org.passby.model.Trace;
import org.passby.page.Block;
import org.passby.page.Block.Section;
import org.passby.page.Grid;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.FindingsTable;
import org.passby.report.Notation;
import org.passby.report.Spelling;
import org.passby.report.StepSentences;

/** How each quantity of a check was worked out. */
final class CalculationTree {

    /** What one rule worked out for one quantity: a value for each gear and side that has its own. */
    private record Line(String symbol, List<Words> values, Provision rule) {}

    private CalculationTree() {}

    /** Every quantity, in the glossary's order, except that each follows those that it is made from. */
    static Block of(Report report) {
        Notation glossary = new Notation(report.edition());
        List<String> order = List.copyOf(report.edition().glossary().keySet());
        Comparator<Step> byGlossary = Comparator.comparingInt((Step step) -> order.indexOf(symbol(step)))
                .thenComparing(step -> StepSentences.describe(step.fact()), NaturalOrder::compare);
        // Of the edition's parameters, only those that something was made from.
        Set<Object> used = report.trace().behind(fact -> fact instanceof Finding || fact instanceof Omission);
        Prose prose = new Prose(report);
        List<Step> steps = report.trace().steps().stream()
                .filter(step -> isShown(step) && (!step.inputs().isEmpty() || used.contains(step.fact())))
                // An increase is shown only by way of a limit that it went into.
                .filter(step -> !(step.fact() instanceof Increase))
                .sorted(byGlossary)
                .toList();
        Map<String, List<Step>> bySymbol = new LinkedHashMap<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        steps.forEach(step -> place(step, report.trace(), byGlossary, seen, bySymbol));
        List<Line> lines = new ArrayList<>();
        bySymbol.forEach((symbol, same) -> {
            same.sort(byGlossary);
            Map<Provision, List<Words>> byRule = new LinkedHashMap<>();
            same.forEach(step -> byRule.computeIfAbsent(step.provision(), rule -> new ArrayList<>())
                    .add(value(symbol, (Valued) step.fact(), glossary)));
            byRule.forEach((rule, values) -> lines.add(new Line(symbol, values, rule)));
        });
        return Section.Kind.LONG.of(
                "Calculation",
                new Grid<>("calculation", lines)
                        .text("symbol", line -> Style.SYMBOL.on(line.symbol()))
                        .number("value", line -> Words.joined("\n", line.values()))
                        .text(
                                "meaning and rule",
                                line -> Words.joined(
                                        ". ",
                                        List.of(
                                                prose.of(Spelling.capitalised(glossary.meaning(line.symbol()))),
                                                prose.of(line.rule().says()))))
                        .cite("paragraph", line -> FindingsTable.cite(report, line.rule())));
    }

    private static void place(
            Step step, Trace trace, Comparator<Step> order, Set<Object> seen, Map<String, List<Step>> bySymbol) {
        if (seen.add(step.fact())) {
            step.inputs().stream()
                    .flatMap(input -> trace.originOf(input).stream())
                    .sorted(order)
                    .forEach(input -> place(input, trace, order, seen, bySymbol));
            if (isShown(step)) {
                bySymbol.computeIfAbsent(symbol(step), name -> new ArrayList<>())
                        .add(step);
            }
        }
    }

    /** A run's values stand in its table, and a value that is only passed on under the same name is shown once. */
    private static boolean isShown(Step step) {
        return step.fact() instanceof Valued made
                && !(made instanceof RowQuantity)
                && !symbol(step).isEmpty()
                && step.inputs().stream()
                        .noneMatch(input -> input instanceof Quantity source
                                && source.name().equals(symbol(step))
                                && source.value().compareTo(made.value()) == 0);
    }

    private static String symbol(Step step) {
        return step.fact() instanceof Increase increase
                ? increase.name()
                : Objects.requireNonNullElse(StepSentences.symbol(step.fact()), "");
    }

    private static Words value(String symbol, Valued fact, Notation glossary) {
        String of = fact instanceof Quantity quantity
                ? quantity.label().substring(symbol.length()).replaceAll("^ \\(|\\)$", "")
                : fact instanceof SeriesQuantity quantity ? quantity.series().describe() : "raised by";
        return Words.of(
                Style.QUIET.on(of),
                " " + Spelling.withUnit(glossary.carried(symbol, fact.value()), glossary.unit(symbol)));
    }
}
