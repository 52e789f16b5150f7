package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The rolling sound of the tyres, from a coast-by test. */
public record TyreReference(
        OwnKeys manifestKeys,
        @Key(value = "tyre class", name = "class") @Nullable TyreClass tyreClass,

        @Key(
                value = "reference speed",
                unit = "km/h",
                possible = {1, 200},
                likely = {30, 90})
        @Nullable
        BigDecimal speedKmh,

        @Key("the left side") @Nullable Line left,
        @Key("the right side") @Nullable Line right)
        implements Keyed {

    /** The line of one side, if it is stated. */
    public @Nullable Line line(Side side) {
        return side == Side.LEFT ? left : right;
    }

    /** One side's rolling sound as a straight line over the logarithm of the speed. */
    public record Line(
            @Key(
                    value = "level at the reference speed",
                    unit = "dB(A)",
                    possible = {10, 150},
                    likely = {50, 85})
            @Nullable
            BigDecimal levelDb,

            @Key(
                    value = "rise for a tenfold speed",
                    unit = "dB",
                    possible = {0, 200},
                    likely = {15, 60})
            @Nullable
            BigDecimal slope)
            implements Keyed {}
}
