package org.passby.authoring.lint;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.passby.drl.FactPattern.Use;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Fail;
import org.passby.facts.Finding;
import org.passby.facts.Invalid;
import org.passby.facts.Missing;
import org.passby.facts.NotAssessed;
import org.passby.facts.Outstanding;
import org.passby.facts.TestSection;
import org.passby.graph.Product;
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Warns of a test that a draft makes binding by half: it can fail, yet a dossier without it, or short of runs, passes. */
final class BindingCheck {
    private final RuleGraph now;
    private final RuleGraph before;
    private final List<Problem> problems;

    private BindingCheck(RuleGraph now, RuleGraph before, List<Problem> problems) {
        this.now = now;
        this.before = before;
        this.problems = problems;
    }

    /** Checks an edition against the one that it amends, given the types of the dossier's sections. */
    static void check(RuleGraph now, RuleGraph before, Map<String, Class<?>> sections, List<Problem> problems) {
        BindingCheck check = new BindingCheck(now, before, problems);
        sections.forEach((key, type) -> {
            if (TestSection.class.isAssignableFrom(type)) {
                check.test(key, type);
            }
        });
    }

    private void test(String test, Class<?> section) {
        List<Product> failures = made(now, Fail.class, test);
        if (failures.isEmpty()) {
            return;
        }
        boolean newlyBinding = made(before, Fail.class, test).isEmpty();
        Product failure = failures.get(0);
        for (Product lenient : made(now, NotAssessed.class, test)) {
            RuleText rule = lenient.rule();
            boolean inherited = before.rules().stream()
                    .anyMatch(old -> isNamesake(old, rule)
                            && old.header().deed().equals(rule.header().deed()));
            boolean loosened = demanding(before, test).stream().anyMatch(old -> isNamesake(old, rule));
            boolean lacks = countsShort(rule) || lacksSection(rule, section);
            if (lacks && (newlyBinding || loosened) && !demanding(now, test).contains(rule)) {
                warn(
                        inherited ? failure : lenient,
                        test + " can fail, yet \"" + rule.header().name()
                                + "\" lets a dossier pass that lacks it or some of its runs",
                        "let that rule insert Missing, or Outstanding for a test that may come later");
            }
        }
        boolean asked = demanding(now, test).stream().anyMatch(rule -> lacksSection(rule, section));
        boolean wasAsked = demanding(before, test).stream().anyMatch(rule -> lacksSection(rule, section));
        boolean told =
                made(now, NotAssessed.class, test).stream().anyMatch(other -> lacksSection(other.rule(), section));
        if (!asked && !told && (newlyBinding || wasAsked)) {
            warn(
                    failure,
                    test + " can fail, yet a dossier without it would pass unseen",
                    "add a rule with not " + section.getSimpleName() + "() that inserts Missing or Outstanding");
        }
    }

    private void warn(Product place, String message, String mend) {
        problems.add(place.rule().problem(place.node(), message, mend).asWarning());
    }

    private static List<Product> made(RuleGraph graph, Class<? extends Finding> type, String test) {
        return graph.products(type).stream()
                .filter(product -> product.tests().contains(test))
                .toList();
    }

    private static List<RuleText> demanding(RuleGraph graph, String test) {
        return Stream.of(Missing.class, Outstanding.class, Invalid.class)
                .flatMap(type -> made(graph, type, test).stream())
                .map(Product::rule)
                .toList();
    }

    private static boolean isNamesake(RuleText one, RuleText other) {
        return one.wording().clause().equals(other.wording().clause())
                && one.header().name().equals(other.header().name());
    }

    // As in: List(size < 15) from collect(…)
    private static boolean countsShort(RuleText rule) {
        return rule.conditions().all(Kind.COMPARISON).stream()
                .anyMatch(test -> (test.is(Kind.COMPARISON, "<", "<=") && isCount(test.part(0)))
                        || (test.is(Kind.COMPARISON, ">", ">=") && isCount(test.last())));
    }

    private static boolean isCount(SyntaxNode value) {
        return value.origin().text().equals("size") || value.origin().is(Kind.GATHERER, "count");
    }

    // As in: not RdAsep(), or Dossier(rdAsep == null)
    private static boolean lacksSection(RuleText rule, Class<?> section) {
        return rule.patterns().stream().anyMatch(pattern -> pattern.type() == section && pattern.use() == Use.ABSENT)
                || rule.conditions().all(Kind.COMPARISON).stream()
                        .anyMatch(test -> test.text().equals("==")
                                && test.last().isNull()
                                && test.part(0).type() == section);
    }
}
