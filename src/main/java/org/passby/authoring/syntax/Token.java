package org.passby.authoring.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A word, number, string or sign of a rule file, or a pair of brackets with all that they hold.
 *
 * @param text the token as written; of a group, its opening bracket
 * @param start the position of its first character
 * @param end the position after its last one
 * @param inner what a group holds
 */
public record Token(Kind kind, String text, int start, int end, List<Token> inner) {
    /** What {@link #at} gives outside a list, so that looking ahead needs no bounds. */
    private static final Token NONE = new Token(Kind.SIGN, "", 0, 0, List.of());

    /** The kinds of token. */
    public enum Kind {
        WORD,
        NUMBER,
        STRING,
        SIGN,
        GROUP
    }

    /** The token at an index, or an empty one if there is none. */
    public static Token at(List<Token> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
    }

    /** The runs of tokens between the given separators. */
    public static List<List<Token>> split(List<Token> tokens, String... separators) {
        List<List<Token>> parts = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(separators)) {
                parts.add(tokens.subList(from, i));
                from = i + 1;
            }
        }
        if (!tokens.isEmpty()) {
            parts.add(tokens.subList(from, tokens.size()));
        }
        return parts;
    }

    /** The list itself, and what each group in it holds, at any depth. */
    public static List<List<Token>> levels(List<Token> tokens) {
        List<List<Token>> levels = new ArrayList<>();
        levels.add(tokens);
        for (int i = 0; i < levels.size(); i++) {
            levels.get(i).stream().filter(token -> token.kind == Kind.GROUP).forEach(group -> levels.add(group.inner));
        }
        return levels;
    }

    /** The tokens at any depth. */
    public static Stream<Token> all(List<Token> tokens) {
        return levels(tokens).stream().flatMap(List::stream);
    }

    /** Whether the token is written in one of these ways. */
    public boolean is(String... spellings) {
        for (String spelling : spellings) {
            if (text.equals(spelling)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is a name or a keyword. */
    public boolean isWord() {
        return kind == Kind.WORD;
    }

    /** Whether it is a string in quotes. */
    public boolean isString() {
        return kind == Kind.STRING;
    }

    /** Whether it is a word with a capital first letter, as types have. */
    public boolean isCapitalised() {
        return isWord() && Character.isUpperCase(text.charAt(0));
    }

    /** Whether it compares two values. */
    public boolean isComparison() {
        return is("==", "!=", "<", "<=", ">", ">=");
    }

    /** Whether it leads from a value to one of its parts. */
    public boolean isDot() {
        return is(".", "!.", "#");
    }

    /** A string's content. */
    public String content() {
        return text.substring(1, text.length() - 1);
    }

    /** What a group holds, split at its commas. */
    public List<List<Token>> arguments() {
        return split(inner, ",");
    }
}
