package org.passby.page;

import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Writes a table for a spreadsheet, whole or row by row. No cell is a formula. */
public record CsvWriter<T>(Grid<T> table) {
    private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?");

    /** The headings, and a row for each of the table's items. */
    public String whole() {
        StringBuilder csv = new StringBuilder(header());
        table.items.forEach(item -> csv.append(row(item)));
        return csv.toString();
    }

    /** The row of headings. */
    public String header() {
        return line(Grid.Column::heading);
    }

    /** The row of one item. */
    public String row(T item) {
        return line(column -> column.cell().apply(item));
    }

    /** A row that is empty but for the cells under some headings. */
    public String sparseRow(Map<String, String> cells) {
        return line(column -> cells.getOrDefault(column.heading().toString(), ""));
    }

    private String line(Function<Grid.Column<T>, CharSequence> content) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Grid.Column<T> column : table.columns) {
            String cell = content.apply(column).toString();
            boolean negative =
                    column.kind() == Grid.Kind.NUMBER && NEGATIVE.matcher(cell).matches();
            line.add(negative ? cell : SafeText.csvCell(cell));
        }
        return line.toString();
    }
}
