package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;

/** The row of the limit table that the vehicle falls in, with its limit in dB(A) for each phase. */
public record LimitRow(String label, List<BigDecimal> limits) implements Fact {
    public LimitRow {
        limits = List.copyOf(limits);
    }

    /** A row of whole decibels for three phases. */
    public LimitRow(String label, int first, int second, int third) {
        this(label, List.of(BigDecimal.valueOf(first), BigDecimal.valueOf(second), BigDecimal.valueOf(third)));
    }

    /** How many phases there are. */
    public int phases() {
        return limits.size();
    }

    /** The limit in a phase, counted from 1. */
    public BigDecimal inPhase(int phase) {
        return limits.get(phase - 1);
    }

    @Override
    public String describe() {
        return label + ": " + Text.of(limits) + " dB(A), by phase";
    }
}
