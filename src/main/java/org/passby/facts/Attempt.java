package org.passby.facts;

/** A run and the series that it was driven for, whether it counts or not. */
public record Attempt(Run run, Series series) implements InSeries {
    @Override
    public String describe() {
        return run.label() + " was driven for " + series.describe();
    }
}
