package org.passby.authoring.mutation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.Outline;
import org.passby.drl.SyntaxNode;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.graph.RuleText;

/**
 * One rule with one number, date or comparison changed.
 *
 * @param start where the change lies
 * @param original what is changed
 * @param replacement what it becomes
 */
record Mutant(RuleText rule, int start, String original, String replacement) {
    private static final Map<String, String> BOUNDARIES = Map.of("<", "<=", "<=", "<", ">", ">=", ">=", ">");
    private static final Map<String, String> WORDED_BOUNDARIES =
            Map.of("atMost", "below", "upTo", "below", "below", "atMost", "atLeast", "above", "above", "atLeast");
    private static final Pattern NUMBER = Pattern.compile("([\\d.]+)(B?)");

    /** Each number raised by one in its last digit, each date by a day, and each comparison moved off its boundary. */
    static List<Mutant> of(RuleText rule) {
        List<Mutant> mutants = new ArrayList<>();
        for (SyntaxNode node : rule.node().all()) {
            Matcher number = NUMBER.matcher(node.text());
            if (node.is(Kind.NUMBER) && number.matches()) {
                BigDecimal value = new BigDecimal(number.group(1));
                String raised = value.add(value.ulp()).toPlainString() + number.group(2);
                mutants.add(new Mutant(rule, node.start(), node.text(), raised));
            } else if (node.is(Kind.COMPARISON) && BOUNDARIES.containsKey(node.text())) {
                mutants.add(ofSign(rule, node, BOUNDARIES.get(node.text())));
            } else if (node.is(Kind.COMPARISON) && node.part(1).is(Kind.NUMBER)) {
                // Turning name == "cap" round as well would only pad the score with mutants that any check kills.
                mutants.add(ofSign(rule, node, node.text().equals("==") ? "!=" : "=="));
            } else if (node.is(Kind.METHOD)
                    && WORDED_BOUNDARIES.containsKey(node.text())
                    && node.parts().size() == 2) {
                int start = rule.file().text().indexOf(node.text(), node.part(0).end());
                mutants.add(new Mutant(rule, start, node.text(), WORDED_BOUNDARIES.get(node.text())));
            } else if (node.is(Kind.TEXT) && node.parent().is(Kind.CALL, "date")) {
                String next = "\"" + LocalDate.parse(node.text()).plusDays(1) + "\"";
                mutants.add(new Mutant(rule, node.start(), rule.file().textOf(node), next));
            }
        }
        mutants.sort(Comparator.comparingInt(Mutant::start));
        return mutants;
    }

    /** A wording that holds one rule of a text alone, so that a mutant costs the compilation of one rule. */
    static Wording alone(Wording wording, RuleHeader kept, String text, String name) {
        return RuleFile.read(
                wording.clause(), wording.edition(), name, Outline.of(text).keeping(List.of(kept.name())));
    }

    Wording wording() {
        String text = rule.wording().text();
        return alone(
                rule.wording(),
                rule.header(),
                text.substring(0, start) + replacement + text.substring(start + original.length()),
                describe());
    }

    /** Whether the rule may insert a fact where it did not: the change is among its conditions, or in or after an {@code if}. */
    boolean changesConditions() {
        return start < rule.actions().start()
                || rule.actions().all(Kind.CONTROL).stream()
                        .anyMatch(control -> control.is(Kind.CONTROL, "if") && control.start() < start);
    }

    /** The file, line and rule, and the line's text with the change marked. */
    String describe() {
        String text = rule.wording().text();
        String before = text.substring(text.lastIndexOf('\n', start) + 1, start).stripLeading();
        String after =
                text.substring(start + original.length()).lines().findFirst().orElse("");
        Wording.Origin origin = rule.wording().originOf(DrlFile.lineAt(text, start));
        return origin.file() + ":" + origin.line() + " \"" + rule.header().name() + "\"  " + before + "[" + original
                + " → " + replacement + "]" + after;
    }

    private static Mutant ofSign(RuleText rule, SyntaxNode comparison, String replacement) {
        int start = rule.file()
                .text()
                .lastIndexOf(comparison.text(), comparison.part(1).start());
        return new Mutant(rule, start, comparison.text(), replacement);
    }
}
