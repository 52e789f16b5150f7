package org.passby.drl;

import java.util.List;
import java.util.function.Supplier;

/** A place among a file's tokens, which the parsers share. */
final class Cursor {
    private static final int DEEPEST = 100;
    private static final int MOST_PARTS_OF_A_TYPE = 12;

    private final List<Token> tokens;
    private int next;
    private String advice = "";
    private int depth;

    Cursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
    }

    boolean at(String... spellings) {
        return peek().is(spellings);
    }

    boolean atEnd() {
        return peek().sort() == Token.Sort.END_OF_FILE;
    }

    /** The position at which the next node starts. */
    int start() {
        return peek().start();
    }

    Token take() {
        if (atEnd()) {
            throw unexpected();
        }
        return tokens.get(next++);
    }

    void skip(int count) {
        next += count;
    }

    boolean accept(String... spellings) {
        boolean found = at(spellings);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String spelling) {
        if (!accept(spelling)) {
            throw unexpected();
        }
    }

    String word() {
        if (!peek().isWord()) {
            throw unexpected();
        }
        return take().text();
    }

    /** A name with any dots in it, which may end in {@code .*}. */
    String qualifiedName() {
        StringBuilder name = new StringBuilder(word());
        for (int parts = 1; accept("."); parts++) {
            if (parts > MOST_PARTS_OF_A_TYPE) {
                throw unexpected();
            }
            name.append('.').append(accept("*") ? "*" : word());
        }
        return name.toString();
    }

    /** How far ahead the token after this one lies, or after its closing bracket if it opens one. */
    int after(int ahead) {
        int depth = 0;
        int at = ahead;
        do {
            String text = peek(at++).text();
            depth += Lexer.CLOSERS.containsKey(text) ? 1 : Lexer.CLOSERS.containsValue(text) ? -1 : 0;
        } while (depth > 0);
        return at;
    }

    /** Passes one token, or a pair of brackets with all that they hold. */
    void skipGroup() {
        int length = after(0);
        take();
        skip(length - 1);
    }

    /** How far ahead the token after a type lies, as in {@code List<int[]>}; the same place if no type starts there. */
    int afterType(int ahead) {
        if (!peek(ahead).isWord()) {
            return ahead;
        }
        int at = ahead + 1;
        while (peek(at).is(".") && peek(at + 1).isWord()) {
            at += 2;
        }
        at = afterTypeArguments(at);
        while (peek(at).is("[") && peek(at + 1).is("]")) {
            at += 2;
        }
        return at;
    }

    int afterTypeArguments(int ahead) {
        int depth = 0;
        for (int at = ahead; peek(at).is("<") || depth > 0; at++) {
            if (depth > MOST_PARTS_OF_A_TYPE
                    || (!peek(at).isWord() && !peek(at).is("<", ">", ",", ".", "?", "[", "]"))) {
                break;
            }
            depth += peek(at).is("<") ? 1 : peek(at).is(">") ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return ahead;
    }

    SyntaxNode type() {
        int start = start();
        int end = next + afterType(0);
        String name = qualifiedName();
        next = Math.max(next, end);
        return node(Kind.TYPE, peek(-1).is("]") ? name + "[]" : name, start);
    }

    /** A node from a position to the last token taken. */
    SyntaxNode node(Kind kind, String text, int start, SyntaxNode... parts) {
        return node(kind, text, start, List.of(parts));
    }

    SyntaxNode node(Kind kind, String text, int start, List<SyntaxNode> parts) {
        return new SyntaxNode(kind, text, start, Math.max(start, peek(-1).end()), parts);
    }

    /** Parses a condition or a statement inside another. Every walk of the tree is recursive, so its depth has a bound. */
    SyntaxNode nested(Supplier<SyntaxNode> parser) {
        if (++depth > DEEPEST) {
            throw new SyntaxException(start(), "this is nested more than " + DEEPEST + " deep", "split the rule");
        }
        SyntaxNode node = parser.get();
        depth--;
        return node;
    }

    /** Sets the mend for a token that is not expected in this part of the file. */
    void advise(String mend) {
        advice = mend;
    }

    SyntaxException unexpected() {
        return atEnd()
                ? new SyntaxException(peek(-1).start(), "the file ends too early", advice)
                : new SyntaxException(start(), "'" + peek().text() + "' is not expected here", advice);
    }
}
