package org.passby.whatif.audit;

import java.math.BigDecimal;

/**
 * A number in a rule.
 *
 * @param value its value without a sign; of a rounding, its step; of a date, its day since 1970
 * @param measure what it measures, as far as the rule shows that
 * @param written how the rule writes it
 * @param line its line in the rule's file
 */
record Literal(BigDecimal value, Measure measure, String written, int line) {
    /** Whether a number of the text is this one. */
    boolean matches(Figure figure) {
        Measure other = figure.measure();
        if (measure == Measure.DATE || other == Measure.DATE) {
            return measure.equates(value, other, figure.value());
        }
        if (measure == Measure.DECIMALS || other == Measure.DECIMALS) {
            // A step of 0.1 may be written as 0.1 dB, but a step of 1 is not just any 1.
            return is(figure.value()) && (measure == other || (value.scale() > 0 && other != Measure.NONE));
        }
        if (other == Measure.NONE) {
            // A bare word, as in "two gears", counts things; it is no measured value.
            boolean fits = figure.inDigits() || (measure == Measure.NONE && value.scale() == 0);
            return fits
                    && (is(figure.value())
                            || (measure == Measure.PERCENT && is(figure.value().movePointRight(2))));
        }
        if (measure == Measure.NONE) {
            return is(figure.value())
                    || (other == Measure.PERCENT && is(figure.value().movePointLeft(2)));
        }
        return measure.equates(value, other, figure.value());
    }

    private boolean is(BigDecimal number) {
        return value.compareTo(number) == 0;
    }
}
