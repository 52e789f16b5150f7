package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;

/** The settled readings of a series that is in doubt, and then those that were taken to decide it. */
public record Retest(Series series, List<Reading> readings) implements InSeries {
    public Retest {
        readings = List.copyOf(readings);
    }

    /** The readings' levels. */
    public List<BigDecimal> levels() {
        return Readings.levels(readings);
    }

    /** How many readings there are. */
    public int count() {
        return readings.size();
    }

    /** The readings as a settled series of their own, so that reports mark them as used. */
    public Settled used() {
        String kind = series.kind().isEmpty() ? "retest" : series.kind() + ", retest";
        return new Settled(new Series(series.test(), kind, series.gear(), series.side()), readings);
    }

    @Override
    public String describe() {
        return series.describe() + ": with the retest, readings " + Text.of(levels());
    }
}
