package org.passby.whatif.rulebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Table;
import org.passby.facts.law.TableRow;
import org.passby.model.LawBook;
import org.passby.model.ParameterInfo;
import org.passby.model.Phrase;
import org.passby.report.Spelling;

/**
 * The parameters and tables of one rule, with the values that the edition gives them. A value that a manifest has
 * changed is not the one that was audited, so it has no origin.
 */
record Stated(RuleTree tree) {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?");

    /** A number or a day, with its unit. */
    Phrase value(ParameterInfo parameter) {
        List<SyntaxNode> written = naming(parameter.name())
                .flatMap(name -> name.parent().all().stream())
                .toList();
        Phrase value = among(Spelling.value(parameter.value()), written);
        return Phrase.joined(" ", List.of(value, Phrase.of(parameter.unit())));
    }

    /** Some rows of a table. */
    LawBook.Grid grid(Table table, List<TableRow> shown, ToIntFunction<TableRow> inForce) {
        List<SyntaxNode> calls = naming(table.name())
                .map(name -> name.enclosing(Kind.STATEMENT))
                .filter(Objects::nonNull)
                .flatMap(statement -> statement.all().stream())
                .filter(node -> node.is(Kind.CALL, "row") || node.is(Kind.METHOD, "row"))
                .sorted(Comparator.comparingInt(SyntaxNode::end))
                .toList();
        boolean aligned = calls.size() == table.rows().size();
        return new LawBook.Grid(
                table.name().replace('_', ' ') + (table.unit().isEmpty() ? "" : ", " + table.unit()),
                table.columns().heads().stream()
                        .map(head -> (table.columns().name() + " " + head).strip())
                        .toList(),
                shown.stream()
                        .map(row -> row(
                                row,
                                aligned ? calls.get(table.rows().indexOf(row)).arguments() : List.of(),
                                inForce.applyAsInt(row)))
                        .toList());
    }

    private LawBook.Row row(TableRow row, List<SyntaxNode> arguments, int inForce) {
        List<SyntaxNode> cells =
                arguments.stream().filter(node -> node.number() != null).toList();
        int first = cells.size() - row.cells().size();
        List<SyntaxNode> bounds = arguments.stream()
                .filter(node -> cells.indexOf(node) < Math.max(first, 0))
                .flatMap(node -> node.all().stream())
                .toList();
        List<Phrase> label = new ArrayList<>();
        int from = 0;
        for (Matcher number = NUMBER.matcher(row.label()); number.find(); from = number.end()) {
            label.add(Phrase.of(row.label().substring(from, number.start())));
            label.add(among(number.group(), bounds));
        }
        label.add(Phrase.of(row.label().substring(from)));
        return new LawBook.Row(
                Phrase.joined("", label),
                IntStream.range(0, row.cells().size())
                        .mapToObj(at -> among(
                                row.cells().get(at).toPlainString(),
                                first < 0 ? List.of() : cells.get(first + at).all()))
                        .toList(),
                inForce);
    }

    private Stream<SyntaxNode> naming(String name) {
        return tree.root().last().all(Kind.TEXT).stream()
                .filter(text -> text.text().equals(name));
    }

    private Phrase among(String value, List<SyntaxNode> nodes) {
        for (SyntaxNode node : nodes) {
            if (node.is(Kind.TEXT, value)) {
                return Phrase.number(value, tree.originOf(node, value));
            }
            BigDecimal number = node.is(Kind.NUMBER) ? signed(node) : null;
            if (number != null && value.matches("-?\\d+(\\.\\d+)?") && number.compareTo(new BigDecimal(value)) == 0) {
                return Phrase.number(value, tree.originOf(node, RuleTree.written(node)));
            }
        }
        return Phrase.number(value, null);
    }

    private static BigDecimal signed(SyntaxNode number) {
        return Objects.requireNonNull((number.parent().is(Kind.UNARY, "-") ? number.parent() : number).number());
    }
}
