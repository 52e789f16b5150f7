package org.passby.authoring.lint;

import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.Members;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds conditions that read as one thing and do another: a test that is only named, and an or that counts twice. */
final class ConditionCheck {
    private ConditionCheck() {}

    static void check(RuleText rule, List<Problem> problems) {
        for (SyntaxNode node : rule.conditions().all()) {
            if (node.is(Kind.BINDING) && namesTest(node) && !isAsked(rule, node)) {
                unasked(rule, node, problems);
            } else if (node.is(Kind.ANY) && isGathered(node) && !areExclusive(node.parts())) {
                problems.add(rule.problem(
                        node,
                        "what meets both sides of this or would be gathered twice",
                        "write || inside one pattern, or put exists before the brackets"));
            }
        }
    }

    private static boolean namesTest(SyntaxNode binding) {
        return binding.parent().is(Kind.PATTERN)
                && binding.type() == Boolean.class
                && binding.bound().equals(binding.part(0));
    }

    // A plain flag may be named for a message's sake, so that is only likely to be a slip.
    private static void unasked(RuleText rule, SyntaxNode binding, List<Problem> problems) {
        SyntaxNode test = binding.part(0).unbracketed();
        Problem problem = rule.problem(
                binding,
                "this names the answer, true or false, and the rule fires with either",
                "to test it, write " + rule.file().textOf(test) + " by itself, with no name before it");
        if (!test.is(Kind.NAME) && !test.is(Kind.MEMBER)) {
            problems.add(problem);
        } else if (usesOf(rule, binding).isEmpty()) {
            problems.add(problem.asWarning());
        }
    }

    private static List<SyntaxNode> usesOf(RuleText rule, SyntaxNode binding) {
        return rule.node().all(Kind.NAME).stream()
                .filter(name ->
                        name.text().equals(binding.text()) && name.meaning().definition() != null)
                .toList();
    }

    private static boolean isAsked(RuleText rule, SyntaxNode binding) {
        return usesOf(rule, binding).stream().anyMatch(use -> !isOnlyShown(use));
    }

    // As a value of a message, it is far likelier to stand for the number that was compared.
    private static boolean isOnlyShown(SyntaxNode use) {
        SyntaxNode outer = use.parent();
        Executable callee = outer.callee();
        int place = outer.arguments().indexOf(use);
        return outer.is(Kind.ARITHMETIC)
                || (callee != null
                        && callee.isVarArgs()
                        && place >= 0
                        && !Types.isKnown(Members.parameter(callee, place))
                        && !outer.is(Kind.METHOD, "is"));
    }

    private static boolean isGathered(SyntaxNode condition) {
        SyntaxNode outer = condition.parent();
        return switch (outer.kind()) {
            case ACCUMULATE, COLLECT -> true;
            case ALL, ANY, BINDING -> isGathered(outer);
            default -> false;
        };
    }

    private static boolean areExclusive(List<SyntaxNode> sides) {
        for (int i = 0; i < sides.size(); i++) {
            for (SyntaxNode other : sides.subList(0, i)) {
                if (!areExclusive(sides.get(i), other)) {
                    return false;
                }
            }
        }
        return true;
    }

    // Two kinds of fact that each give a value of their own, or one kind with different values of a field.
    private static boolean areExclusive(SyntaxNode one, SyntaxNode other) {
        List<FactPattern> these = FactPattern.allIn(one);
        List<FactPattern> those = FactPattern.allIn(other);
        if (these.size() != 1
                || those.size() != 1
                || !one.all(Kind.NONE).isEmpty()
                || !other.all(Kind.NONE).isEmpty()) {
            return false;
        }
        FactPattern first = these.get(0);
        FactPattern second = those.get(0);
        if (!first.type().isAssignableFrom(second.type()) && !second.type().isAssignableFrom(first.type())) {
            return !one.all(Kind.BINDING).isEmpty() && !other.all(Kind.BINDING).isEmpty();
        }
        return first.node().all(Kind.NAME).stream().filter(SyntaxNode::isField).anyMatch(field -> {
            List<Object> ones = valuesOf(first, field.text());
            List<Object> others = valuesOf(second, field.text());
            return !ones.isEmpty() && !others.isEmpty() && Collections.disjoint(ones, others);
        });
    }

    private static List<Object> valuesOf(FactPattern pattern, String field) {
        List<Object> values = new ArrayList<>();
        for (SyntaxNode choice : pattern.choices(field)) {
            BigDecimal number = choice.number();
            Object value = number == null ? choice.constant() : number.stripTrailingZeros();
            if (value == null) {
                return List.of();
            }
            values.add(value);
        }
        return values;
    }
}
