package org.passby.facts;

import java.util.List;

/** The runs that a series' mean acceleration, speed and engine speed are taken over. */
public record Basis(Series series, List<Row> rows) implements InSeries {
    public Basis {
        rows = List.copyOf(rows);
    }

    /** Whether a run is one of them. */
    public boolean has(Row row) {
        return rows.contains(row);
    }

    /** How many runs there are. */
    public int count() {
        return rows.size();
    }

    /** Whether every run states a numeric key, such as {@code n_bb}. */
    public boolean states(String key) {
        return Readings.column(rows, key).size() == rows.size();
    }

    @Override
    public String describe() {
        return series.describe() + ": means over " + Text.of(rows);
    }
}
