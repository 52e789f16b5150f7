package org.passby.input.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Nearest;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Numbers;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.document.StandardText;
import org.passby.model.Fault;

/**
 * How a dossier says that its tables are to be read: its {@code columns} and {@code cells}.
 *
 * @param columns the key of each header, by the header's {@linkplain #fold folded} text
 * @param spelt each header as the dossier writes it, by its folded text
 * @param cells for a key, the value that each {@linkplain #word word} stands for; an empty one states nothing
 */
public record TableLegend(
        TableKeys keys,
        Map<String, String> columns,
        Map<String, String> spelt,
        Map<String, Map<String, String>> cells) {
    public static final String COLUMNS = "columns";
    public static final String COLUMNS_MEANING =
            "for tables: a header, and the key that its column holds, or ignore; * stands for all other headers";
    public static final String CELLS = "cells";
    public static final String CELLS_MEANING =
            "for tables: a key, and the values that its cells' own words stand for; null is not stated";
    public static final String IGNORE = "ignore";

    private static final String OTHERS = "*";

    /** The legend of a dossier that has none. */
    public static TableLegend none(TableKeys keys) {
        return new TableLegend(keys, Map.of(), Map.of(), Map.of());
    }

    /** This legend with what a dossier adds to it or changes in it. */
    public TableLegend under(Node.Mapping dossier, ReadingNotes remarks) {
        TableKeys meant = keys.under(dossier);
        if (dossier.get(COLUMNS) == null && dossier.get(CELLS) == null) {
            return meant == keys ? this : new TableLegend(meant, columns, spelt, cells);
        }
        Map<String, String> allColumns = new HashMap<>(columns);
        Map<String, String> allSpelt = new HashMap<>(spelt);
        List<Node.Entry> mapped = entries(dossier.get(COLUMNS), COLUMNS, "Mic 1: left", remarks);
        allColumns.putAll(readColumns(mapped, remarks));
        mapped.forEach(entry -> allSpelt.put(fold(entry.key()), entry.key()));
        Map<String, Map<String, String>> allCells = new HashMap<>(cells);
        for (Node.Entry entry : entries(dossier.get(CELLS), CELLS, "test: {Acc.: wot}", remarks)) {
            String place = CELLS + "." + Phrases.excerpt(entry.key());
            if (!keys.has(entry.key())) {
                fault(entry, place, "unknown key" + hint(entry.key(), remarks), remarks);
            }
            Map<String, String> words = new HashMap<>(allCells.getOrDefault(entry.key(), Map.of()));
            words.putAll(readWords(entries(entry.value(), place, "Acc.: wot", remarks), place, remarks));
            allCells.put(entry.key(), words);
            Field inSection = keys.ofDossier().field(entry.key());
            if (inSection != null) {
                allCells.put(inSection.name(), words);
            }
        }
        return new TableLegend(meant, allColumns, allSpelt, allCells);
    }

    private Map<String, String> readColumns(List<Node.Entry> entries, ReadingNotes remarks) {
        Map<String, String> read = new HashMap<>();
        for (Node.Entry entry : entries) {
            String key = entry.value() instanceof Node.Scalar scalar ? Spellings.trim(scalar.text()) : "";
            String header = fold(entry.key());
            String place = COLUMNS + "." + Phrases.excerpt(entry.key());
            if (!key.equals(IGNORE) && header.equals(OTHERS)) {
                fault(entry, place, "expected ignore, found " + Phrases.quote(key), remarks);
            } else if (!key.equals(IGNORE) && !keys.has(key)) {
                String expected = "expected a key or ignore, as in Mic 1: left, found ";
                fault(entry, place, expected + Phrases.quote(key) + hint(key, remarks), remarks);
            } else if (read.put(header, key) != null) {
                fault(entry, place, "the key is repeated", remarks);
            }
        }
        return read;
    }

    private static Map<String, String> readWords(List<Node.Entry> entries, String place, ReadingNotes remarks) {
        Map<String, String> read = new HashMap<>();
        for (Node.Entry entry : entries) {
            String inner = place + "." + Phrases.excerpt(entry.key());
            if (!(entry.value() instanceof Node.Scalar value)) {
                fault(entry, inner, "expected one value, or null", remarks);
            } else if (!value.text().equals(read.computeIfAbsent(word(entry.key()), unused -> value.text()))) {
                fault(entry, inner, "the word is repeated, with another value", remarks);
            }
        }
        return read;
    }

    private static List<Node.Entry> entries(@Nullable Node node, String place, String example, ReadingNotes remarks) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (node != null && Nodes.isStated(node)) {
            remarks.fault(
                    new Fault(remarks.file(), node.line(), place, "expected keys with values, such as " + example));
        }
        return List.of();
    }

    private String hint(String key, ReadingNotes remarks) {
        if (remarks.isFull()) {
            return "";
        }
        Set<String> known = keys.names();
        known.add(IGNORE);
        return Nearest.hint(key, known);
    }

    private static void fault(Node.Entry entry, String place, String message, ReadingNotes remarks) {
        remarks.fault(new Fault(remarks.file(), entry.line(), place, message));
    }

    /** The line of a dossier that maps a header, or the text of a note, or a sheet's name. */
    public static String columnsLine(String header, String key) {
        return COLUMNS + ": {" + StandardText.yaml(Phrases.excerpt(header)) + ": " + key + "}";
    }

    /** The line of a dossier that gives a cell's text a value. */
    static String cellsLine(String key, String text, String value) {
        return CELLS + ": {" + key + ": {" + StandardText.yaml(Phrases.excerpt(text)) + ": " + value + "}}";
    }

    /** Whether a header, the text of a note, or a sheet's name is mapped to {@code ignore}. */
    public boolean ignores(String text) {
        return !columns.isEmpty()
                && (IGNORE.equals(columns.get(fold(text))) || IGNORE.equals(columns.get(fold(Phrases.excerpt(text)))));
    }

    /** Whether a text that starts so may be one that it {@link #ignores}. */
    boolean mayIgnore(String start) {
        String folded = null;
        for (Map.Entry<String, String> column : columns.entrySet()) {
            if (column.getValue().equals(IGNORE) && !column.getKey().equals(OTHERS)) {
                folded = folded == null ? Spellings.folded(start) : folded;
                if (column.getKey().startsWith(folded) || folded.startsWith(column.getKey())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether every column that is not mapped is to be passed over. */
    boolean ignoresOthers() {
        return columns.containsKey(OTHERS);
    }

    /** The value that a cell's text stands for under a key; {@code null} if the legend does not say. */
    @Nullable
    String meaning(String key, String text) {
        Map<String, String> words = cells.get(key);
        return words == null ? null : words.get(word(text));
    }

    /** A header without its letter case and punctuation, unless punctuation is all it has. */
    static String fold(String header) {
        String folded = Spellings.folded(header);
        return folded.isEmpty() ? Spellings.trim(header) : folded;
    }

    /** A cell's text in plain type and lower case. A workbook keeps 0 where its export has 0.0, so a number goes by its value. */
    private static String word(String text) {
        String word = Spellings.trim(text);
        boolean numeric = !word.isEmpty() && (word.charAt(0) == '-' || Character.isDigit(word.charAt(0)));
        BigDecimal number = numeric ? Numbers.orNull(word) : null;
        return number == null
                ? Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)
                : number.toPlainString();
    }
}
