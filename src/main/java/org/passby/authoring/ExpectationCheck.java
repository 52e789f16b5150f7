package org.passby.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nearest;
import org.passby.document.Node;
import org.passby.document.Spellings;
import org.passby.facts.Advice;
import org.passby.facts.Omission;
import org.passby.facts.Proviso;
import org.passby.facts.Result;
import org.passby.facts.Selection;
import org.passby.facts.Status;
import org.passby.facts.Text;
import org.passby.facts.Valued;
import org.passby.facts.Verdict;
import org.passby.model.Assessment;
import org.passby.model.Mismatch;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Step;

/** Holds a report against what a scenario expects. */
final class ExpectationCheck {
    static final String NONE = "none";
    private static final String NOTHING = "nothing";
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)");

    private final Report report;
    private final List<Mismatch> mismatches = new ArrayList<>();

    private ExpectationCheck(Report report) {
        this.report = report;
    }

    static List<Mismatch> of(Expectation expected, Report report) {
        ExpectationCheck comparison = new ExpectationCheck(report);
        if (expected.refused() != null) {
            comparison.add("refusal", quoted(expected.refused()), "a report", null);
        }
        if (expected.edition() != null
                && !expected.edition().equals(report.edition().id())) {
            comparison.add("edition", expected.edition(), report.edition().id(), null);
        }
        if (expected.verdict() != null) {
            comparison.verdict(expected.verdict());
        }
        if (expected.results() instanceof Node.Mapping results) {
            results.entries().forEach(comparison::result);
        }
        expected.values().forEach(comparison::value);
        expected.findings().forEach(comparison::finding);
        expected.says().forEach(comparison::saying);
        expected.doesNotSay().forEach(comparison::notSaying);
        return List.copyOf(comparison.mismatches);
    }

    static String quoted(String text) {
        return '"' + text + '"';
    }

    private void verdict(Verdict expected) {
        if (expected != report.verdict()) {
            Assessment deciding = report.findings().stream()
                    .filter(finding -> finding.status() != Status.PASS || finding.margin() != null)
                    .findFirst()
                    .orElseThrow();
            add(
                    "verdict",
                    Spellings.spelling(expected),
                    Spellings.spelling(report.verdict()) + ": " + deciding.message(),
                    deciding.provision());
        }
    }

    private void result(Node.Entry expected) {
        String name = expected.key();
        Object actual = report.results().get(name);
        if (!matches(expected.value(), actual)) {
            Provision rule = report.trace().steps().stream()
                    .filter(step ->
                            name.equals(step.fact() instanceof Result result ? result.name() : label(step.fact())))
                    .map(Step::provision)
                    .findFirst()
                    .orElse(null);
            add(
                    name,
                    shown(expected.value()),
                    actual == null ? NOTHING + Nearest.hint(name, similar(name)) : shown(actual),
                    rule);
        }
    }

    // A name that the glossary knows is no misspelling, however like another it is.
    private Set<String> similar(String name) {
        return report.edition().glossary().containsKey(name)
                ? Set.of()
                : report.results().keySet();
    }

    private void value(String label, @Nullable BigDecimal expected) {
        for (Step step : report.trace().steps()) {
            if (step.fact() instanceof Valued fact && label.equals(label(fact))) {
                if (expected == null) {
                    add(label, NOTHING, Text.of(fact.value()), step.provision());
                } else if (!agrees(fact.value(), expected)) {
                    add(label, expected.toPlainString(), Text.of(fact.value()), step.provision());
                }
                return;
            }
        }
        if (expected != null) {
            List<String> labels = report.trace().steps().stream()
                    .map(step -> label(step.fact()))
                    .toList();
            add(label, expected.toPlainString(), NOTHING + Nearest.hint(label, labels), null);
        }
    }

    // An unrounded value has 34 digits; a scenario may give those that reports show.
    private static boolean agrees(BigDecimal value, BigDecimal expected) {
        return value.compareTo(expected) == 0 || new BigDecimal(Text.of(value)).compareTo(expected) == 0;
    }

    // What explain prints before the sign, such as "slope (gear 3)".
    private static String label(Object fact) {
        String described = fact instanceof Valued number ? number.describe() : "";
        return described.substring(0, Math.max(described.lastIndexOf(" = "), 0));
    }

    private void finding(String clause, String expected) {
        List<Assessment> found = report.findings().stream()
                .filter(finding -> finding.provision().clause().equals(clause))
                .toList();
        if (found.isEmpty() && !expected.equals(NONE)) {
            add(clause, expected, "no finding", null);
        } else if (!found.isEmpty()
                && found.stream()
                        .noneMatch(
                                finding -> Spellings.spelling(finding.status()).equals(expected))) {
            Assessment first = found.get(0);
            add(clause, expected, Spellings.spelling(first.status()) + ": " + first.message(), first.provision());
        }
    }

    private void saying(String expected) {
        if (said().noneMatch(text -> text.contains(expected))) {
            Assessment gravest = report.findings().get(0);
            add(
                    "says",
                    quoted(expected),
                    "no such text; the first finding is: " + gravest.message(),
                    gravest.provision());
        }
    }

    private void notSaying(String unwanted) {
        said().filter(text -> text.contains(unwanted))
                .findFirst()
                .ifPresent(text -> add("does_not_say", "no " + quoted(unwanted), quoted(text), null));
    }

    private Stream<String> said() {
        return Stream.of(
                        report.findings().stream().map(Assessment::message),
                        report.trace().facts(Proviso.class).stream().map(Proviso::message),
                        report.advice().stream().map(Advice::message),
                        report.selections().stream().map(Selection::reason),
                        report.omissions().stream().map(Omission::describe))
                .flatMap(Function.identity());
    }

    private static boolean matches(Node expected, @Nullable Object actual) {
        if (expected instanceof Node.Sequence list) {
            return actual instanceof List<?> items
                    && items.size() == list.items().size()
                    && IntStream.range(0, items.size())
                            .allMatch(i -> matches(list.items().get(i), items.get(i)));
        }
        if (expected instanceof Node.Mapping table) {
            return actual instanceof Map<?, ?> entries
                    && entries.keySet().stream().allMatch(key -> table.get(key.toString()) != null)
                    && table.entries().stream().allMatch(entry -> matches(entry.value(), entries.get(entry.key())));
        }
        String text = ((Node.Scalar) expected).text();
        if (actual instanceof Number number) {
            return NUMBER.matcher(text).matches()
                    && new BigDecimal(text).compareTo(new BigDecimal(number.toString())) == 0;
        }
        return text.equals(actual == null ? "" : Text.of(actual));
    }

    private static String shown(Object value) {
        if (value instanceof Node.Scalar scalar) {
            return scalar.text().isEmpty() ? NOTHING : scalar.text();
        }
        if (value instanceof Node.Sequence list) {
            return list.items().stream().map(ExpectationCheck::shown).toList().toString();
        }
        if (value instanceof Node.Mapping table) {
            return table.entries().stream()
                    .map(entry -> entry.key() + "=" + shown(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private void add(String what, String expected, String actual, @Nullable Provision rule) {
        mismatches.add(new Mismatch(what, expected, actual, rule));
    }
}
