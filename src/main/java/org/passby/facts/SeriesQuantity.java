package org.passby.facts;

import java.math.BigDecimal;

/** A named number of one series, such as the slope of one gear in one mode. */
public record SeriesQuantity(String name, Series series, BigDecimal value) implements Valued, InSeries {
    @Override
    public String describe() {
        return name + " (" + series.describe() + ") = " + Text.of(value);
    }
}
