package org.passby.facts;

/** A run that counts, and the series that it counts in. */
public record Counted(Run run, Series series) implements InSeries {
    @Override
    public String describe() {
        return run.label() + " counts (" + series.describe() + ")";
    }
}
