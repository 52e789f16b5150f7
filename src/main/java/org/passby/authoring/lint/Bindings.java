package org.passby.authoring.lint;

import java.util.List;
import java.util.Optional;
import org.passby.authoring.syntax.FactPattern;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.Token;

/** Follows a rule's variables back to the patterns that bind them. */
final class Bindings {
    private Bindings() {}

    /** The pattern that binds a variable, to its whole fact or to one of its fields. */
    static Optional<FactPattern> patternOf(RuleText rule, Token variable) {
        return rule.patterns().stream()
                .filter(pattern -> variable.isWord()
                        && (variable.is(pattern.variable())
                                || !fieldOf(pattern, variable).isEmpty()))
                .findFirst();
    }

    /** The texts that a value may be: one in quotes, or those that a variable is confined to. Empty if unknown. */
    static List<String> textsOf(RuleText rule, List<Token> value) {
        if (value.size() != 1) {
            return List.of();
        }
        if (value.get(0).isString()) {
            return contents(value);
        }
        return patternOf(rule, value.get(0))
                .map(pattern -> textsIn(rule, pattern, value.get(0)))
                .orElse(List.of());
    }

    /** What a pattern demands that a field equal; empty if it has no such constraint. */
    static List<Token> equalTo(FactPattern pattern, String... fields) {
        for (List<Token> constraint : pattern.brackets().arguments()) {
            int field = Token.at(constraint, 1).is(":") ? 2 : 0;
            boolean plain = constraint.stream().noneMatch(token -> token.is("||"));
            if (plain
                    && Token.at(constraint, field).is(fields)
                    && Token.at(constraint, field + 1).is("==")) {
                return constraint.subList(field + 2, constraint.size());
            }
        }
        return List.of();
    }

    static List<String> contents(List<Token> tokens) {
        return tokens.stream().filter(Token::isString).map(Token::content).toList();
    }

    private static List<String> textsIn(RuleText rule, FactPattern pattern, Token variable) {
        int from = rule.conditions().indexOf(pattern.brackets()) + 1;
        if (variable.is(pattern.variable())
                && Token.at(rule.conditions(), from + 1).is("listOf")) {
            return contents(Token.at(rule.conditions(), from + 2).inner());
        }
        return contents(pattern.literals(fieldOf(pattern, variable)));
    }

    private static String fieldOf(FactPattern pattern, Token variable) {
        for (List<Token> constraint : pattern.brackets().arguments()) {
            if (Token.at(constraint, 0).is(variable.text())
                    && Token.at(constraint, 1).is(":")
                    && !Token.at(constraint, 3).is("+")) {
                return Token.at(constraint, 2).text();
            }
        }
        return "";
    }
}
