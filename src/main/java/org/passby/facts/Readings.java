package org.passby.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.passby.math.Maths;

/** Helpers over the lists that rules collect. A collected list has no order, so each helper sorts for itself. */
public final class Readings {
    private Readings() {}

    /** The readings in the order in which they were taken. */
    public static List<Reading> inOrder(Collection<?> readings) {
        List<Reading> sorted = new ArrayList<>(readings.size());
        for (Object reading : readings) {
            sorted.add((Reading) reading);
        }
        sorted.sort(Comparator.comparingInt(reading -> reading.row().number()));
        return sorted;
    }

    /** The levels of the readings, in the order in which they were taken. */
    public static List<BigDecimal> levels(Collection<?> readings) {
        List<BigDecimal> levels = new ArrayList<>(readings.size());
        for (Reading reading : inOrder(readings)) {
            levels.add(reading.level());
        }
        return levels;
    }

    /** The first {@code count} consecutive readings that span at most {@code spread}; none if there are no such. */
    public static List<Reading> firstConsecutive(Collection<?> readings, int count, BigDecimal spread) {
        List<Reading> sorted = inOrder(readings);
        for (int start = 0; start + count <= sorted.size(); start++) {
            List<Reading> window = sorted.subList(start, start + count);
            if (Maths.span(levels(window)).compareTo(spread) <= 0) {
                return List.copyOf(window);
            }
        }
        return List.of();
    }

    /** The rows behind some readings, counted runs or settled series, each once, in the order taken. */
    public static List<Row> rowsOf(Collection<?> facts) {
        Map<Integer, Row> rows = new TreeMap<>();
        for (Object fact : facts) {
            if (fact instanceof Settled settled) {
                for (Reading reading : settled.readings()) {
                    rows.put(reading.row().number(), reading.row());
                }
            } else {
                Row row = fact instanceof Counted counted ? counted.run() : ((Reading) fact).row();
                rows.put(row.number(), row);
            }
        }
        return List.copyOf(rows.values());
    }

    /** The values that some rows state for one numeric key, such as {@code n_bb}. */
    public static List<BigDecimal> column(Collection<?> rows, String key) {
        List<BigDecimal> values = new ArrayList<>(rows.size());
        for (Object row : rows) {
            if (Keys.valueAt((Record) row, key) instanceof BigDecimal value) {
                values.add(value);
            }
        }
        return values;
    }

    /** The values of some collected quantities. */
    public static List<BigDecimal> valuesOf(Collection<?> quantities) {
        List<BigDecimal> values = new ArrayList<>(quantities.size());
        for (Object quantity : quantities) {
            values.add(quantity instanceof Valued valued ? valued.value() : (BigDecimal) quantity);
        }
        return values;
    }

    /** The left and the right side. */
    public static List<Side> bothSides() {
        return List.of(Side.LEFT, Side.RIGHT);
    }
}
