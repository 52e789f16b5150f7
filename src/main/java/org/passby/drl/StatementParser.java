package org.passby.drl;

import java.util.ArrayList;
import java.util.List;

/** Parses what stands after {@code then}: Java's statements, whose semicolon may be left out at the end of a line. */
final class StatementParser {
    private final Cursor in;
    private final ExpressionParser values;

    StatementParser(Cursor in) {
        this.in = in;
        this.values = new ExpressionParser(in, this::block);
    }

    ExpressionParser values() {
        return values;
    }

    /** The statements in the braces or brackets that open here. */
    SyntaxNode block() {
        int start = in.start();
        String closer = Lexer.CLOSERS.getOrDefault(in.take().text(), "");
        List<SyntaxNode> statements = new ArrayList<>();
        while (!in.accept(closer)) {
            statements.add(statement());
        }
        return in.node(Kind.BLOCK, "", start, statements);
    }

    SyntaxNode statement() {
        int start = in.start();
        String keyword = in.peek().text();
        return switch (keyword) {
            case "{" -> block();
            case "if", "while", "switch", "for", "do", "try", "synchronized" -> in.nested(this::control);
            case "case", "default" -> {
                while (!in.accept(":", "->")) {
                    in.skipGroup();
                }
                yield in.node(Kind.OTHER, keyword, start);
            }
            case "then", "modify", "with" -> {
                // A named consequence, or a block of changes to a fact.
                in.take();
                in.skipGroup();
                if (in.at("{")) {
                    in.skipGroup();
                }
                yield in.node(Kind.OTHER, keyword, start);
            }
            default -> simple();
        };
    }

    private SyntaxNode simple() {
        int start = in.start();
        String keyword = in.at("return", "throw", "break", "continue", "assert") ? in.word() : "";
        boolean empty = in.at(";", "}") || (!keyword.isEmpty() && in.peek().startsLine());
        List<SyntaxNode> parts = empty ? List.of() : declaratorsOrValue();
        if (!in.accept(";") && !in.peek().startsLine() && !in.at("}", ")", "end")) {
            throw in.unexpected();
        }
        return in.node(Kind.STATEMENT, keyword, start, parts);
    }

    private List<SyntaxNode> declaratorsOrValue() {
        in.accept("final");
        int start = in.start();
        int name = in.afterType(0);
        if (name == 0
                || in.at("new")
                || !in.peek(name).isWord()
                || !in.peek(name + 1).is("=", ";", ":", ",")) {
            return List.of(values.expression());
        }
        List<SyntaxNode> declarators = new ArrayList<>();
        SyntaxNode type = in.type();
        while (true) {
            String variable = in.word();
            List<SyntaxNode> parts = in.accept("=") ? List.of(type, values.expression()) : List.of(type);
            declarators.add(in.node(Kind.DECLARATOR, variable, start, parts));
            if (!in.accept(",")) {
                return declarators;
            }
            start = in.start();
            type = in.node(Kind.TYPE, type.text(), start);
        }
    }

    private SyntaxNode control() {
        int start = in.start();
        String keyword = in.word();
        List<SyntaxNode> parts = new ArrayList<>();
        if (!keyword.equals("do")) {
            addHeader(parts);
        }
        parts.add(statement());
        if (keyword.equals("if") && in.accept("else")) {
            parts.add(statement());
        }
        if (keyword.equals("do")) {
            in.expect("while");
            addHeader(parts);
            in.accept(";");
        }
        while (keyword.equals("try") && in.accept("catch", "finally")) {
            if (in.accept("(")) {
                int from = in.start();
                SyntaxNode type = in.type();
                while (!in.peek(1).is(")")) {
                    in.take();
                }
                parts.add(in.node(Kind.DECLARATOR, in.word(), from, type));
                in.expect(")");
            }
            parts.add(block());
        }
        return in.node(Kind.CONTROL, keyword, start, parts);
    }

    private void addHeader(List<SyntaxNode> parts) {
        if (!in.accept("(")) {
            return;
        }
        while (!in.accept(")")) {
            if (in.peek().isWord() && in.peek(1).is(":")) {
                int start = in.start();
                SyntaxNode type = in.node(Kind.TYPE, "var", start);
                parts.add(in.node(Kind.DECLARATOR, in.word(), start, type));
            } else if (!in.accept(";", ":", ",")) {
                parts.addAll(declaratorsOrValue());
            }
        }
    }
}
