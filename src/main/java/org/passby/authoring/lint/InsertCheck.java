package org.passby.authoring.lint;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.drl.Vocabulary;
import org.passby.facts.Fact;
import org.passby.facts.Margin;
import org.passby.facts.law.Lack;
import org.passby.facts.law.Requirement;
import org.passby.graph.Read;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds what a rule makes and then drops, and what it inserts although no rule or report could use it. */
final class InsertCheck {
    private final RuleText rule;
    private final List<Problem> problems;

    private InsertCheck(RuleText rule, List<Problem> problems) {
        this.rule = rule;
        this.problems = problems;
    }

    static void check(RuleText rule, List<Problem> problems) {
        rule.actions().all().forEach(new InsertCheck(rule, problems)::check);
    }

    private void check(SyntaxNode node) {
        if (node.parent().is(Kind.STATEMENT, "") && isPure(node) && !MadeFacts.isNeed(node.parent())) {
            dropped(node, node);
        } else if ((node.is(Kind.DECLARATOR) || node.is(Kind.ASSIGNMENT, "=")) && isFact(node.last())) {
            String name = node.is(Kind.DECLARATOR) ? node.text() : node.part(0).text();
            if (!node.last().is(Kind.TYPE) && !node.last().is(Kind.NAME) && !isUsedAfter(node, name)) {
                dropped(node, node.last());
            }
        } else if (node.is(Kind.CALL, "insert") && node.parts().size() == 1) {
            inserted(node.part(0));
        } else if (node.is(Kind.CONTROL, "if")
                && node.last().is(Kind.STATEMENT, "")
                && node.last().parts().isEmpty()) {
            problems.add(rule.problem(node, "this semicolon ends the if, so what follows always happens", "remove it"));
        } else if (MadeFacts.nameOf(node).equals("Law.parameter")
                && !rule.header().isConstant()) {
            problems.add(rule.problem(
                    node,
                    "a parameter is the same for every dossier",
                    "state it in a rule of its own, with no conditions and no stage"));
        }
    }

    // Facts and numbers never change, so a call that gives one does nothing else.
    private static boolean isPure(SyntaxNode node) {
        if (node.is(Kind.NEW) || node.is(Kind.CHOICE)) {
            return isFact(node) || Vocabulary.isOwn(node.type());
        }
        return node.is(Kind.NAME)
                || node.is(Kind.ARITHMETIC)
                || node.is(Kind.COMPARISON)
                || (node.is(Kind.CALL) && isFact(node))
                || (node.callee() instanceof Method method
                        && (Vocabulary.isOwn(method.getDeclaringClass())
                                || Vocabulary.HELPERS.contains(method.getDeclaringClass())
                                || method.getDeclaringClass() == BigDecimal.class));
    }

    private static boolean isFact(SyntaxNode node) {
        return Fact.class.isAssignableFrom(node.type()) || node.meaning().type() instanceof Types.Declared;
    }

    private boolean isUsedAfter(SyntaxNode declaration, String name) {
        boolean looped = declaration.enclosing(Kind.CONTROL) != null;
        return rule.actions().all().stream()
                .anyMatch(use -> use.is(Kind.NAME, name)
                        && (use.start() > declaration.start() || looped)
                        && !(use.parent().is(Kind.ASSIGNMENT)
                                && use.start() == use.parent().start()));
    }

    private void dropped(SyntaxNode place, SyntaxNode value) {
        if (value.type() == Lack.class) {
            problems.add(rule.problem(
                    place, "this stops nothing here", "write needs(…) on a line of its own, outside any if"));
            return;
        }
        problems.add(
                isFact(value)
                        ? rule.problem(place, "this fact is made and never inserted", "put insert(…) round it")
                        : rule.problem(place, "this is worked out and then dropped", "give it a name, or remove it"));
    }

    private void inserted(SyntaxNode value) {
        Class<?> type = value.type();
        if (type == Margin.class) {
            problems.add(rule.problem(value, "a margin alone judges nothing", "write require(…).atMost(…)"));
        } else if (Collection.class.isAssignableFrom(type)
                && Vocabulary.isOwn(Types.boxed(Types.element(value.meaning().type())))) {
            problems.add(rule.problem(value, "this inserts a list, not its facts", "take each of them with from"));
        } else if (type.getPackage() == Requirement.class.getPackage() && !Fact.class.isAssignableFrom(type)) {
            problems.add(rule.problem(value, "this is no fact", "use it inside table(…), relief(…) or claim(…)"));
        } else if (type == Requirement.class && lacksBound(value.origin())) {
            problems.add(rule.problem(value, "this requires nothing", "add .atMost(…), .atLeast(…) or .between(…)"));
        }
    }

    private static boolean lacksBound(SyntaxNode requirement) {
        if (requirement.is(Kind.METHOD)) {
            return !(requirement.is(Kind.METHOD) && Read.BOUNDS.contains(requirement.text()))
                    && lacksBound(requirement.part(0));
        }
        return MadeFacts.nameOf(requirement).equals("Law.require") && requirement.enclosing(Kind.DECLARATOR) == null;
    }
}
