package org.passby.authoring.syntax;

import java.util.List;

/**
 * One pattern among a rule's conditions, such as {@code Quantity(name == "cap")}.
 *
 * @param variable the name that the whole fact is given; empty if none
 * @param type the name of the type
 * @param brackets the constraints in their brackets
 */
public record FactPattern(String variable, Token type, Token brackets, Use use) {
    /** What a rule wants of a pattern. */
    public enum Use {
        /** It cannot fire without a match. */
        NEEDED,
        /** It is one of several alternatives. */
        OPTIONAL,
        /** It concludes something from there being no match. */
        ABSENT,
        /** It gathers all the matches. */
        COLLECTED,
        /** It takes the matches {@code from} a value, not from the facts. */
        DRAWN
    }

    /** The strings of which a field must be one, as {@code name == "a"} or {@code name in ("a", "b")} demand. */
    public List<Token> literals(String field) {
        for (List<Token> constraint : brackets.arguments()) {
            List<Token> bare = Token.at(constraint, 1).is(":") ? constraint.subList(2, constraint.size()) : constraint;
            if (bare.size() != 3 || !bare.get(0).is(field)) {
                continue;
            }
            Token value = bare.get(2);
            if (bare.get(1).is("==") && value.isString()) {
                return List.of(value);
            }
            if (bare.get(1).is("in") && value.inner().stream().allMatch(token -> token.isString() || token.is(","))) {
                return value.inner().stream().filter(Token::isString).toList();
            }
        }
        return List.of();
    }
}
