package org.passby.report.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.passby.facts.Keys;
import org.passby.facts.Row;
import org.passby.report.KeyLabels;
import org.passby.report.RowFates;

/**
 * A list of runs or readings, with those that counted marked.
 *
 * @param caption what the list holds
 * @param columns the keys that any row states, then the quantities worked out for any row
 * @param lines one for each row
 */
public record RowTable(String caption, List<Column> columns, List<Line> lines) {
    private static final int MOST_COLUMNS = 12;

    /** A column's heading. */
    public record Column(String name, String unit) {}

    /** One value, and whether a result was made from it. */
    public record Cell(String text, boolean counted) {}

    /** One run or reading; the remark says why it, or one side of it, did not count. */
    public record Line(int number, List<Cell> cells, boolean counted, String remark) {}

    /** One table, or two where so much was worked out for each row that one would be wider than a page. */
    public static List<RowTable> of(String caption, List<Row> rows, RowFates fates) {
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
            return List.of(table(caption, rows, keys, quantities, fates));
        }
        List<Row> worked =
                rows.stream().filter(row -> !fates.worked(row).isEmpty()).toList();
        return List.of(
                table(caption, rows, keys, Set.of(), fates),
                table("What was worked out for each row", worked, List.of(), quantities, fates));
    }

    private static RowTable table(
            String caption, List<Row> rows, List<String> keys, Set<String> quantities, RowFates fates) {
        List<Column> columns = new ArrayList<>();
        Record sample = (Record) rows.get(0);
        for (String key : keys) {
            columns.add(new Column(KeyLabels.name(sample, key), KeyLabels.unit(sample, key)));
        }
        quantities.forEach(name -> columns.add(new Column(name, fates.unit(name))));
        Map<String, Integer> decimals = new HashMap<>();
        for (Row row : rows) {
            Keys.stated((Record) row)
                    .forEach((key, value) ->
                            decimals.merge(key, value instanceof BigDecimal number ? number.scale() : 0, Math::max));
        }
        return new RowTable(
                caption,
                columns,
                rows.stream()
                        .map(row -> line(row, keys, decimals, quantities, fates))
                        .toList());
    }

    /** Whether any row counted, so that the marks need a legend. */
    public boolean anyCounted() {
        return lines.stream().anyMatch(Line::counted);
    }

    /** Whether any single level is marked. */
    public boolean anyCellCounted() {
        return lines.stream().flatMap(line -> line.cells().stream()).anyMatch(Cell::counted);
    }

    /** Whether any row has a remark. */
    public boolean anyRemark() {
        return lines.stream().anyMatch(line -> !line.remark().isEmpty());
    }

    private static Line line(
            Row row, List<String> keys, Map<String, Integer> decimals, Set<String> quantities, RowFates fates) {
        Map<String, Object> values = Keys.stated((Record) row);
        List<Cell> cells = new ArrayList<>();
        for (String key : keys) {
            Object stated = values.get(key);
            Object value = stated instanceof BigDecimal number
                    ? number.setScale(decimals.getOrDefault(key, number.scale()))
                    : stated;
            cells.add(new Cell(value == null ? "" : KeyLabels.bare(value), fates.counted(row, key)));
        }
        quantities.forEach(name -> cells.add(new Cell(fates.worked(row).getOrDefault(name, ""), false)));
        return new Line(row.number(), cells, fates.counted(row), fates.remark(row));
    }
}
