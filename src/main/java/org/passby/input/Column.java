package org.passby.input;

import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Wording;

/**
 * A column of a table.
 *
 * @param header the header as it was written
 * @param field the key that it holds, if it is known
 * @param ignored whether the dossier says to pass over it
 * @param problem why it cannot be read as that key; empty if it can
 */
record Column(int index, String header, @Nullable Field field, boolean ignored, String problem) {
    boolean holds(String key) {
        return field != null && field.name().equals(key);
    }

    Column withProblem(String why) {
        return new Column(index, header, field, ignored, why);
    }

    /** How a message names the column. */
    String label() {
        String written = header.isEmpty() || holds(header) ? "" : " " + Wording.quote(header);
        return "column " + Cell.letters(index) + written
                + (field == null ? "" : " (" + Wording.excerpt(field.name()) + ")");
    }
}
