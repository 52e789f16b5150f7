package org.passby.facts;

import java.math.BigDecimal;

/** A named number of one run or reading, such as its acceleration. */
public record RowQuantity(String name, Row row, BigDecimal value) implements Valued {
    @Override
    public String describe() {
        return name + " (" + row.label() + ") = " + Text.of(value);
    }
}
