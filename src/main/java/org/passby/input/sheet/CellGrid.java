package org.passby.input.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.passby.document.Phrases;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * The rows of a text table, or of one sheet of a workbook.
 *
 * @param name the sheet's name; empty for a text table
 * @param defect why not all rows could be read; this matters only if the sheet is used
 * @param comments by the number of their line, and their place in it
 * @param dayZero the day from which its workbook counts dates, if that is known
 * @param turned whether the lines are the sheet's columns, numbered from 1
 * @param part which of the sheet's rows these are
 */
public record CellGrid(
        String file,
        String name,
        List<SheetRow> lines,
        @Nullable Fault defect,
        Hidden hidden,
        Map<Integer, SortedMap<Integer, String>> comments,
        boolean turned,
        @Nullable LocalDate dayZero,
        Part part) {

    /**
     * A stretch of a sheet that is read a little at a time.
     *
     * @param broken the lines in it that could not be cut into cells
     */
    public record Part(boolean first, boolean last, List<Fault> broken) {
        static final Part WHOLE = new Part(true, true, List.of());

        public boolean isWhole() {
            return first && last;
        }
    }

    /** This part of a sheet beneath the lines that head it. */
    public CellGrid under(List<SheetRow> head) {
        List<SheetRow> all = new ArrayList<>(head);
        all.addAll(lines);
        return new CellGrid(file, name, all, defect, hidden, comments, turned, dayZero, part);
    }
    /** What a spreadsheet does not show: the whole sheet, or rows and columns by their numbers from 1. */
    public record Hidden(boolean sheet, BitSet rows, BitSet columns) {}

    /** How messages name the sheet. */
    public String label() {
        return label(file, name);
    }

    static String label(String file, String name) {
        return name.isEmpty() ? file : file + "#" + Phrases.excerpt(name);
    }

    /** Whether separators mark the cells, so that one too many or too few shifts the rest of a row. */
    public boolean isDelimited() {
        return name.isEmpty();
    }

    public void requireWhole() {
        if (defect != null) {
            throw new BadInputException(List.of(defect));
        }
    }

    /** Refuses a sheet of which only a part is at hand. */
    public void requireHeld() {
        if (!part.isWhole()) {
            throw new BadInputException(
                    label(), "a table of runs has more than the limit of 250,000 rows or 1,800,000 cells");
        }
        requireWhole();
    }

    public boolean isHidden(SheetRow line) {
        return (turned ? hidden.columns() : hidden.rows()).get(line.number());
    }

    /** Whether a place is hidden in every line. */
    public boolean isHidden(int place) {
        return (turned ? hidden.rows() : hidden.columns()).get(place + 1);
    }

    /** The comments on a line's cells, by their places. */
    public SortedMap<Integer, String> commentsOn(SheetRow line) {
        return comments.getOrDefault(line.number(), Collections.emptySortedMap());
    }

    /** This sheet as one that was asked for, though it may be hidden. */
    CellGrid shown() {
        return new CellGrid(
                file,
                name,
                lines,
                defect,
                new Hidden(false, hidden.rows(), hidden.columns()),
                comments,
                turned,
                dayZero,
                part);
    }

    /** The sheet's own row, from 1, of a place in a line. */
    public int row(SheetRow line, int place) {
        return turned ? place + 1 : line.number();
    }

    /** The sheet's own column, from 0, of a place in a line. */
    public int column(SheetRow line, int place) {
        return turned ? line.number() - 1 : place;
    }

    /** The sheet with its columns for lines. */
    public CellGrid turn() {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<SheetRow> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            List<SheetCell> cells = new ArrayList<>();
            for (SheetRow line : lines) {
                if (!line.cell(column).shown().isBlank()) {
                    cells.addAll(Collections.nCopies(line.number() - 1 - cells.size(), SheetCell.BLANK));
                    cells.add(line.cell(column));
                }
            }
            if (!cells.stream().allMatch(SheetCell::isDecoration)) {
                columns.add(new SheetRow(column + 1, cells, cells.size()));
            }
        }
        Map<Integer, SortedMap<Integer, String>> across = new HashMap<>();
        comments.forEach((row, texts) -> texts.forEach((column, text) ->
                across.computeIfAbsent(column + 1, key -> new TreeMap<>()).put(row - 1, text)));
        return new CellGrid(file, name, columns, defect, hidden, across, true, dayZero, part);
    }
}
