package org.passby.authoring.lint;

import java.util.List;
import java.util.regex.Pattern;
import org.passby.authoring.syntax.Token;
import org.passby.model.Problem;

/** Finds calculations that compile, and then give a wrong number or fail in the middle of a check. */
final class ArithmeticCheck {
    private static final Pattern WHOLE = Pattern.compile("\\d+[lLI]?");
    private static final List<Class<?>> WHOLE_TYPES = List.of(int.class, Integer.class, long.class, Long.class);
    private static final String[] OPERATORS = {"+", "-", "*", "/"};

    private final Stretch stretch;
    private final List<Token> tokens;
    private final List<Problem> problems;

    private ArithmeticCheck(Stretch stretch, List<Problem> problems) {
        this.stretch = stretch;
        this.tokens = stretch.tokens();
        this.problems = problems;
    }

    static void check(Stretch stretch, List<Problem> problems) {
        ArithmeticCheck check = new ArithmeticCheck(stretch, problems);
        for (int i = 0; i < stretch.tokens().size(); i++) {
            Token token = stretch.at(i);
            if (token.kind() == Token.Kind.NUMBER) {
                check.number(token);
            } else if (token.is("/")) {
                check.division(i);
            } else if (token.isComparison() && stretch.isConstraint()) {
                check.comparison(i);
            } else if (token.is("average", "averageBD", "variance", "standardDeviation")
                    && stretch.at(i + 1).is("(")) {
                problems.add(stretch.rule()
                        .problem(
                                token,
                                "this works in binary fractions, and can round the wrong way",
                                "gather the values with collectList, and take mean(…) of the list"));
            }
        }
    }

    private void number(Token number) {
        if (!WHOLE.matcher(number.text()).matches() && !number.text().endsWith("B")) {
            String digits = number.text().replaceAll("[A-Za-z]+$", "");
            problems.add(stretch.rule()
                    .problem(
                            number,
                            "a decimal without B is a binary fraction, so a value exactly on it can compare wrongly",
                            "write " + digits + "B"));
        }
    }

    private void division(int index) {
        List<Token> divisor = Scope.valueFrom(tokens, index + 1);
        int start = index - Scope.valueBefore(tokens, index).size();
        while (start > 1 && stretch.at(start - 1).is("*", "/")) {
            start -= 1 + Scope.valueBefore(tokens, start - 1).size();
        }
        int end = index + 1 + divisor.size();
        if (isWhole(tokens.subList(start, index)) && isWhole(divisor)) {
            String text = stretch.textOf(divisor);
            String exact = text.matches("\\d+") ? text + "B" : "decimal(" + text + ")";
            problems.add(stretch.problem(
                    tokens.subList(start, end), "dividing whole numbers drops the fraction", "divide by " + exact));
        } else if (stretch.at(end).is("*") && tokens.stream().anyMatch(Token::isComparison) && stretch.isConstraint()) {
            List<Token> text = tokens.subList(
                    start, end + 1 + Scope.valueFrom(tokens, end + 1).size());
            problems.add(stretch.problem(
                    text,
                    "a quotient is cut to 34 digits, so x / 3 * 3 is below x",
                    "multiply first, and divide last"));
        }
    }

    private boolean isWhole(List<Token> expression) {
        return !expression.isEmpty()
                && Token.split(expression, OPERATORS).stream().allMatch(this::isWholeValue);
    }

    private boolean isWholeValue(List<Token> value) {
        if (value.size() == 1 && !value.get(0).isWord()) {
            return WHOLE.matcher(value.get(0).text()).matches()
                    || isWhole(value.get(0).inner());
        }
        List<Token> name = Token.at(value, value.size() - 1).is("(") ? value.subList(0, value.size() - 1) : value;
        return value.isEmpty()
                || Token.at(name, name.size() - 1).is("size")
                || WHOLE_TYPES.contains(stretch.scope().typeOf(value));
    }

    // Drools 10.2 throws on a decimal compared with "a * b - c", and takes the same in brackets.
    private void comparison(int index) {
        int end = index + 1;
        while (end < tokens.size() && !tokens.get(end).is(",", "&&", "||", "?", ":")) {
            end++;
        }
        int start = index;
        while (start > 0 && !tokens.get(start - 1).is(",", "&&", "||", "?", ":")) {
            start--;
        }
        List<Token> right = tokens.subList(index + 1, end);
        boolean alone = stretch.isWholeConstraint(start, end) && !isWhole(tokens.subList(start, index));
        if (alone && lastOperator(right.subList(0, Math.max(lastOperator(right), 0))) >= 0) {
            problems.add(stretch.problem(
                    right,
                    "Drools cannot read several steps of arithmetic to the right of a comparison",
                    "write (" + stretch.textOf(right) + ")"));
        }
    }

    // The index of the operator that is applied last, looking into brackets that hold everything; -1 if there is none.
    private static int lastOperator(List<Token> expression) {
        if (expression.size() == 1 && expression.get(0).is("(")) {
            return Math.min(lastOperator(expression.get(0).inner()), 0);
        }
        int last = -1;
        for (int i = 1; i < expression.size(); i++) {
            boolean binary =
                    expression.get(i).is(OPERATORS) && !expression.get(i - 1).is(OPERATORS);
            if (binary
                    && (expression.get(i).is("+", "-")
                            || !Token.at(expression, last).is("+", "-"))) {
                last = i;
            }
        }
        return last;
    }
}
