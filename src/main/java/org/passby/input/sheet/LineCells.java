package org.passby.input.sheet;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The cells of a line of text. Each is cut out when it is first asked for, so a column that nobody reads costs little. */
final class LineCells extends AbstractList<SheetCell> implements RandomAccess {
    private final String line;
    private final int[] ends;

    // Two threads may each cut out a cell, which does no harm.
    private final @Nullable SheetCell[] cells;
    private final int size;

    /** Takes the place behind each cell. The blank ones at the end are left out. */
    LineCells(String line, int[] ends) {
        this.line = line;
        this.ends = ends;
        this.cells = new SheetCell[ends.length];
        int filled = ends.length;
        while (filled > 0 && get(filled - 1).isBlank()) {
            filled--;
        }
        this.size = filled;
    }

    @Override
    public SheetCell get(int place) {
        SheetCell cell = cells[place];
        if (cell == null) {
            cell = SheetCell.of(written(place));
            cells[place] = cell;
        }
        return cell;
    }

    @Override
    public int size() {
        return size;
    }

    int letters() {
        return line.length();
    }

    /** A cell's text without its quotes. What follows the closing quote belongs to it. */
    String written(int place) {
        int start = place == 0 ? 0 : ends[place - 1] + 1;
        int end = ends[place];
        while (start < end && Character.isWhitespace(line.charAt(start))) {
            start++;
        }
        if (start == end || line.charAt(start) != '"') {
            return line.substring(start, end);
        }
        int close = line.indexOf('"', start + 1);
        while (close + 1 < end && line.charAt(close + 1) == '"') {
            close = line.indexOf('"', close + 2);
        }
        String quoted = line.substring(start + 1, close).replace("\"\"", "\"");
        return close + 1 == end ? quoted : quoted + line.substring(close + 1, end);
    }
}
