package org.passby.drl;

import java.util.ArrayList;
import java.util.List;

/** Parses a rule file: its rules, and whatever it imports and declares beside them. */
final class FileParser {
    private static final String SHAPE = "a rule reads: rule \"Name\" … when … then … end";

    private final Cursor in;
    private final StatementParser statements;
    private final ConditionParser conditions;

    FileParser(List<Token> tokens) {
        this.in = new Cursor(tokens);
        this.statements = new StatementParser(in);
        this.conditions = new ConditionParser(in, statements);
    }

    SyntaxNode file() {
        List<SyntaxNode> parts = new ArrayList<>();
        while (!in.atEnd()) {
            in.advise(SHAPE);
            if (in.at("@")) {
                parts.add(heading(parts));
            } else if (!in.accept(";")) {
                parts.add(item());
            }
        }
        return in.node(Kind.FILE, "", 0, parts);
    }

    private SyntaxNode heading(List<SyntaxNode> above) {
        SyntaxNode note = note();
        if (!note.is(Kind.NOTE, "clause", "evidence")
                || above.stream().anyMatch(item -> item.is(Kind.RULE) || item.is(Kind.NOTE, note.text()))) {
            throw new SyntaxException(
                    note.start(),
                    "this note belongs to no rule",
                    "put it below a rule's name; only one @clause and one @evidence can stand above the first rule");
        }
        return note;
    }

    private SyntaxNode item() {
        int start = in.start();
        if (in.at("dialect")) {
            return attribute();
        }
        if (!in.at("rule", "package", "import", "global", "function", "declare", "query")) {
            throw in.at("when", "then")
                    ? new SyntaxException(start, "this " + in.peek().text() + " belongs to no rule", SHAPE)
                    : in.unexpected();
        }
        return switch (in.word()) {
            case "package" -> {
                in.qualifiedName();
                in.accept(";");
                yield in.node(Kind.PACKAGE, "", start);
            }
            case "import" -> imported(start);
            case "global" -> declarator(start);
            case "function" -> function(start);
            case "declare" -> declaration(start);
            case "query" -> query(start);
            default -> rule(start);
        };
    }

    private SyntaxNode imported(int start) {
        if (in.accept("accumulate", "acc")) {
            in.qualifiedName();
            return in.node(Kind.FUNCTION, in.word(), start);
        }
        Kind kind = in.accept("static", "function") ? Kind.STATIC_IMPORT : Kind.IMPORT;
        return in.node(kind, in.qualifiedName(), start);
    }

    private SyntaxNode declarator(int start) {
        SyntaxNode type = in.peek(in.afterType(0)).isWord() ? in.type() : in.node(Kind.TYPE, "var", start);
        return in.node(Kind.DECLARATOR, in.word(), start, type);
    }

    private SyntaxNode function(int start) {
        SyntaxNode head = declarator(in.start());
        while (!in.at("{")) {
            in.skipGroup();
        }
        in.skipGroup();
        return in.node(Kind.FUNCTION, head.text(), start, head.parts());
    }

    private SyntaxNode declaration(int start) {
        in.accept("enum", "trait", "type");
        String name = in.qualifiedName();
        List<SyntaxNode> fields = new ArrayList<>();
        while (!in.accept("end")) {
            if (in.peek().isWord() && in.peek(1).is(":")) {
                int from = in.start();
                String field = in.word();
                in.take();
                fields.add(in.node(Kind.DECLARATOR, field, from, in.type()));
            } else {
                in.skipGroup();
            }
        }
        return in.node(Kind.DECLARE, name, start, fields);
    }

    private SyntaxNode query(int start) {
        String name =
                in.peek().isWord() ? in.word() : statements.values().literal().text();
        List<SyntaxNode> parts = new ArrayList<>();
        if (in.at("(") && !in.peek().startsLine()) {
            while (in.accept("(", ",") && !in.at(")")) {
                parts.add(declarator(in.start()));
            }
            in.expect(")");
        }
        parts.add(in.node(Kind.WHEN, "", in.start(), conditions.until("end")));
        in.take();
        return in.node(Kind.QUERY, name, start, parts);
    }

    private SyntaxNode rule(int start) {
        if (!in.peek().text().startsWith("\"")) {
            throw new SyntaxException(start, "a rule's name stands in double quotes", SHAPE);
        }
        String name = statements.values().literal().text();
        requireAhead("when", "rule", start);
        List<SyntaxNode> parts = new ArrayList<>();
        if (in.at("extends")) {
            int link = in.take().start();
            if (!in.peek().text().startsWith("\"")) {
                throw new SyntaxException(link, "a rule's name stands in double quotes", SHAPE);
            }
            parts.add(in.node(Kind.EXTENDS, "extends", link, statements.values().literal()));
        }
        while (!in.at("when")) {
            parts.add(in.at("@") ? note() : attribute());
        }
        int when = in.take().start();
        in.accept(":");
        requireAhead("then", "when", when);
        in.advise("commas go between the tests inside a pattern's brackets, and nothing goes between patterns");
        parts.add(in.node(Kind.WHEN, "", when, conditions.until("then")));
        int then = in.take().start();
        requireAhead("end", "then", then);
        in.advise("look for a missing value, comma or semicolon");
        List<SyntaxNode> actions = new ArrayList<>();
        while (!in.at("end")) {
            actions.add(statements.statement());
        }
        parts.add(in.node(Kind.THEN, "", then, actions));
        in.take();
        return in.node(Kind.RULE, name, start, parts);
    }

    private void requireAhead(String keyword, String previous, int position) {
        int ahead = 0;
        while (!in.peek(ahead).is("rule", "when", "then", "end", "")
                || in.peek(ahead - 1).is(".")
                || in.peek(ahead + 1).is("[")) {
            ahead = in.after(ahead);
        }
        if (!in.peek(ahead).is(keyword)) {
            throw new SyntaxException(position, "this " + previous + " is not followed by " + keyword, SHAPE);
        }
    }

    private SyntaxNode note() {
        int start = in.take().start();
        if (!in.peek().isWord()
                || !in.peek(1).is("(")
                || !in.peek(2).text().startsWith("\"")
                || !in.peek(3).is(")")) {
            throw new SyntaxException(
                    start, "this note cannot be read", "write it as @says(\"One text in double quotes.\")");
        }
        String name = in.word();
        in.take();
        String quoted = in.take().text();
        String said = quoted.substring(1, quoted.length() - 1).replace("\\\"", "\"");
        SyntaxNode text = in.node(Kind.TEXT, said, in.peek(-1).start());
        in.take();
        return in.node(Kind.NOTE, name, start, text);
    }

    private SyntaxNode attribute() {
        int start = in.start();
        StringBuilder name = new StringBuilder(in.word());
        while (in.at("-") && in.peek(1).isWord()) {
            name.append(in.take().text()).append(in.word());
        }
        List<SyntaxNode> value = new ArrayList<>();
        in.accept("-");
        if (in.at("(", "true", "false")) {
            in.skipGroup();
        } else if (!in.peek().isWord() && in.peek().sort() != Token.Sort.SIGN) {
            value.add(statements.values().literal());
        }
        in.accept(",", ";");
        return in.node(Kind.ATTRIBUTE, name.toString(), start, value);
    }
}
