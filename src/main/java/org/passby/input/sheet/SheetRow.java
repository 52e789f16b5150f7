package org.passby.input.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row of a table that is not empty.
 *
 * @param number its row or line, from 1
 * @param cells its cells, up to the last that shows something
 * @param width how many cells were written, the empty ones at its end included
 */
public record SheetRow(int number, List<SheetCell> cells, int width) {
    /** Those of a sheet's lines whose numbers lie between two. */
    public static List<SheetRow> between(List<SheetRow> lines, int first, int last) {
        int from = place(lines, first);
        int to = place(lines, last);
        int start = from < 0 ? -from - 1 : from;
        return lines.subList(start, Math.max(start, to < 0 ? -to - 1 : to + 1));
    }

    private static int place(List<SheetRow> lines, int number) {
        return Collections.binarySearch(
                lines, new SheetRow(number, List.of(), 0), Comparator.comparingInt(SheetRow::number));
    }

    public SheetCell cell(int column) {
        return (column >= 0 && column < cells.size()) ? cells.get(column) : SheetCell.BLANK;
    }

    /** The place of the first cell that holds something. */
    public int start() {
        int start = 0;
        while (start < cells.size() && cells.get(start).isBlank()) {
            start++;
        }
        return start;
    }

    /** Whether the row is empty, or only draws a line. */
    boolean isDecoration() {
        for (SheetCell cell : cells) {
            if (!cell.isDecoration()) {
                return false;
            }
        }
        return true;
    }

    /** How long its cells are together. */
    public int letters() {
        return cells instanceof LineCells line
                ? line.letters()
                : cells.stream().mapToInt(cell -> cell.text().length()).sum();
    }

    public boolean hasNumber() {
        return cells.stream().anyMatch(SheetCell::isNumeric);
    }

    /** The row's texts, one after another. */
    public String text() {
        return cells.stream()
                .filter(cell -> !cell.isBlank())
                .map(SheetCell::text)
                .collect(Collectors.joining(" "));
    }
}
