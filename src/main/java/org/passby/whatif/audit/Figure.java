package org.passby.whatif.audit;

import java.math.BigDecimal;

/**
 * A number in a text.
 *
 * @param value its value without a sign; of a rounding, its step; of a date, its day since 1970
 * @param written how the text writes it, with its unit
 * @param inDigits whether it stands there in digits, and is not a word or worked out from a fraction
 */
record Figure(BigDecimal value, Measure measure, String written, boolean inDigits) {
    /** Whether it could be a threshold or a constant, as a small bare count or an index is not. */
    boolean isWeighty() {
        boolean bare = measure == Measure.NONE && value.scale() <= 0 && value.compareTo(BigDecimal.TEN) < 0;
        return inDigits && !bare;
    }
}
