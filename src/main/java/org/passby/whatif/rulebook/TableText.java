package org.passby.whatif.rulebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.passby.facts.Table;
import org.passby.facts.law.TableRow;
import org.passby.page.TextTable;
import org.passby.whatif.TableCell;

/** A table of the law, or the difference between two, in columns. */
final class TableText {
    private TableText() {}

    /** A table as its text prints it. The rows' numbers are those by which cells are set. */
    static TextTable of(Table table, boolean numbered) {
        TextTable grid = headed(table, "r");
        for (int i = 0; i < table.rows().size(); i++) {
            TableRow row = table.rows().get(i);
            add(
                    grid,
                    numbered ? String.valueOf(i + 1) : "",
                    row,
                    row.cells().stream().map(BigDecimal::toPlainString));
        }
        return grid;
    }

    /** The second table with its changed cells marked, and then the rows that only the first has. */
    static TextTable difference(Table before, Table after) {
        TextTable grid = headed(after, "l");
        int columns = after.columns().heads().size();
        for (int i = 0; i < after.rows().size(); i++) {
            int row = i;
            TableRow own = after.rows().get(i);
            boolean added = !hasRow(before, own);
            add(
                    grid,
                    added ? "+" : "",
                    own,
                    IntStream.range(0, columns)
                            .mapToObj(column -> cell(new TableCell(after, row, column), before, added)));
        }
        for (TableRow row : before.rows()) {
            if (!hasRow(after, row)) {
                add(
                        grid,
                        "-",
                        row,
                        Stream.concat(row.cells().stream().map(BigDecimal::toPlainString), Stream.generate(() -> ""))
                                .limit(columns));
            }
        }
        return grid;
    }

    private static String cell(TableCell cell, Table before, boolean inNewRow) {
        String value = cell.value().toPlainString();
        Optional<BigDecimal> old = cell.in(before).map(TableCell::value);
        if (inNewRow
                || old.filter(number -> number.compareTo(cell.value()) == 0).isPresent()) {
            return value;
        }
        return old.map(number -> "[-" + number.toPlainString() + "-]").orElse("") + "{+" + value + "+}";
    }

    private static boolean hasRow(Table table, TableRow row) {
        return table.rows().stream().anyMatch(other -> other.label().equals(row.label()));
    }

    private static TextTable headed(Table table, String marks) {
        List<String> head =
                new ArrayList<>(List.of("", table.name() + (table.unit().isEmpty() ? "" : ", " + table.unit())));
        table.columns().heads().forEach(column -> head.add((table.columns().name() + " " + column).strip()));
        return new TextTable(marks + "l" + "r".repeat(head.size() - 2)).row(head.toArray(String[]::new));
    }

    private static void add(TextTable grid, String mark, TableRow row, Stream<String> cells) {
        grid.row(Stream.concat(Stream.of(mark, row.label()), cells).toArray(String[]::new));
    }
}
