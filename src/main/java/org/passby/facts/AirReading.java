package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One venting of compressed air, measured at one or both microphone positions. */
public record AirReading(
        String section,
        int number,
        OwnKeys manifestKeys,
        @Key(value = "what vented", required = true) AirSource source,

        @Key(
                value = "level at the left position",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105})
        @Nullable
        BigDecimal left,

        @Key(
                value = "level at the right position",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105})
        @Nullable
        BigDecimal right,

        @Key("false if the reading was spoilt") @Nullable Boolean valid)
        implements Row {

    /** The level at one position, if it was measured. */
    public @Nullable BigDecimal level(Side side) {
        return side.of(left, right);
    }

    @Override
    public String label() {
        return "reading " + number;
    }
}
