package org.passby.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.document.ValueType;
import org.passby.facts.Dossier;
import org.passby.input.table.TableLegend;

/** Writes the page of the manual that lists every key. */
final class KeyTables {
    private static final String INTRODUCTION = """
            # Keys of a dossier

            Every key, by section. [The dossier](dossier.md) explains how to write one.

            A number outside *possible* is an error, and one outside *usual* draws a warning. Neither range says what a
            regulation allows. Any list of rows can be a [table](tables.md).

            This page is generated from the `@Key` annotations in `org.passby.facts`, by `%s`.
            """;

    private final StringBuilder page = new StringBuilder();
    private final Map<List<Field>, String> described = new HashMap<>();

    private KeyTables() {}

    static String page(String command) {
        KeyTables tables = new KeyTables();
        tables.page.append(INTRODUCTION.formatted(command));
        tables.describe("", "", Dossier.class);
        return tables.page.toString();
    }

    private void describe(String path, String section, Class<?> type) {
        List<Field> fields = Shape.of(type).fields(section);
        page.append("\n## ")
                .append(path.isEmpty() ? "Top level" : "`" + path + "`")
                .append("\n\n");
        String earlier = described.putIfAbsent(fields, path);
        if (earlier != null) {
            page.append("As `").append(earlier).append("`.\n");
            return;
        }
        page.append("| key | meaning | value | possible | usual |\n|---|---|---|---|---|\n");
        for (Field field : fields) {
            row(
                    field.name(),
                    field.meaning() + (field.required() ? " (required)" : ""),
                    value(field.type()) + (field.unit().isEmpty() ? "" : ", in " + field.unit()),
                    range(field.possible()),
                    range(field.likely()));
        }
        if (path.isEmpty()) {
            row(TableLegend.COLUMNS, TableLegend.COLUMNS_MEANING, "keys with values", "", "");
            row(TableLegend.CELLS, TableLegend.CELLS_MEANING, "keys with values", "", "");
        }
        for (Field field : fields) {
            if (field.type().kind() == ValueType.Kind.RECORD || field.type().isTable()) {
                describe(
                        (path.isEmpty() ? "" : path + ".") + field.name(),
                        field.type().isTable() ? section : field.name(),
                        field.type().type());
            }
        }
    }

    private void row(String key, String... cells) {
        page.append("| `")
                .append(key)
                .append("` | ")
                .append(String.join(" | ", cells))
                .append(" |\n");
    }

    private static String value(ValueType type) {
        if (type.kind() == ValueType.Kind.RECORD) {
            return "a section";
        }
        if (type.kind() == ValueType.Kind.LIST) {
            return type.isTable()
                    ? "a list of rows"
                    : "a list, each " + type.element().describe();
        }
        return type.describe();
    }

    private static String range(Field.Range range) {
        return range == null ? "" : range.describe();
    }
}
