package org.passby.authoring.syntax;

import java.util.ArrayList;
import java.util.List;
import org.passby.edition.Wording;

/**
 * A rule file, taken apart.
 *
 * @param outside the tokens that belong to no rule: imports, functions and declarations
 */
public record ClauseText(Wording wording, List<Token> outside, List<RuleText> rules) {
    private static final String SHAPE = "a rule reads: rule \"Name\" … when … then … end";

    /** Takes a wording apart. */
    public static ClauseText of(Wording wording) throws SyntaxException {
        List<Token> tokens = Tokenizer.tokens(wording);
        List<Token> outside = new ArrayList<>();
        List<RuleText> rules = new ArrayList<>();
        int next = 0;
        while (next < tokens.size()) {
            Token token = tokens.get(next);
            if (token.is("when", "then")) {
                throw new SyntaxException(
                        wording, token.start(), "this " + token.text() + " belongs to no rule", SHAPE);
            }
            if (!token.is("rule")) {
                outside.add(tokens.get(next++));
                continue;
            }
            if (!Token.at(tokens, next + 1).text().startsWith("\"")) {
                throw new SyntaxException(wording, token.start(), "a rule's name stands in double quotes", SHAPE);
            }
            int when = find(wording, tokens, next, "when");
            int then = find(wording, tokens, when, "then");
            int end = find(wording, tokens, then, "end");
            List<Token> conditions = tokens.subList(when + 1, then);
            rules.add(new RuleText(
                    wording,
                    wording.rules().get(rules.size()),
                    tokens.subList(next + 2, when),
                    conditions,
                    tokens.subList(then + 1, end),
                    Conditions.patterns(conditions)));
            next = end + 1;
        }
        return new ClauseText(wording, outside, rules);
    }

    /** One line of a wording without its indent; empty if there is no such line. */
    public static String lineOf(Wording wording, int line) {
        return line < 1
                ? ""
                : wording.text().lines().skip(line - 1L).findFirst().orElse("").strip();
    }

    private static int find(Wording wording, List<Token> tokens, int after, String keyword) throws SyntaxException {
        int index = after + 1;
        while (index < tokens.size() && !tokens.get(index).is("rule", "when", "then", "end")) {
            index++;
        }
        if (!Token.at(tokens, index).is(keyword)) {
            Token previous = tokens.get(after);
            throw new SyntaxException(
                    wording, previous.start(), "this " + previous.text() + " is not followed by " + keyword, SHAPE);
        }
        return index;
    }
}
