package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A named number of one run or reading, such as its acceleration; of one of its sides, if that is given. */
public record RowQuantity(
        String name, Row row, BigDecimal value, @Nullable Side side) implements Valued {
    /** A number of the whole run or reading. */
    public RowQuantity(String name, Row row, BigDecimal value) {
        this(name, row, value, null);
    }

    @Override
    public String describe() {
        return name + " (" + row.label() + (side == null ? "" : ", " + Text.of(side)) + ") = " + Text.of(value);
    }
}
