package org.passby.authoring.lint;

import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.util.List;
import org.passby.drl.Kind;
import org.passby.drl.Members;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.graph.RuleText;
import org.passby.math.Operators;
import org.passby.model.Problem;

/** Finds calculations that no translation could make give what they say. */
final class ArithmeticCheck {
    private final RuleText rule;
    private final List<Problem> problems;

    private ArithmeticCheck(RuleText rule, List<Problem> problems) {
        this.rule = rule;
        this.problems = problems;
    }

    static void check(RuleText rule, List<Problem> problems) {
        ArithmeticCheck check = new ArithmeticCheck(rule, problems);
        rule.conditions().all().forEach(check::inConditions);
        rule.node().all().forEach(check::anywhere);
    }

    private void inConditions(SyntaxNode node) {
        if (node.is(Kind.CHOICE)) {
            report(node, "?: does not compile in a condition", "use && and ||, or two rules, or choose after then");
        } else if (node.is(Kind.GATHERER, "average", "averageBD", "variance", "standardDeviation")) {
            problems.add(rule.problemOfName(
                    node,
                    "this works in binary fractions, and can round the wrong way",
                    "gather the values with collectList, and take mean(…) of the list"));
        } else if (node.is(Kind.GATHERER, "init")) {
            report(node, "this form of accumulate does not compile", "use sum, count, min, max or collectList");
        } else if (node.isFormula() && node.enclosing(Kind.ANY) != null) {
            report(
                    node,
                    "one side of an or cannot name a value that it works out from other patterns",
                    "name the field here, and calculate after then");
        } else if (node.is(Kind.ARITHMETIC, "*") && node.part(0).is(Kind.ARITHMETIC, "/") && isCompared(node)) {
            report(node, "a quotient is cut to 34 digits, so x / 3 * 3 is below x", "multiply first, and divide last");
        }
    }

    private void anywhere(SyntaxNode node) {
        if (node.is(Kind.NUMBER) && node.type() == Double.class) {
            report(
                    node,
                    "a decimal without B is a binary fraction, so a value exactly on it can compare wrongly",
                    "write " + node.text().replaceAll("[A-Za-z]+$", "") + "B");
        } else if (node.is(Kind.OPERATOR, "^", "**")
                && node.parts().stream().anyMatch(side -> side.type() != Boolean.class)) {
            report(
                    node,
                    node.text() + " does not raise to a power",
                    "write power(" + nearest(node.part(0), 1) + ", " + nearest(node.part(1), 0) + ")");
        } else if (node.is(Kind.ARITHMETIC) || node.is(Kind.ASSIGNMENT, "/=")) {
            calculation(node);
        } else if (node.is(Kind.DECLARATOR) || node.is(Kind.ASSIGNMENT)) {
            fraction(node.last(), node.type());
        }
        Executable callee = node.callee();
        if (callee != null && !node.is(Kind.MEMBER)) {
            for (int i = 0; i < node.arguments().size(); i++) {
                fraction(node.arguments().get(i), Types.boxed(Members.parameter(callee, i)));
            }
        }
    }

    private void calculation(SyntaxNode node) {
        SyntaxNode right = node.part(1);
        if (node.text().startsWith("/") && Types.isWhole(node.part(0).type()) && Types.isWhole(right.type())) {
            String exact = right.is(Kind.NUMBER) ? right.number() + "B" : "decimal(" + textOf(right) + ")";
            report(node, "dividing whole numbers drops the fraction", "divide by " + exact);
        } else if (node.is(Kind.ARITHMETIC, "/", "%") && Operators.same(0, right.number())) {
            report(node, "this divides by zero", "check the divisor");
        } else if (node.type() != String.class) {
            for (SyntaxNode operand : node.parts()) {
                if (Types.isKnown(operand.type())
                        && !Types.isNumber(operand.type())
                        && operand.type() != Character.class) {
                    report(
                            operand,
                            "this is " + ComparisonCheck.kindOf(operand.type())
                                    + ", and only numbers can be calculated with",
                            operand.is(Kind.TEXT) ? "leave the quotes out" : "take a number from it, or use a helper");
                }
            }
        }
    }

    private void fraction(SyntaxNode value, Class<?> wanted) {
        BigDecimal number = value.number();
        if (Types.isWhole(wanted)
                && number != null
                && value.type() == BigDecimal.class
                && number.stripTrailingZeros().scale() > 0) {
            report(value, "a whole number is needed here", "leave the fraction out, or calculate in decimals");
        }
    }

    // Java binds ^ more loosely than any sum, so its sides reach further than their author meant.
    private String nearest(SyntaxNode side, int end) {
        return side.is(Kind.ARITHMETIC) || side.is(Kind.COMPARISON)
                ? nearest(side.part(end), end)
                : textOf(side.unbracketed());
    }

    private static boolean isCompared(SyntaxNode node) {
        return node.parent().is(Kind.COMPARISON) || (node.parent().is(Kind.ARITHMETIC) && isCompared(node.parent()));
    }

    private String textOf(SyntaxNode node) {
        return rule.file().textOf(node);
    }

    private void report(SyntaxNode node, String message, String mend) {
        problems.add(rule.problem(node, message, mend));
    }
}
