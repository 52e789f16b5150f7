package org.passby.facts;

import java.math.BigDecimal;

/** One point of an aggregate's grading curve. */
public record Sieve(
        String section,
        int number,

        OwnKeys manifestKeys,

        @Key(
                value = "size of the square mesh",
                unit = "mm",
                required = true,
                possible = {0.001, 100})
        BigDecimal sizeMm,

        @Key(
                value = "share of the mass that passes",
                unit = "%",
                required = true,
                possible = {0, 100})
        BigDecimal passingPercent)
        implements Row {
    @Override
    public String label() {
        return "sieve " + number;
    }
}
