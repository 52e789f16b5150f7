package org.passby.authoring.lint;

import java.util.ArrayList;
import java.util.List;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.Token;
import org.passby.model.Problem;

/**
 * The tokens that one pair of brackets, or a rule's conditions or actions, hold directly.
 *
 * @param scope the names that they can use
 * @param condition whether they stand between {@code when} and {@code then}
 */
record Stretch(RuleText rule, List<Token> tokens, Scope scope, boolean condition) {

    /** Every stretch of a rule. */
    static List<Stretch> of(RuleText rule) {
        List<Stretch> stretches = new ArrayList<>();
        Scope scope = Scope.of(rule);
        new Stretch(rule, rule.conditions(), scope, true).addTo(stretches);
        new Stretch(rule, rule.actions(), scope, false).addTo(stretches);
        return stretches;
    }

    Token at(int index) {
        return Token.at(tokens, index);
    }

    boolean isConstraint() {
        return scope.fact() != null;
    }

    /** Whether the tokens between two indexes are a whole constraint of a pattern, not a part of one. */
    boolean isWholeConstraint(int start, int end) {
        return rule.patterns().stream()
                        .anyMatch(pattern -> pattern.brackets().inner().equals(tokens))
                && at(start - 1).is("", ",", ":")
                && at(end).is("", ",");
    }

    Problem problem(List<Token> text, String message, String mend) {
        return rule.problem(text.get(0), text.get(text.size() - 1), message, mend);
    }

    String textOf(List<Token> text) {
        return rule.textOf(text.get(0), text.get(text.size() - 1));
    }

    private void addTo(List<Stretch> stretches) {
        stretches.add(this);
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.GROUP) {
                Scope inner = rule.patterns().stream()
                        .filter(pattern -> pattern.brackets().start() == token.start())
                        .findFirst()
                        .map(scope::inside)
                        .orElse(scope);
                new Stretch(rule, token.inner(), inner, condition).addTo(stretches);
            }
        }
    }
}
