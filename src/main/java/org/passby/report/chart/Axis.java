package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A scale that begins and ends on round numbers.
 *
 * @param first the lowest tick, as a multiple of the step
 * @param last the highest tick, as a multiple of the step
 * @param step the distance between two ticks: 1, 2 or 5 times a power of ten
 */
public record Axis(long first, long last, BigDecimal step) implements Scale {
    private static final int MOST_STEPS = 6;
    private static final double PADDING = 0.06;

    /** The scale for some numbers, with a little room beyond them; one that begins at zero keeps that beginning. */
    public static Axis covering(Collection<? extends Number> numbers) {
        double low = numbers.stream().mapToDouble(Number::doubleValue).min().orElse(0);
        double high = numbers.stream().mapToDouble(Number::doubleValue).max().orElse(0);
        double room = high > low ? (high - low) * PADDING : 1;
        low = low == 0 ? 0 : low - room;
        high += room;
        double least = (high - low) / MOST_STEPS;
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(least)));
        BigDecimal step = IntStream.of(1, 2, 5)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(candidate -> candidate.doubleValue() >= least)
                .findFirst()
                .orElse(power.scaleByPowerOfTen(1));
        return new Axis((long) Math.floor(low / step.doubleValue()), (long) Math.ceil(high / step.doubleValue()), step);
    }

    @Override
    public List<BigDecimal> ticks() {
        List<BigDecimal> ticks = new ArrayList<>();
        for (long i = first; i <= last; i++) {
            ticks.add(step.multiply(BigDecimal.valueOf(i)));
        }
        return ticks;
    }

    @Override
    public double share(double number) {
        return (number / step.doubleValue() - (double) first) / (double) (last - first);
    }
}
