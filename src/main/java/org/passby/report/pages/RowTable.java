package org.passby.report.pages;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Keys;
import org.passby.facts.Row;
import org.passby.page.Block;
import org.passby.page.Grid;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.KeyLabels;
import org.passby.report.RowFates;

/** A list of runs or readings as a table, with those that counted marked. */
final class RowTable {
    private static final int MOST_COLUMNS = 12;

    private RowTable() {}

    /** One table, or two where so much was worked out for each row that one would be wider than a page. */
    static List<Block> of(String caption, List<Row> rows, RowFates fates, Prose prose) {
        Set<String> stated = new HashSet<>();
        Set<String> quantities = new TreeSet<>();
        for (Row row : rows) {
            stated.addAll(Keys.stated((Record) row).keySet());
            quantities.addAll(fates.worked(row).keySet());
        }
        List<String> keys = KeyLabels.labels((Record) rows.get(0)).keySet().stream()
                .filter(stated::contains)
                .toList();
        keys.forEach(key -> quantities.remove(KeyLabels.name((Record) rows.get(0), key)));
        if (quantities.isEmpty() || keys.size() + quantities.size() <= MOST_COLUMNS) {
            return List.of(table(caption, rows, keys, quantities, fates, prose));
        }
        List<Row> worked =
                rows.stream().filter(row -> !fates.worked(row).isEmpty()).toList();
        return List.of(
                table(caption, rows, keys, Set.of(), fates, prose),
                table("What was worked out for each row", worked, List.of(), quantities, fates, prose));
    }

    private static Block table(
            String caption, List<Row> rows, List<String> keys, Set<String> quantities, RowFates fates, Prose prose) {
        boolean used = rows.stream().anyMatch(row -> keys.stream().anyMatch(key -> fates.counted(row, key)));
        Grid<Row> table = new Grid<>("runs", rows)
                .caption(caption
                        + (rows.stream().anyMatch(fates::counted) ? ". ● marks those that counted" : "")
                        + (used ? ", bold the levels used." : "."))
                .rows(row -> fates.counted(row) ? "counted" : fates.remark(row).isEmpty() ? "" : "omitted")
                .label("", row -> fates.counted(row) ? "●" : "")
                .number("no.", row -> String.valueOf(row.number()));
        Map<Row, Map<String, Object>> stated = new IdentityHashMap<>();
        rows.forEach(row -> stated.put(row, Keys.stated((Record) row)));
        Record sample = (Record) rows.get(0);
        for (String key : keys) {

            int decimals = stated.values().stream()
                    .mapToInt(values -> values.get(key) instanceof BigDecimal number ? number.scale() : 0)
                    .max()
                    .orElse(0);
            table.number(
                    heading(KeyLabels.name(sample, key), KeyLabels.unit(sample, key)),
                    row -> (fates.counted(row, key) ? Style.STRONG : Style.PLAIN)
                            .on(cell(stated.getOrDefault(row, Map.of()).get(key), decimals)));
        }
        quantities.forEach(name -> table.number(
                heading(name, fates.unit(name)), row -> fates.worked(row).getOrDefault(name, "")));
        boolean remarks = rows.stream().anyMatch(row -> !fates.remark(row).isEmpty());
        return remarks ? table.text("why not counted", row -> prose.of(fates.remark(row))) : table;
    }

    private static Words heading(String name, String unit) {
        return Words.of(Style.SYMBOL.on(name), Style.ASIDE.on(unit));
    }

    private static String cell(@Nullable Object value, int decimals) {
        return value == null
                ? ""
                : KeyLabels.bare(value instanceof BigDecimal number ? number.setScale(decimals) : value);
    }
}
