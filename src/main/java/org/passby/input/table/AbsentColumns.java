package org.passby.input.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Phrases;
import org.passby.model.Fault;

/** Finds the keys that {@code columns} expects of a table and that it lacks, as when a header was renamed. */
public final class AbsentColumns {
    private AbsentColumns() {}

    /**
     * Tells of each such key, with a remark that names its header.
     *
     * @param field the key of a name, if it is one for this table
     */
    public static void find(
            HeadedTable table,
            TableHeader header,
            Function<String, @Nullable Field> field,
            BiConsumer<Field, Fault> absent) {
        Map<String, String> byHeader = new TreeMap<>();
        table.legend()
                .columns()
                .forEach((folded, key) -> byHeader.put(table.legend().spelt().getOrDefault(folded, folded), key));
        byHeader.forEach((written, name) -> {
            Field key = field.apply(name);
            if (key != null && !header.has(key.name())) {
                List<String> others = unmapped(table, header);
                String message =
                        "no column is headed " + Phrases.quote(written) + ", which columns maps to " + key.name()
                                + "; if it is now headed otherwise, map that header"
                                + (others.size() == 1 ? ", as in " + TableLegend.columnsLine(others.get(0), name) : "")
                                + ", and if the table does without it, say "
                                + TableLegend.columnsLine(written, TableLegend.IGNORE);
                absent.accept(key, table.about(header.line(), message));
            }
        });
    }

    /** The headers that are not read, and that the dossier does not name. */
    public static List<String> unmapped(HeadedTable table, TableHeader header) {
        return header.columns().stream()
                .filter(column -> column.field() == null)
                .map(TableColumn::header)
                .filter(text -> !text.isEmpty()
                        && !HeaderWords.countsRuns(text)
                        && !table.legend().ignores(text))
                .toList();
    }
}
