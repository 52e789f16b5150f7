package org.passby.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.document.Wording;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * The rows of a text table, or of one sheet of a workbook.
 *
 * @param name the sheet's name; empty for a text table
 * @param defect why not all rows could be read; this matters only if the sheet is used
 */
record Sheet(
        String file,
        String name,
        List<Line> lines,
        @Nullable Fault defect) {
    /** How messages name the sheet. */
    String label() {
        return label(file, name);
    }

    static String label(String file, String name) {
        return name.isEmpty() ? file : file + "#" + Wording.excerpt(name);
    }

    /** Whether separators mark the cells, so that one too many or too few shifts the rest of a row. */
    boolean isDelimited() {
        return name.isEmpty();
    }

    void requireWhole() {
        if (defect != null) {
            throw new BadInputException(List.of(defect));
        }
    }
}
