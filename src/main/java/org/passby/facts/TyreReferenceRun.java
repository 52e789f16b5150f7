package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One coast past the microphones, in which the tyres alone are heard. */
public record TyreReferenceRun(
        OwnKeys manifestKeys,
        String section,
        int number,

        @Key(
                value = "speed at PP'",
                unit = "km/h",
                label = "v_PP′",
                possible = {1, 300},
                likely = {20, 90})
        @Nullable
        BigDecimal vPp,

        @Key(
                value = "level on the left",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105})
        @Nullable
        BigDecimal left,

        @Key(
                value = "level on the right",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105})
        @Nullable
        BigDecimal right,

        @Key(
                value = "air temperature during this run",
                unit = "°C",
                possible = {-60, 60},
                likely = {-20, 50})
        @Nullable
        BigDecimal airTemperatureC,

        @Key("false if the run was spoilt") @Nullable Boolean valid)
        implements Row {

    /** The level on one side, if that side was measured. */
    public @Nullable BigDecimal level(Side side) {
        return side.of(left, right);
    }
}
