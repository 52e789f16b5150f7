package org.passby.authoring.syntax;

import java.util.List;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.model.Problem;

/**
 * One rule, taken apart.
 *
 * @param attributes what stands between its name and {@code when}
 * @param conditions what stands between {@code when} and {@code then}
 * @param actions what stands between {@code then} and {@code end}
 * @param patterns the patterns among its conditions
 */
public record RuleText(
        Wording wording,
        RuleHeader header,
        List<Token> attributes,
        List<Token> conditions,
        List<Token> actions,
        List<FactPattern> patterns) {

    /** The levels of its conditions and of its actions; see {@link Token#levels}. */
    public List<List<Token>> levels() {
        List<List<Token>> levels = Token.levels(conditions);
        levels.addAll(Token.levels(actions));
        return levels;
    }

    /** The line on which a token starts. */
    public int lineOf(Token token) {
        return RuleFile.lineAt(wording.text(), token.start());
    }

    /** The text from one token to another, on one line. */
    public String textOf(Token first, Token last) {
        return wording.text().substring(first.start(), last.end()).replaceAll("\\s+", " ");
    }

    /** A problem with the text from one token to another. */
    public Problem problem(Token first, Token last, String message, String mend) {
        return new Problem(wording.file(), lineOf(first), textOf(first, last), message, mend);
    }

    /** A problem with one token. */
    public Problem problem(Token token, String message, String mend) {
        return problem(token, token, message, mend);
    }

    /** A problem with the rule as a whole. */
    public Problem problem(String message, String mend) {
        return new Problem(wording.file(), header.line(), "rule \"" + header.name() + "\"", message, mend);
    }
}
