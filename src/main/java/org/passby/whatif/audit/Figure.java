package org.passby.whatif.audit;

import java.math.BigDecimal;

/**
 * A number in a text.
 *
 * @param value its value without a sign; of a rounding, its step; of a date, its day since 1970
 * @param written how the text writes it, with its unit
 * @param inDigits whether it stands there in digits, and is not a word or worked out from a fraction
 * @param weighty whether it looks like a threshold or a constant, as a small bare count or a standard's year does not
 */
record Figure(BigDecimal value, Measure measure, String written, boolean inDigits, boolean weighty) {
    /** A number in words, or one worked out from others. */
    Figure(BigDecimal value, Measure measure, String written) {
        this(value, measure, written, false, false);
    }
}
