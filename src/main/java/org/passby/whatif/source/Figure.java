package org.passby.whatif.source;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.passby.model.LawText;

/**
 * A number in a text.
 *
 * @param place where it stands, and its value
 * @param form how it is written
 */
public record Figure(LawText.Figure place, Measure measure, Form form) {
    /** How a number stands in a text. */
    public enum Form {
        /** In digits, and like a threshold or a constant. */
        THRESHOLD,
        /** In digits, but small and bare, as a count or an index is. */
        DIGITS,
        /** In words that give an amount or a rounding, as "four" does. */
        AMOUNT,
        /** In words such as "first" or "both", or worked out from a fraction. */
        IMPLIED
    }

    /** Its value without a sign; of a rounding, its step; of a date, its day since 1970. */
    public BigDecimal value() {
        return place.value();
    }

    /** How the text writes it, with its unit. */
    public String written() {
        return place.written();
    }

    /** Whether it stands in digits. */
    public boolean inDigits() {
        return form == Form.THRESHOLD || form == Form.DIGITS;
    }

    /** Whether it looks like a threshold or a constant. */
    public boolean weighty() {
        return form == Form.THRESHOLD;
    }

    /** Its value as a manifest writes it. */
    public String plain() {
        return measure == Measure.DATE
                ? LocalDate.ofEpochDay(value().longValue()).toString()
                : value().stripTrailingZeros().toPlainString();
    }
}
