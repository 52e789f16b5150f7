package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;

/** The readings of a series that its result is made from. Reports mark their rows as used. */
public record Settled(Series series, List<Reading> readings) implements InSeries {
    public Settled {
        readings = List.copyOf(readings);
    }

    /** The readings' levels. */
    public List<BigDecimal> levels() {
        return Readings.levels(readings);
    }

    /** Whether a run gave one of the readings. */
    public boolean has(Row row) {
        for (Reading reading : readings) {
            if (reading.row().equals(row)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a run came after all those that gave the readings. */
    public boolean endsBefore(Row row) {
        return readings.stream().allMatch(reading -> reading.row().number() < row.number());
    }

    // Drools hashes what a rule takes from a list, and the series alone tells these apart.
    @Override
    public boolean equals(Object other) {
        return other instanceof Settled that && series.equals(that.series) && readings.equals(that.readings);
    }

    @Override
    public int hashCode() {
        return series.hashCode();
    }

    @Override
    public String describe() {
        return series.describe() + ": readings " + Text.of(levels());
    }
}
