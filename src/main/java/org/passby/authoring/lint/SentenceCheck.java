package org.passby.authoring.lint;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.passby.drl.Days;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.model.Problem;
import org.passby.whatif.source.Figures;

/** Warns of a rule that a draft has changed and whose sentence it has left, since reports and proposals quote that. */
final class SentenceCheck {
    private static final String MEND = "rewrite its @says, if that is no longer all that the rule does";

    private SentenceCheck() {}

    static void check(RuleText rule, RuleGraph before, List<Problem> problems) {
        for (RuleText old : before.rules()) {
            if (old.wording().clause().equals(rule.wording().clause())
                    && old.header().says().equals(rule.header().says())
                    && (old.header().name().equals(rule.header().name()) || isOnlyOneSaying(old, before))) {
                Set<BigDecimal> gone = numbersOf(old);
                gone.removeAll(numbersOf(rule));
                Stream<String> stale = Figures.of(rule.header().says(), true).stream()
                        .filter(figure -> gone.contains(figure.value()))
                        .map(figure ->
                                "the sentence still says " + figure.written() + ", which the rule no longer does");
                Stream<String> other = logicOf(old).equals(logicOf(rule))
                        ? Stream.empty()
                        : Stream.of("the rule has changed, and its sentence has not");
                Stream.concat(stale, other)
                        .findFirst()
                        .ifPresent(message ->
                                problems.add(rule.problem(message, MEND).asWarning()));
            }
        }
    }

    // A rule that has got a new name is known by its sentence.
    private static boolean isOnlyOneSaying(RuleText old, RuleGraph before) {
        return before.rules().stream()
                        .filter(other ->
                                other.header().says().equals(old.header().says()))
                        .count()
                == 1;
    }

    /** Its numbers without their signs, and its days as counted from 1970. */
    private static Set<BigDecimal> numbersOf(RuleText rule) {
        Set<BigDecimal> numbers = new TreeSet<>();
        codeOf(rule).forEach(node -> {
            LocalDate day = node.is(Kind.TEXT) ? Days.read(node.text()) : null;
            BigDecimal number =
                    day != null ? BigDecimal.valueOf(day.toEpochDay()) : node.is(Kind.NUMBER) ? node.number() : null;
            if (number != null) {
                numbers.add(number);
            }
        });
        return numbers;
    }

    /** What it does, but for the values of its numbers and days and the wording of its messages. */
    private static List<String> logicOf(RuleText rule) {
        return codeOf(rule)
                .map(node -> node.is(Kind.NUMBER)
                                || (node.is(Kind.TEXT) && (node.text().endsWith(".") || Days.read(node.text()) != null))
                        ? ""
                        : node.text())
                .toList();
    }

    private static Stream<SyntaxNode> codeOf(RuleText rule) {
        return Stream.concat(rule.conditions().all().stream(), rule.actions().all().stream());
    }
}
