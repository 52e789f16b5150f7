package org.passby.facts;

import java.math.BigDecimal;

/** A column of the table of corrections: what is taken off a reading that lies {@code gap} dB above the background. */
public record BackgroundCorrection(BigDecimal gap, BigDecimal value) implements Valued {
    /** A column for a gap of whole decibels. */
    public BackgroundCorrection(int gap, BigDecimal value) {
        this(BigDecimal.valueOf(gap), value);
    }

    @Override
    public String describe() {
        return Text.fill("{} dB is taken off at {} dB above the background", value, gap);
    }
}
