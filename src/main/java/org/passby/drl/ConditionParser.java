package org.passby.drl;

import java.util.ArrayList;
import java.util.List;

/** Parses what stands between {@code when} and {@code then}. */
final class ConditionParser {
    private final Cursor in;
    private final StatementParser statements;
    private final ExpressionParser values;

    ConditionParser(Cursor in, StatementParser statements) {
        this.in = in;
        this.statements = statements;
        this.values = statements.values();
    }

    /** The conditions up to a closing word or bracket, which is not taken. */
    List<SyntaxNode> until(String closer) {
        List<SyntaxNode> conditions = new ArrayList<>();
        while (!in.at(closer)) {
            conditions.add(any());
            in.accept(";");
        }
        return conditions;
    }

    private SyntaxNode any() {
        int start = in.start();
        List<SyntaxNode> parts = new ArrayList<>(List.of(all()));
        while (in.accept("or", "||")) {
            parts.add(all());
        }
        return parts.size() == 1 ? parts.get(0) : in.node(Kind.ANY, "", start, parts);
    }

    private SyntaxNode all() {
        int start = in.start();
        List<SyntaxNode> parts = new ArrayList<>(List.of(single()));
        while (in.accept("and", "&&")) {
            parts.add(single());
        }
        return parts.size() == 1 ? parts.get(0) : in.node(Kind.ALL, "", start, parts);
    }

    private SyntaxNode single() {
        int start = in.start();
        String word = in.peek().text();
        if (in.peek().isWord() && in.peek(1).is(":", ":=")) {
            in.skip(2);
            return drawn(in.node(Kind.BINDING, word, start, in.at("(") ? single() : pattern()));
        }
        if (in.accept("not", "exists")) {
            return in.node(word.equals("not") ? Kind.NONE : Kind.EXISTS, word, start, in.nested(this::single));
        }
        if (in.at("accumulate", "acc", "groupby")) {
            return accumulate();
        }
        if (in.accept("eval")) {
            return in.node(Kind.OTHER, word, start, values.arguments());
        }
        if (in.at("if", "do", "break", "else")) {
            return branch();
        }
        return in.at("(", "forall") ? group() : drawn(pattern());
    }

    private SyntaxNode group() {
        int start = in.start();
        boolean forall = in.accept("forall");
        in.expect("(");
        Kind kind = in.accept("or") ? Kind.ANY : Kind.ALL;
        in.accept("and");
        List<SyntaxNode> parts = until(")");
        in.take();
        return in.node(forall ? Kind.NONE : kind, forall ? "forall" : "", start, parts);
    }

    // The way into a named consequence: if (test) do[name], or a part of that.
    private SyntaxNode branch() {
        int start = in.start();
        String word = in.word();
        List<SyntaxNode> test = word.equals("if") ? values.arguments() : List.of();
        if (word.equals("do") || word.equals("break")) {
            in.skipGroup();
        }
        return in.node(Kind.OTHER, word, start, test);
    }

    private SyntaxNode pattern() {
        int start = in.start();
        if (in.at("/")) {
            return path();
        }
        in.accept("?");
        String type = in.qualifiedName();
        in.expect("(");
        List<SyntaxNode> constraints = new ArrayList<>();
        while (!in.accept(")")) {
            constraints.add(constraint());
            if (!in.accept(",", ";") && !in.at(")")) {
                throw in.unexpected();
            }
        }
        while (in.accept("@")) {
            in.word();
            in.skipGroup();
        }
        return in.node(Kind.PATTERN, type, start, constraints);
    }

    private SyntaxNode constraint() {
        int start = in.start();
        if (!in.peek().isWord() || !in.peek(1).is(":", ":=")) {
            return in.at("/") ? path() : values.expression();
        }
        String name = in.word();
        in.take();
        return in.node(Kind.BINDING, name, start, in.at("/") ? path() : values.expression());
    }

    // An OOPath, as in /runs[gear == 3].
    private SyntaxNode path() {
        int start = in.start();
        while (in.accept("/", "#", ".")) {
            in.word();
            if (in.at("[")) {
                in.skipGroup();
            }
        }
        return in.node(Kind.OTHER, "/", start);
    }

    private SyntaxNode drawn(SyntaxNode pattern) {
        if (!in.accept("from")) {
            return pattern;
        }
        int start = in.start();
        SyntaxNode source;
        if (in.at("accumulate", "acc", "groupby")) {
            source = accumulate();
        } else if (in.accept("collect")) {
            source = in.node(Kind.COLLECT, "", start, group());
        } else if (in.at("entry") && in.peek(1).is("-")) {
            throw new SyntaxException(start, "no fact comes through an entry point", "remove from entry-point");
        } else {
            source = values.expression();
        }
        return in.node(Kind.FROM, "", pattern.start(), pattern, source);
    }

    private SyntaxNode accumulate() {
        int start = in.start();
        String word = in.word().equals("groupby") ? "groupby" : "accumulate";
        in.expect("(");
        int from = in.start();
        List<SyntaxNode> source = new ArrayList<>();
        while (!in.at(";", ",")) {
            source.add(any());
        }
        List<SyntaxNode> parts = new ArrayList<>(List.of(in.node(Kind.ALL, "", from, source)));
        in.take();
        if (word.equals("groupby")) {
            parts.add(constraint());
            in.expect(";");
        }
        while (!in.at(";", ")")) {
            parts.add(gatherer());
            in.accept(",");
        }
        while (in.accept(";", ",") && !in.at(")")) {
            parts.add(values.expression());
        }
        in.expect(")");
        return in.node(Kind.ACCUMULATE, word, start, parts);
    }

    private SyntaxNode gatherer() {
        int start = in.start();
        String word = in.word();
        if (in.accept(":", ":=")) {
            return in.node(Kind.BINDING, word, start, in.nested(this::gatherer));
        }
        boolean inline = List.of("init", "action", "reverse").contains(word);
        return in.node(Kind.GATHERER, word, start, inline ? List.of(statements.block()) : values.arguments());
    }
}
