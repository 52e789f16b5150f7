package org.passby.facts;

import java.math.BigDecimal;

/** A level that counts, in dB(A), after whatever is done to each single reading. */
public record Reading(Row row, Series series, BigDecimal level) implements InSeries {
    @Override
    public String describe() {
        return row.label() + Series.suffix(null, side()) + " reads " + Text.of(level) + " dB(A)";
    }
}
