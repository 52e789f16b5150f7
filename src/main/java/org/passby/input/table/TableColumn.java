package org.passby.input.table;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Phrases;
import org.passby.input.sheet.SheetCell;

/**
 * A column of a table.
 *
 * @param header the header as it was written, without a row of units
 * @param field the key that it holds, if it is known
 * @param ignored whether the dossier says to pass over it
 * @param unitStated whether the header names a unit
 * @param problem why it cannot be read as that key; empty if it can
 */
public record TableColumn(
        int index, String header, @Nullable Field field, boolean ignored, boolean unitStated, String problem) {
    boolean holds(String key) {
        return field != null && field.name().equals(key);
    }

    /** The key of a column that is known. */
    public Field key() {
        return Objects.requireNonNull(field);
    }

    TableColumn holding(@Nullable Field other, String why) {
        return new TableColumn(index, header, other, ignored, unitStated, why);
    }

    /** What tells the column from another with the same header, under {@code columns}. */
    String placed() {
        return placed(header, index);
    }

    static String placed(String header, int index) {
        return header + " (column " + SheetCell.letters(index) + ")";
    }

    /** How a message names the column, which lies where the sheet has these letters. */
    String label(String letters) {
        String written = header.isEmpty() || holds(header) ? "" : " " + Phrases.quote(header);
        return "column " + letters + written + (field == null ? "" : " (" + Phrases.excerpt(field.name()) + ")");
    }
}
