package org.passby.whatif.audit;

import java.math.BigDecimal;
import java.util.List;
import org.passby.report.Spelling;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.Measure;

/**
 * A number in a rule.
 *
 * @param value its value without a sign; of a rounding, its step; of a date, its day since 1970
 * @param measure what it measures, as far as the rule shows that
 * @param written how the rule writes it
 * @param line its line in the rule's file
 * @param inTable whether it stands in a table, where a text prints the unit only in the head
 * @param row where its table's row starts in the file; -1 if it is in no row
 * @param cell whether it is a cell of that row, and not one of its bounds
 */
record Literal(BigDecimal value, Measure measure, String written, int line, boolean inTable, int row, boolean cell) {
    /** A number that is in no table. */
    Literal(BigDecimal value, Measure measure, String written, int line) {
        this(value, measure, written, line, false, -1, false);
    }

    /**
     * The numbers of a paragraph that are this one. Where the paragraph has numbers in its unit, a bare one will not do;
     * and without a unit of its own it takes the bare ones first.
     */
    List<Figure> among(List<Figure> figures) {
        List<Figure> equal = figures.stream().filter(this::matches).toList();
        if (measure == Measure.NONE) {
            List<Figure> bare = equal.stream()
                    .filter(figure -> figure.measure() == Measure.NONE && figure.inDigits())
                    .toList();
            return bare.isEmpty() || value.scale() > 0 ? equal : bare;
        }
        boolean inUnit = !inTable
                && value.signum() != 0
                && measure != Measure.PERCENT
                && figures.stream().anyMatch(figure -> figure.measure() == measure);
        return equal.stream()
                .filter(figure -> !inUnit || figure.measure() != Measure.NONE)
                .toList();
    }

    /** The number with its unit, for a message. */
    String describe() {
        return switch (measure) {
            case NONE, DATE -> written;
            case DECIMALS -> "rounding to " + written;
            default -> written + " (" + Spelling.plain(measure) + ")";
        };
    }

    /** Whether a number of a text is this one. */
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
