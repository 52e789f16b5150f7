package org.passby.facts.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.InSeries;
import org.passby.facts.Row;
import org.passby.facts.Series;
import org.passby.facts.Text;

/**
 * Some runs that were driven alike, with their mean speed in km/h and engine speed in min⁻¹ at BB′.
 *
 * @param rows the runs behind the means, in driving order
 * @param engineSpeed {@code null} for a vehicle that has none
 * @param measured whether both sides have the readings that a level needs
 */
public record DrivenTest(
        Series series,
        List<Row> rows,
        BigDecimal speed,
        @Nullable BigDecimal engineSpeed,
        boolean measured) implements InSeries {
    public DrivenTest {
        rows = List.copyOf(rows);
    }

    /** The speed at which the same gear ratio gives another engine speed. */
    public BigDecimal speedAt(BigDecimal otherEngineSpeed) {
        return speed.multiply(otherEngineSpeed).divide(rpm(), MathContext.DECIMAL128);
    }

    /** The test as a phrase, such as {@code runs 1 to 4 in gear 3 (35.8 km/h, 1930 rpm)}. */
    @Override
    public String describe() {
        int last = rows.get(rows.size() - 1).number();
        return (last == start() ? "run " + last : "runs " + start() + " to " + last)
                + (gear() == Series.ANY_GEAR ? "" : " in gear " + gear())
                + " (" + Text.of(speed) + " km/h"
                + (engineSpeed == null ? ")" : ", " + Text.of(engineSpeed) + " rpm)");
    }

    int start() {
        return rows.get(0).number();
    }

    BigDecimal rpm() {
        return Objects.requireNonNull(engineSpeed, "this test has no engine speed");
    }
}
