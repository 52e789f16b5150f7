package org.passby.input;

import java.math.MathContext;
import org.passby.document.Words;

/** One cell of a table, without the spaces around it. */
record Cell(String text, Kind kind) {
    /** The digits that a spreadsheet shows. It stores and exports 69.2 as 69.199999999999989 after a calculation. */
    static final MathContext SHOWN = new MathContext(15);

    static final Cell BLANK = new Cell("", Kind.TEXT);

    enum Kind {
        TEXT,
        /** A workbook's number, whose point is a decimal point whatever its neighbours use. */
        NUMBER,
        /** A formula for which the workbook holds no value. */
        UNSAVED,
        /** An empty cell that a spreadsheet shows as one with the cell above it. */
        MERGED,
        /** A spreadsheet's error, such as {@code #DIV/0!}. */
        ERROR
    }

    static Cell of(String text) {
        String trimmed = Words.trim(text);
        return trimmed.isEmpty() ? BLANK : new Cell(trimmed, Kind.TEXT);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    /** Whether the cell is blank, or only draws a line. */
    boolean isDecoration() {
        return text.chars().allMatch(letter -> "-–—_=".indexOf(letter) >= 0);
    }

    /** A column's name in a spreadsheet: A for 0, AA for 26. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
