package org.passby.whatif.proposal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.page.Style;
import org.passby.page.Words;

/**
 * A number or a day that a draft changes, brings in or takes out.
 *
 * @param label what a reader calls it; empty for a number in a rule's logic
 * @param line where the old value stands in its file, or the cell that a new one follows; 0 if that is not known
 * @param fromEnd for a table's cell, how many cells follow it in its row; else -1
 */
record ValueChange(
        String label, @Nullable Object before, @Nullable Object after, String unit, int line, int fromEnd) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    /** A value as a regulation writes it. */
    static String written(@Nullable Object value) {
        if (value instanceof LocalDate day) {
            return DAY.format(day);
        }
        return value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
    }

    /** The old value struck out and the new one marked, with the label and the unit. */
    Words marked() {
        return Words.joined(
                " ",
                List.of(
                        label.isEmpty() ? "" : label + ":",
                        Style.REMOVED.on(written(before)),
                        Style.ADDED.on(written(after)),
                        unit));
    }
}
