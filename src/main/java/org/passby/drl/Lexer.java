package org.passby.drl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.passby.drl.Token.Sort;

/** Cuts a rule file into tokens, and sees that its quotes and brackets close. */
final class Lexer {
    static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    private static final Set<String> PAIRS =
            Set.of("== != <= >= := && || !. -> :: ++ -- += -= *= /= %= &= |= << **".split(" "));
    private static final String WORD_PROCESSORS = "“”„‘’−–×÷≤≥≠\u00a0";
    private static final List<String> PLAIN =
            List.of("\"", "\"", "\"", "\"", "\"", "-", "-", "*", "/", "<=", ">=", "!=", "a plain space");
    private static final Pattern END_OF_NOTE = Pattern.compile("\\s*(\\)|$)|[ \\t]*\\R");
    private static final int DEEPEST = 50;

    private final String text;
    private final StringBuilder bare;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Token> open = new ArrayDeque<>();
    private int at;
    private boolean startsLine = true;

    Lexer(String text) {
        this.text = text;
        this.bare = new StringBuilder(text);
        while (at < text.length()) {
            next();
        }
        if (!open.isEmpty()) {
            throw neverClosed();
        }
        tokens.add(new Token(Sort.END_OF_FILE, "", at, true));
    }

    List<Token> tokens() {
        return tokens;
    }

    /** The text with its comments blanked, so that every position stays true. */
    String withoutComments() {
        return bare.toString();
    }

    private void next() {
        int start = at;
        char first = text.charAt(at);
        if (Character.isWhitespace(first)) {
            startsLine |= text.charAt(at++) == '\n';
        } else if (text.startsWith("//", at)) {
            blankUpTo(text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at));
        } else if (text.startsWith("/*", at)) {
            if (text.indexOf("*/", at + 2) < 0) {
                throw new SyntaxException(at, "a comment is opened here and never closed", "add the missing */");
            }
            blankUpTo(text.indexOf("*/", at + 2) + 2);
        } else if (isDigit(at) || (first == '.' && isDigit(at + 1))) {
            passNumber();
            add(Sort.NUMBER, start);
        } else if (Character.isJavaIdentifierStart(first)) {
            passWord();
            add(Sort.WORD, start);
        } else if (first == '"' || first == '\'') {
            passQuoted(first);
            add(Sort.QUOTED, start);
        } else {
            at += PAIRS.contains(text.substring(at, Math.min(at + 2, text.length()))) ? 2 : 1;
            checkSign(add(Sort.SIGN, start));
        }
    }

    private Token add(Sort sort, int start) {
        Token token = new Token(sort, text.substring(start, at), start, startsLine);
        tokens.add(token);
        startsLine = false;
        return token;
    }

    private void blankUpTo(int end) {
        for (; at < end; at++) {
            if (text.charAt(at) == '\n') {
                startsLine = true;
            } else {
                bare.setCharAt(at, ' ');
            }
        }
    }

    private boolean isDigit(int position) {
        return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
    }

    private void passWord() {
        while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
            at++;
        }
    }

    private void passNumber() {
        passWord();
        if (text.startsWith(".", at) && isDigit(at + 1)) {
            at++;
            passWord();
        }
        if (isDigit(at + 1) && "eE".indexOf(text.charAt(at - 1)) >= 0 && "+-".indexOf(text.charAt(at)) >= 0) {
            at++;
            passWord();
        }
    }

    // Only a note's text may run over several lines.
    private void passQuoted(char quote) {
        boolean note = tokens.size() >= 3 && tokens.get(tokens.size() - 3).is("@");
        int start = at++;
        while (at < text.length() && text.charAt(at) != quote && (note || text.charAt(at) != '\n')) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        // A note that has lost its quote runs on to the one that opens the next text, which no bracket follows.
        if (at >= text.length()
                || text.charAt(at++) != quote
                || (text.substring(start, at).contains("\n")
                        && !END_OF_NOTE.matcher(text).region(at, text.length()).lookingAt())) {
            throw new SyntaxException(start, "a text in quotes is not closed on its line", "add the missing " + quote);
        }
    }

    private void checkSign(Token sign) {
        int typographic = WORD_PROCESSORS.indexOf(sign.text());
        if (typographic >= 0) {
            throw new SyntaxException(
                    sign.start(), "rules cannot use the sign '" + sign.text() + "'", "write " + PLAIN.get(typographic));
        }
        if (CLOSERS.containsKey(sign.text())) {
            open.push(sign);
            if (open.size() > DEEPEST) {
                throw new SyntaxException(
                        sign.start(), "brackets are nested more than " + DEEPEST + " deep", "split the calculation");
            }
        } else if (CLOSERS.containsValue(sign.text())) {
            if (open.isEmpty()) {
                throw new SyntaxException(
                        sign.start(),
                        "this " + sign.text() + " closes nothing",
                        "remove it, or add the opening bracket");
            }
            if (!sign.text().equals(CLOSERS.get(open.element().text()))) {
                throw neverClosed();
            }
            open.pop();
        }
    }

    private SyntaxException neverClosed() {
        return new SyntaxException(
                open.element().start(),
                "a bracket is opened here and never closed",
                "add the missing " + CLOSERS.get(open.element().text()));
    }
}
