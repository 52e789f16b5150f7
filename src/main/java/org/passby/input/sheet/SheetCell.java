package org.passby.input.sheet;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Documents;
import org.passby.document.Spellings;

/**
 * One cell of a table, without the spaces around it.
 *
 * @param unit the words that its format shows beside a number
 * @param sources the cells of its sheet that its formula refers to
 * @param merged for a cell that a merge covers, and that is itself blank, the cell that is shown in its place
 */
public record SheetCell(
        String text,
        Kind kind,
        String unit,
        Set<CellMark> marks,
        List<CellRange> sources,
        @Nullable Anchor merged) {
    public static final SheetCell BLANK = new SheetCell("", Kind.TEXT);

    /** What a spreadsheet knows of a cell's value beside its text. */
    public enum Kind {
        TEXT,
        /** A workbook's number, whose point is a decimal point whatever its neighbours use. */
        NUMBER,
        /** A time of day or a duration, as hours, minutes and seconds. */
        TIME,
        /** A formula for which the workbook holds no value. */
        UNSAVED,
        /** A spreadsheet's error, such as {@code #DIV/0!}. */
        ERROR
    }

    /** The top left cell of a merge, with its row from 1 and its column from 0. */
    public record Anchor(SheetCell cell, int row, int column) {}

    public SheetCell(String text, Kind kind) {
        this(text, kind, "", Set.of(), List.of(), null);
    }

    /** A cell of text. */
    public static SheetCell of(String text) {
        String trimmed = Spellings.trim(text);
        return trimmed.isEmpty() ? BLANK : new SheetCell(trimmed, Kind.TEXT);
    }

    /** A cell that a merge covers. */
    static SheetCell under(Anchor anchor) {
        return new SheetCell("", Kind.TEXT, "", Set.of(), List.of(), anchor);
    }

    SheetCell with(Set<CellMark> more) {
        return (more.isEmpty() || isBlank())
                ? this
                : new SheetCell(text, kind, unit, CellMark.both(marks, more), sources, merged);
    }

    SheetCell workedOutFrom(List<CellRange> cells) {
        return cells.isEmpty() ? this : new SheetCell(text, kind, unit, marks, cells, merged);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** The cell that a spreadsheet shows in this place. */
    public SheetCell shown() {
        return merged == null ? this : merged.cell();
    }

    /** Whether the cell holds digits, and nothing but what numbers are written with. */
    public boolean isNumeric() {
        boolean digit = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            digit |= Character.isDigit(next);
            if (!Character.isDigit(next) && ".,-−+'’ \u00A0\u202F．".indexOf(next) < 0) {
                return false;
            }
        }
        return digit;
    }

    /** Whether the cell is blank, or only draws a line, or is the fence around a table that was copied from a chat. */
    boolean isDecoration() {
        for (int i = 0; i < text.length(); i++) {
            if ("-–—_=".indexOf(text.charAt(i)) < 0) {
                return Documents.isFence(text);
            }
        }
        return true;
    }

    /** A column's name in a spreadsheet: A for 0, AA for 26. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
