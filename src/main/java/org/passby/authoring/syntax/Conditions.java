package org.passby.authoring.syntax;

import java.util.ArrayList;
import java.util.List;
import org.passby.authoring.syntax.FactPattern.Use;

/** Finds the patterns among a rule's conditions. */
final class Conditions {
    private Conditions() {}

    static List<FactPattern> patterns(List<Token> conditions) {
        List<FactPattern> patterns = new ArrayList<>();
        walk(conditions, Use.NEEDED, patterns);
        return patterns;
    }

    private static void walk(List<Token> tokens, Use outer, List<FactPattern> patterns) {
        boolean negated = false;
        int next = 0;
        while (next < tokens.size()) {
            int index = next++;
            Token token = tokens.get(index);
            Token after = Token.at(tokens, next);
            Use use = negated
                    ? Use.ABSENT
                    : outer == Use.NEEDED && tokens.stream().anyMatch(other -> other.is("or", "||"))
                            ? Use.OPTIONAL
                            : outer;
            if (token.is("not", "forall")) {
                negated = true;
            } else if (isGathering(token) && after.is("(")) {
                Token.split(after.inner(), ";").stream()
                        .limit(1)
                        .forEach(source -> walk(source, Use.COLLECTED, patterns));
                negated = false;
                next++;
            } else if (token.is("from") && !isGathering(after)) {
                next = endOfValue(tokens, next);
            } else if (token.isCapitalised() && after.is("(")) {
                String variable = Token.at(tokens, index - 1).is(":")
                        ? Token.at(tokens, index - 2).text()
                        : "";
                patterns.add(new FactPattern(
                        variable, token, after, Token.at(tokens, ++next).is("from") ? Use.DRAWN : use));
                negated = false;
            } else if (token.is("(") && !Token.at(tokens, index - 1).is("eval")) {
                walk(token.inner(), use, patterns);
                negated = false;
            }
        }
    }

    private static boolean isGathering(Token token) {
        return token.is("accumulate", "acc", "groupby", "collect");
    }

    private static int endOfValue(List<Token> tokens, int start) {
        int next = Token.at(tokens, start).is("new") ? start + 2 : start + 1;
        while (true) {
            Token token = Token.at(tokens, next);
            if (token.isDot()) {
                next += 2;
            } else if (token.is("(", "[")
                    && token.start() == Token.at(tokens, next - 1).end()) {
                next++;
            } else {
                return next;
            }
        }
    }
}
