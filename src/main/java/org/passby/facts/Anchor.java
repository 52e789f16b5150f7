package org.passby.facts;

import java.math.BigDecimal;

/** The level in dB(A) and the engine speed in min⁻¹ from which a series' line starts. */
public record Anchor(Series series, BigDecimal level, BigDecimal engineSpeed) implements InSeries {
    @Override
    public String describe() {
        return Text.fill("anchor of {}: {} dB(A) at {} rpm", series, level, engineSpeed);
    }
}
