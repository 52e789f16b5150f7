package org.passby.facts;

/**
 * A series that a result cannot do without.
 *
 * @param taken how many readings were taken in it, whether they count or not
 */
public record Required(Series series, int taken) implements InSeries {
    @Override
    public String describe() {
        return series.describe() + " is needed; " + taken + " readings were taken";
    }
}
