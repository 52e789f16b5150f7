package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A core drilled from a test track. */
public record Core(
        String section,
        int number,
        OwnKeys manifestKeys,
        @Key("where it was drilled") @Nullable CorePosition position,

        @Key(
                value = "residual voids",
                unit = "%",
                possible = {0, 100},
                likely = {0, 30})
        @Nullable
        BigDecimal voidsPercent,

        @Key(
                value = "absorption coefficients measured in the lower band",
                possible = {0, 1})
        List<BigDecimal> absorptionLow,

        @Key(
                value = "absorption coefficients measured in the upper band",
                possible = {0, 1})
        List<BigDecimal> absorptionHigh)
        implements Row {
    @Override
    public String label() {
        return "core " + number;
    }
}
