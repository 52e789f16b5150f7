package org.passby.page;

import java.util.ArrayList;
import java.util.List;

/** Columns of text for a {@link TextPage}. The last column wraps; the others are as wide as their widest cell. */
public final class TextTable {
    private static final String GAP = "  ";

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** A table with one letter for each column: {@code l} for flush left, {@code r} for flush right. */
    public TextTable(String alignment) {
        this.alignment = alignment;
    }

    /** Adds a row, which may be the header. */
    public TextTable row(String... cells) {
        if (cells.length != alignment.length()) {
            throw new IllegalArgumentException(cells.length + " cells for the columns " + alignment);
        }
        List<String> row = new ArrayList<>(cells.length);
        for (String cell : cells) {
            row.add(SafeText.line(cell));
        }
        rows.add(row);
        return this;
    }

    public List<String> lines(int width) {
        int last = alignment.length() - 1;
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column <= last; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder start = new StringBuilder();
            for (int column = 0; column < last; column++) {
                start.append(padded(row.get(column), column, widths[column])).append(GAP);
            }
            String lead = start.toString();
            for (String part : TextPage.wrap(row.get(last), width - lead.length())) {
                lines.add((lead + padded(part, last, widths[last])).stripTrailing());
                lead = " ".repeat(lead.length());
            }
        }
        return lines;
    }

    private String padded(String cell, int column, int width) {
        String padding = " ".repeat(width - cell.length());
        return alignment.charAt(column) == 'r' ? padding + cell : cell + padding;
    }
}
