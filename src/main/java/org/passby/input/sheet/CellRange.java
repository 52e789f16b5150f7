package org.passby.input.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells, with its rows from 1 and its columns from 0. */
public record CellRange(int top, int left, int bottom, int right) {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{0,3})(\\d{0,7})(?::([A-Z]{0,3})(\\d{0,7}))?");

    /** The range that a text such as {@code A1:B2}, {@code $A$1} or {@code A:B} names, if it names one. */
    static @Nullable CellRange of(String text) {
        Matcher range = RANGE.matcher(text.replace("$", ""));
        if (text.isEmpty() || !range.matches()) {
            return null;
        }
        int last = range.group(3) == null ? 1 : 3;
        int top = row(range.group(2), 1);
        int bottom = row(range.group(last + 1), Integer.MAX_VALUE);
        int left = Math.max(0, column(range.group(1)));
        int right = range.group(last).isEmpty() ? SheetCapacity.COLUMNS : column(range.group(last));
        return new CellRange(
                Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
    }

    private static int row(String digits, int otherwise) {
        return digits.isEmpty() ? otherwise : Integer.parseInt(digits);
    }

    /** The column of an address such as {@code C4}; one beyond the last if no sheet has it. */
    static int column(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            number = Math.min(
                    26 * number + Character.toUpperCase(address.charAt(i)) - 'A' + 1, SheetCapacity.COLUMNS + 1);
        }
        return number - 1;
    }

    /** The range in a sheet that has its columns for rows. */
    public CellRange turn() {
        return new CellRange(left + 1, top - 1, right + 1, bottom - 1);
    }
}
