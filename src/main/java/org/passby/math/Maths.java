package org.passby.math;

import static org.passby.math.Demands.demand;
import static org.passby.math.Demands.finite;
import static org.passby.math.Demands.paired;
import static org.passby.math.Demands.some;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The arithmetic that every rule can call by name. All of it is decimal, and halves round away from zero. */
public final class Maths {
    private static final MathContext EXACT = MathContext.DECIMAL128;
    // A quotient carries 34 digits, so 1/3*3 falls just short of 1. Its last digits must not decide a tie.
    private static final MathContext WITHOUT_NOISE = new MathContext(28);
    // Likewise for what went through a double, which is good for 15 digits at best.
    private static final MathContext FROM_DOUBLE = new MathContext(12);

    private static final int LONGEST_RANGE = 10_000;

    private Maths() {}

    /** The value rounded to a number of decimals; 70.45 gives 70.5. */
    public static BigDecimal round(BigDecimal value, int decimals) {
        return denoised(value).setScale(Work.fittingDecimals(decimals), RoundingMode.HALF_UP);
    }

    /** For a message: the value rounded, to more decimals where fewer would hide on which side of another it lies. */
    public static BigDecimal roundBeside(BigDecimal value, BigDecimal other, int decimals) {
        int side = denoised(value).compareTo(denoised(other));
        int shown = decimals;
        while (round(value, shown).compareTo(round(other, shown)) != side
                || round(value, shown).compareTo(denoised(other)) * side < 0) {
            shown++;
        }
        return round(value, shown);
    }

    /** Each of some numbers, rounded to a number of decimals. */
    public static List<BigDecimal> roundEach(List<BigDecimal> values, int decimals) {
        List<BigDecimal> rounded = new ArrayList<>(values.size());
        for (BigDecimal value : values) {
            rounded.add(round(value, decimals));
        }
        return rounded;
    }

    /** The value rounded to a multiple of the step, such as 10 or 0.1. */
    public static BigDecimal roundTo(BigDecimal value, BigDecimal step) {
        return denoised(value)
                .divide(Operators.divisor(step), 0, RoundingMode.HALF_UP)
                .multiply(step);
    }

    /** The smallest whole number that is not below the value. */
    public static BigDecimal roundUp(BigDecimal value) {
        return denoised(value).setScale(0, RoundingMode.CEILING);
    }

    /** The largest whole number that is not above the value. */
    public static BigDecimal roundDown(BigDecimal value) {
        return denoised(value).setScale(0, RoundingMode.FLOOR);
    }

    /** A whole number as a decimal, so that dividing it keeps the fraction. */
    public static BigDecimal decimal(int value) {
        return BigDecimal.valueOf(value);
    }

    /** The value without its sign. */
    public static BigDecimal abs(BigDecimal value) {
        return value.abs();
    }

    /** How far two values are apart. */
    public static BigDecimal distance(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs();
    }

    /** Whether the value lies within a tolerance of the target, the ends included. */
    public static boolean within(BigDecimal value, BigDecimal target, BigDecimal tolerance) {
        return distance(value, target).compareTo(tolerance) <= 0;
    }

    /** So many per cent of a value. */
    public static BigDecimal percent(int share, BigDecimal value) {
        return value.multiply(BigDecimal.valueOf(share, 2));
    }

    /** The same for a share that need not be whole. */
    public static BigDecimal percent(BigDecimal share, BigDecimal value) {
        return Work.fitting(value.multiply(share)).movePointLeft(2);
    }

    /** What is left of the value after taking out whole steps. */
    public static BigDecimal remainder(BigDecimal value, BigDecimal step) {
        return Operators.modulo(value, step);
    }

    /** The smaller of two values. */
    public static BigDecimal min(BigDecimal one, BigDecimal other) {
        return one.min(other);
    }

    /** The larger of two values. */
    public static BigDecimal max(BigDecimal one, BigDecimal other) {
        return one.max(other);
    }

    /** The value, or the fallback if the dossier does not state it. */
    public static BigDecimal orElse(@Nullable BigDecimal value, BigDecimal fallback) {
        return value == null ? fallback : value;
    }

    /** The value times itself. */
    public static BigDecimal square(BigDecimal value) {
        return Operators.times(value, value);
    }

    /** The steady acceleration, in m/s², that leads from one speed in km/h to another over so many metres. */
    public static BigDecimal accelerationOver(BigDecimal metres, BigDecimal from, BigDecimal to) {
        return Operators.over(square(to).subtract(square(from)), metres.multiply(BigDecimal.valueOf(2592, 2)));
    }

    /** The square root. */
    public static BigDecimal sqrt(BigDecimal value) {
        demand(value.signum() >= 0, "sqrt needs a number of 0 or more", value);
        return fromDouble(Math.sqrt(value.doubleValue()));
    }

    /** The logarithm to base ten. */
    public static BigDecimal log10(BigDecimal value) {
        demand(value.signum() > 0, "log10 needs a number above 0", value);
        return fromDouble(StrictMath.log10(value.doubleValue()));
    }

    /** The base raised to any exponent. */
    public static BigDecimal power(BigDecimal base, BigDecimal exponent) {
        double result = StrictMath.pow(base.doubleValue(), exponent.doubleValue());
        demand(!Double.isNaN(result), "power needs a whole exponent for a base below 0", base, exponent);
        demand(
                Double.isFinite(result),
                "power needs a base and an exponent whose result is not too large",
                base,
                exponent);
        return fromDouble(result);
    }

    /** The level of two sounds together: 10 lg(10^(a/10) + 10^(b/10)). */
    public static BigDecimal addLevels(BigDecimal one, BigDecimal other) {
        return fromDouble(10 * StrictMath.log10(energy(one) + energy(other)));
    }

    /** The level of several sounds together: 10 lg Σ 10^(L/10). */
    public static BigDecimal decibelSum(Collection<?> levels) {
        return fromDouble(10 * StrictMath.log10(energies(some(levels, 1, "decibelSum"))));
    }

    /** The level of the mean energy of several sounds: 10 lg(Σ 10^(L/10) / n). */
    public static BigDecimal energyMean(Collection<?> levels) {
        return fromDouble(10 * StrictMath.log10(energies(some(levels, 1, "energyMean")) / levels.size()));
    }

    /** The level that is left when one sound is taken out of a louder one: 10 lg(10^(a/10) − 10^(b/10)). */
    public static BigDecimal subtractLevels(BigDecimal whole, BigDecimal part) {
        demand(
                part.compareTo(whole) < 0,
                "subtractLevels takes the whole and then the part, which must be quieter than the whole",
                whole,
                part);
        // Not cut to twelve digits: adding the part again has to give back the whole exactly.
        return BigDecimal.valueOf(finite(10 * StrictMath.log10(energy(whole) - energy(part))));
    }

    /** The sum of some numbers; 0 if there are none. */
    public static BigDecimal total(Collection<?> values) {
        BigDecimal total = BigDecimal.ZERO;
        for (Object value : values) {
            total = total.add(Operators.decimal(value));
        }
        return total;
    }

    /** The arithmetic mean of some numbers. */
    public static BigDecimal mean(Collection<?> values) {
        BigDecimal total = total(some(values, 1, "mean"));
        BigDecimal count = BigDecimal.valueOf(values.size());
        // Most means come out even, and a short division is many times cheaper than one to 34 digits.
        BigDecimal even = total.divide(count, total.scale() + 3, RoundingMode.DOWN);
        return even.multiply(count).compareTo(total) == 0 ? even : total.divide(count, EXACT);
    }

    /** The mean of the quotients of two lists, entry by entry. */
    public static BigDecimal meanRatio(List<BigDecimal> dividends, List<BigDecimal> divisors) {
        paired(dividends, divisors, "meanRatio");
        List<BigDecimal> ratios = new ArrayList<>();
        for (int i = 0; i < dividends.size(); i++) {
            ratios.add(Operators.over(dividends.get(i), divisors.get(i)));
        }
        return mean(ratios);
    }

    /** The largest of some numbers. */
    public static BigDecimal highest(Collection<?> values) {
        BigDecimal highest =
                Operators.decimal(some(values, 1, "highest").iterator().next());
        for (Object value : values) {
            highest = highest.max(Operators.decimal(value));
        }
        return highest;
    }

    /** The smallest of some numbers. */
    public static BigDecimal lowest(Collection<?> values) {
        BigDecimal lowest =
                Operators.decimal(some(values, 1, "lowest").iterator().next());
        for (Object value : values) {
            lowest = lowest.min(Operators.decimal(value));
        }
        return lowest;
    }

    /** The smallest of some numbers, or the fallback if there are none. */
    public static BigDecimal lowestOr(Collection<?> values, BigDecimal fallback) {
        return values.isEmpty() ? fallback : lowest(values);
    }

    /** The largest of some numbers less the smallest. */
    public static BigDecimal span(Collection<?> values) {
        return highest(some(values, 1, "span")).subtract(lowest(values));
    }

    /** The number at a rank, counted from 1 for the largest. */
    public static BigDecimal ranked(List<BigDecimal> values, int rank) {
        demand(rank > 0, "ranked counts from 1", rank);
        return some(values, rank, "ranked").stream().sorted().toList().get(values.size() - rank);
    }

    /** How many of some numbers exceed a bound. */
    public static int countAbove(List<BigDecimal> values, BigDecimal bound) {
        int count = 0;
        for (BigDecimal value : values) {
            count += value.compareTo(bound) > 0 ? 1 : 0;
        }
        return count;
    }

    /** The one of some numbers that is nearest to a value; the smaller on a tie. */
    public static BigDecimal nearest(List<BigDecimal> values, BigDecimal value) {
        Comparator<BigDecimal> byDistance = Comparator.comparing(candidate -> distance(candidate, value));
        return Collections.min(some(values, 1, "nearest"), byDistance.thenComparing(Comparator.naturalOrder()));
    }

    /** The smallest whole number from 0 upwards that is not among some numbers. */
    public static BigDecimal firstWholeNotIn(List<BigDecimal> values) {
        TreeSet<BigDecimal> taken = new TreeSet<>(values);
        BigDecimal first = BigDecimal.ZERO;
        while (taken.contains(first)) {
            first = first.add(BigDecimal.ONE);
        }
        return first;
    }

    /** Some whole numbers, each brought down to a ceiling, in rising order and each once. */
    public static List<BigDecimal> capped(BigDecimal ceiling, Integer... values) {
        return List.copyOf(new TreeSet<>(
                Arrays.stream(values).map(Maths::decimal).map(ceiling::min).toList()));
    }

    /** The standard deviation of a sample of two numbers or more. */
    public static BigDecimal sampleDeviation(List<BigDecimal> values) {
        BigDecimal mean = mean(some(values, 2, "sampleDeviation"));
        BigDecimal squares =
                total(values.stream().map(value -> square(value.subtract(mean))).toList());
        return sqrt(squares.divide(decimal(values.size() - 1), EXACT));
    }

    /** The slope of the least-squares line through the points (x, y). The x may not all be equal. */
    public static BigDecimal regressionSlope(List<BigDecimal> x, List<BigDecimal> y) {
        paired(x, y, "regressionSlope");
        demand(
                span(some(x, 2, "regressionSlope")).signum() > 0,
                "regressionSlope needs x that are not all equal",
                x.get(0));
        SimpleRegression regression = new SimpleRegression();
        for (int i = 0; i < x.size(); i++) {
            // Moving the origin to the first point, in decimals, keeps the digits that a tie depends on.
            regression.addData(
                    x.get(i).subtract(x.get(0)).doubleValue(),
                    y.get(i).subtract(y.get(0)).doubleValue());
        }
        return fromDouble(regression.getSlope());
    }

    /** The value of that line where x is 0. */
    public static BigDecimal regressionIntercept(List<BigDecimal> x, List<BigDecimal> y) {
        return mean(y).subtract(regressionSlope(x, y).multiply(mean(x))).round(FROM_DOUBLE);
    }

    /** The day that an ISO date such as {@code 2020-07-01} names. */
    public static LocalDate date(String isoDate) {
        String[] parts = isoDate.split("-", -1);
        demand(parts.length == 3, "date needs a year, a month and a day, as in 2020-07-01", isoDate);
        return LocalDate.of(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    }

    /** The period, counted from 1, that a day falls in, given the ISO dates on which the later periods start. */
    public static BigDecimal periodOf(LocalDate day, String... starts) {
        int period = 1;
        for (String start : starts) {
            period += day.isBefore(date(start)) ? 0 : 1;
        }
        return decimal(period);
    }

    /** The last of some periods, counted from 1, to have started on a day, given the days on which the later ones start. */
    public static BigDecimal periodAmong(LocalDate day, LocalDate... starts) {
        int period = starts.length;
        while (period > 0 && day.isBefore(starts[period - 1])) {
            period--;
        }
        return decimal(period + 1);
    }

    /** The day so many years after an ISO date. */
    public static LocalDate yearsAfter(String isoDate, int years) {
        return date(isoDate).plusYears(years);
    }

    /** Whether a day lies from an earlier one to so many months after it, both included. */
    public static boolean withinMonths(LocalDate earlier, LocalDate day, int months) {
        return !day.isBefore(earlier) && !day.isAfter(earlier.plusMonths(months));
    }

    /** Some whole numbers in rising order, each once. */
    public static List<Integer> rising(Collection<?> numbers) {
        return numbers.stream().map(Integer.class::cast).distinct().sorted().toList();
    }

    /** The given whole numbers as a list. */
    public static List<Integer> gears(Integer... numbers) {
        return List.of(numbers);
    }

    /** The whole numbers from the first to the last, both included. */
    public static List<Integer> range(int first, int last) {
        long count = (long) last - first + 1;
        demand(count <= LONGEST_RANGE, "range gives at most " + LONGEST_RANGE + " numbers", first, last);
        Work.spend(Math.max(count, 0) * Work.OF_A_VALUE);
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    // In rising order, so that the order of the runs cannot change the last digit.
    private static double energies(Collection<?> levels) {

        return levels.stream()
                .mapToDouble(level -> energy(Operators.decimal(level)))
                .sorted()
                .sum();
    }

    private static double energy(BigDecimal level) {
        return StrictMath.pow(10, level.doubleValue() / 10);
    }

    private static BigDecimal fromDouble(double value) {
        return new BigDecimal(finite(value), FROM_DOUBLE);
    }

    private static BigDecimal denoised(BigDecimal value) {
        return value.round(WITHOUT_NOISE);
    }
}
