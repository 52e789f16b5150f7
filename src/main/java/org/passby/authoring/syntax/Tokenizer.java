package org.passby.authoring.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;

/** Cuts a rule file into tokens, leaving out its comments and notes. */
final class Tokenizer {
    private static final Pattern TOKEN = Pattern.compile("(?<WORD>[\\p{L}_$][\\p{L}\\d_$]*+)"
            + "|(?<NUMBER>(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][+-]?\\d++)?[A-Za-z]*+)"
            + "|(?<STRING>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')"
            + "|[=!<>:]=|&&|\\|\\||!\\.|->|\\S");
    private static final List<Token.Kind> NAMED = List.of(Token.Kind.WORD, Token.Kind.NUMBER, Token.Kind.STRING);
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");
    /** What a word processor makes of the signs that rules use. */
    private static final Map<String, String> PLAIN = Map.of(
            "“",
            "\"",
            "”",
            "\"",
            "„",
            "\"",
            "−",
            "-",
            "–",
            "-",
            "×",
            "*",
            "≤",
            "<=",
            "≥",
            ">=",
            "\u00a0",
            "a plain space");

    private static final int DEEPEST = 50;

    private final Wording wording;
    private final Matcher matcher;

    private Tokenizer(Wording wording) {
        this.wording = wording;
        this.matcher = TOKEN.matcher(RuleFile.compilable(wording.text()));
    }

    static List<Token> tokens(Wording wording) throws SyntaxException {
        return new Tokenizer(wording).until("", 0, 0);
    }

    private List<Token> until(String closer, int opened, int depth) throws SyntaxException {
        List<Token> tokens = new ArrayList<>();
        while (matcher.find()) {
            String text = matcher.group();
            int start = matcher.start();
            if (text.equals(closer)) {
                return tokens;
            }
            if (!closer.isEmpty() && (text.equals("then") || text.equals("end") || CLOSERS.containsValue(text))) {
                break;
            }
            refuseStray(text, start, depth);
            String wanted = CLOSERS.get(text);
            Token.Kind kind = wanted == null ? kind() : Token.Kind.GROUP;
            List<Token> inner = wanted == null ? List.of() : until(wanted, start, depth + 1);
            tokens.add(new Token(kind, text, start, matcher.end(), inner));
        }
        if (!closer.isEmpty()) {
            throw new SyntaxException(
                    wording, opened, "a bracket is opened here and never closed", "add the missing " + closer);
        }
        return tokens;
    }

    private Token.Kind kind() {
        for (Token.Kind kind : NAMED) {
            if (matcher.start(kind.name()) >= 0) {
                return kind;
            }
        }
        return Token.Kind.SIGN;
    }

    private void refuseStray(String text, int position, int depth) throws SyntaxException {
        if (CLOSERS.containsValue(text)) {
            throw new SyntaxException(
                    wording, position, "this " + text + " closes nothing", "remove it, or add the opening bracket");
        }
        if (text.equals("\"") || text.equals("'")) {
            throw new SyntaxException(
                    wording, position, "a text in quotes is not closed on its line", "add the missing " + text);
        }
        if (PLAIN.containsKey(text)) {
            throw new SyntaxException(
                    wording, position, "rules cannot use the sign '" + text + "'", "write " + PLAIN.get(text));
        }
        if (text.equals("@")) {
            throw new SyntaxException(
                    wording, position, "this note cannot be read", "write it as @says(\"One text in double quotes.\")");
        }
        if (depth > DEEPEST) {
            throw new SyntaxException(
                    wording, position, "brackets are nested more than " + DEEPEST + " deep", "split the calculation");
        }
    }
}
