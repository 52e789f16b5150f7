package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** A scale on which the rows from the first to some last one stand side by side. */
record RowScale(int last) implements Scale {
    private static final int MOST_LABELS = 25;

    @Override
    public List<BigDecimal> ticks() {
        int step = (last + MOST_LABELS - 1) / MOST_LABELS;
        return IntStream.iterate(step, row -> row <= last, row -> row + step)
                .mapToObj(BigDecimal::valueOf)
                .toList();
    }

    @Override
    public double share(double number) {
        return (number - 0.5) / last;
    }
}
