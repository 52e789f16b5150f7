package org.passby.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.passby.document.BadValueException;
import org.passby.document.Binder;
import org.passby.document.Node;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.input.sheet.SheetCell;

/**
 * A row of a table of vehicles, parted into what makes its kind and what is only its own. No dossier is built for that.
 *
 * @param cells the cells that count, and which of the others are filled
 * @param own the values of those others, by their keys
 */
public record RowKind(String cells, Map<String, Object> own) {
    /** The kind of a row; {@code null} if the row itself, or one of its own cells, draws a fault or a warning. */
    public static @Nullable RowKind of(DataRow row, List<TableColumn> columns, Predicate<String> counts) {
        ReadingNotes remarks = new ReadingNotes("");
        RowReader reader = new RowReader(remarks);
        if (!reader.isReadable(row, columns) || reader.isSetAside(row) || !remarks.isEmpty()) {
            return null;
        }
        StringBuilder cells = new StringBuilder(64).append(row.table().cells().learnt());
        Map<String, Object> own = new HashMap<>();
        for (TableColumn column : columns) {
            SheetCell cell = row.cell(column);
            if (counts.test(column.key().name())) {
                cells.append(cell.text().length()).append(':').append(cell.text());
                cells.append(cell.unit().length()).append(':').append(cell.unit());
                cells.append(cell.kind().name()).append(':');
                continue;
            }
            String text = text(row, column);
            Object value = (text == null || text.isEmpty()) ? text : Binder.withoutRemark(text, column.key());
            if (value == null) {
                return null;
            }
            cells.append(cell.isBlank() ? ' ' : '*').append(value.equals("") ? '-' : '+');
            if (!value.equals("")) {
                own.put(column.key().name(), value);
            }
        }
        return new RowKind(cells.toString(), own);
    }

    private static @Nullable String text(DataRow row, TableColumn column) {
        try {
            Node read = row.table().cells().read(row.cell(column), column.key(), 0);
            return read instanceof Node.Scalar scalar ? Spellings.trim(scalar.text()) : null;
        } catch (BadValueException e) {
            return null;
        }
    }
}
