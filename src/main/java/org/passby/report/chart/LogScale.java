package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A scale on which equal ratios are equally far apart. */
record LogScale(List<BigDecimal> ticks) implements Scale {
    private static final int MOST_DECADES_WITH_STEPS = 3;

    /** The scale for some numbers above zero: even steps over a short range, else 1, 2, 5 or whole decades. */
    static LogScale covering(Collection<? extends Number> numbers) {
        List<BigDecimal> even = Axis.covering(numbers).ticks();
        if (even.get(0).signum() > 0) {
            return new LogScale(even);
        }
        DoubleSummaryStatistics range =
                numbers.stream().mapToDouble(Number::doubleValue).summaryStatistics();
        int first = (int) Math.floor(StrictMath.log10(range.getMin()));
        int last = (int) Math.floor(StrictMath.log10(range.getMax())) + 1;
        List<BigDecimal> ticks = new ArrayList<>();
        for (int decade = first; decade <= last; decade++) {
            for (int factor : last - first > MOST_DECADES_WITH_STEPS ? List.of(1) : List.of(1, 2, 5)) {
                BigDecimal tick = BigDecimal.valueOf(factor).scaleByPowerOfTen(decade);
                if (tick.doubleValue() <= range.getMin()) {
                    ticks.clear();
                }
                ticks.add(tick);
                if (ticks.size() > 1 && tick.doubleValue() >= range.getMax()) {
                    return new LogScale(ticks);
                }
            }
        }
        return new LogScale(ticks);
    }

    @Override
    public double share(double number) {
        double low = ticks.get(0).doubleValue();
        return StrictMath.log(number / low)
                / StrictMath.log(ticks.get(ticks.size() - 1).doubleValue() / low);
    }
}
