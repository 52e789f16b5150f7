package org.passby.facts;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A named number. The edition's glossary gives its meaning and unit, and says whether reports list it.
 *
 * @param name its symbol, such as {@code a_urban}
 * @param value its value, as later rules use it
 * @param gear the gear that it belongs to, if any
 * @param side the side that it belongs to, if any
 */
public record Quantity(
        String name,
        BigDecimal value,
        @Nullable Integer gear,
        @Nullable Side side) implements Valued {
    /** A quantity of the whole vehicle. */
    public Quantity(String name, BigDecimal value) {
        this(name, value, null, null);
    }

    /** A whole-numbered quantity of the whole vehicle. */
    public Quantity(String name, int value) {
        this(name, BigDecimal.valueOf(value));
    }

    /** A quantity of one gear. */
    public Quantity(String name, BigDecimal value, int gear) {
        this(name, value, gear, null);
    }

    /** A quantity of one side. */
    public Quantity(String name, BigDecimal value, Side side) {
        this(name, value, null, side);
    }

    /** The name with its gear and side, which no second quantity may share. */
    public String label() {
        return gear == null && side == null ? name : name + Series.suffix(gear, side);
    }

    @Override
    public String describe() {
        return label() + " = " + Text.of(value);
    }

    // Written out because a record's own are linked at first use, which a cold start would pay for.
    @Override
    public boolean equals(Object other) {
        return other instanceof Quantity that
                && side == that.side
                && name.equals(that.name)
                && value.equals(that.value)
                && Objects.equals(gear, that.gear);
    }

    @Override
    public int hashCode() {
        return ((name.hashCode() * 31 + value.hashCode()) * 31 + Objects.hashCode(gear)) * 31 + Objects.hashCode(side);
    }
}
