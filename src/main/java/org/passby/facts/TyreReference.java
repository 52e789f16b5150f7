package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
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
        @Key("the right side") @Nullable Line right,

        @Key("the same tyres' sound on the track that the results are to be compared with") @Nullable
        OtherTrack otherTrack,

        @Key("another vehicle that carried the tyres in the coast-by") @Nullable
        Carrier carrier,

        @Key("the tyres were run in and warm, and the vehicle coasted along the centre line") @Nullable
        Boolean coastedAsPrescribed,

        @Key("the runs of the coast-by, in place of left and right")
        List<TyreReferenceRun> runs)
        implements Keyed {

    /** The line of one side, if it is stated. */
    public @Nullable Line line(Side side) {
        return side.of(left, right);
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

    /** The rolling sound of the same tyres on another track. */
    public record OtherTrack(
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
            return side.of(left, right);
        }
    }

    /** A vehicle that carries the tyres in place of the one under test. */
    public record Carrier(
            @Key(
                    value = "wheelbase",
                    unit = "m",
                    possible = {0.5, 20})
            @Nullable
            BigDecimal wheelbaseM,

            @Key(
                    value = "load on the tyres, as a share of that on the vehicle under test",
                    unit = "%",
                    possible = {0, 500})
            @Nullable
            BigDecimal loadPercent,

            @Key(
                    value = "load on the tyres, as a share of their maximum",
                    unit = "%",
                    possible = {0, 500})
            @Nullable
            BigDecimal loadOfMaximumPercent,

            @Key("its wheel housings, alignment, ride height and tyre pressure suit the tyres") @Nullable
            Boolean suitable)
            implements Keyed {}
}
