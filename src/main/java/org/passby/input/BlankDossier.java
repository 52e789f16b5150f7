package org.passby.input;

import java.util.List;
import java.util.StringJoiner;
import org.passby.document.Field;
import org.passby.document.Phrases;

/** Writes a dossier with the keys of some declared sections, each with what it holds and no value. */
public final class BlankDossier {
    private BlankDossier() {}

    /**
     * The dossier as YAML.
     *
     * @param head the lines that come before the sections
     */
    public static String yaml(List<String> head, List<Field> sections) {
        StringBuilder text = new StringBuilder(String.join("\n", head)).append('\n');
        for (Field section : sections) {
            text.append('\n').append(line("", section.name(), section.meaning()));
            for (Field key : keysOf(section)) {
                if (key.type().isTable()) {
                    text.append(line("  ", key.name(), key.meaning() + "; or the path of a table"));
                    keysOf(key)
                            .forEach(column ->
                                    text.append("    # " + column.name() + ": " + oneLine(described(column)) + "\n"));
                    StringJoiner row = new StringJoiner(", ", "    - {", "}\n");
                    keysOf(key).stream().filter(Field::required).forEach(column -> row.add(column.name() + ": null"));
                    text.append(row);
                } else {
                    text.append(line("  ", key.name(), described(key)));
                }
            }
        }
        return text.toString();
    }

    /** The header of a table, as CSV. */
    public static String csv(Field table) {
        return String.join(",", keysOf(table).stream().map(Field::name).toList()) + "\n";
    }

    /** The keys of a section, or the columns of a table. */
    public static List<Field> keysOf(Field part) {
        return part.shape().fields("");
    }

    private static String line(String indent, String key, String remark) {
        return indent + key + ":  # " + oneLine(remark) + "\n";
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+|\\R", " ");
    }

    private static String described(Field key) {
        Field.Range possible = key.possible();
        String expected = !key.among().isEmpty()
                ? Phrases.either(key.among())
                : possible == null ? key.type().element().describe() : possible.describe();
        return key.meaning() + "; " + (key.type().isScalar() ? "" : "a list, each ") + expected
                + (key.unit().isEmpty() ? "" : ", in " + key.unit())
                + (key.required() ? "" : "; optional");
    }
}
