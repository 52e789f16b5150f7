package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One reading of the stationary test. */
public record StationaryReading(
        String section,
        int number,
        OwnKeys manifestKeys,
        @Key("name of the outlet") @Nullable String outlet,
        @Key("mode of the vehicle") @Nullable String mode,

        @Key(
                value = "engine speed held",
                unit = "rpm",
                headers = {"rpm", "Drehzahl", "обороты"},
                possible = {50, 50000},
                likely = {400, 20000})
        @Nullable
        BigDecimal engineSpeedRpm,

        @Key(
                value = "highest level",
                unit = "dB(A)",
                headers = "<level>",
                possible = {10, 150},
                likely = {50, 120})
        @Nullable
        BigDecimal levelDb,

        @Key(
                value = "how long the engine speed was held",
                unit = "s",
                possible = {0, 3600})
        @Nullable
        BigDecimal heldS,

        @Key("false if the reading was spoilt") @Nullable Boolean valid)
        implements Row {

    /** The readings of the same outlet in the same mode. */
    public Series series() {
        return Series.atOutlet(section, outlet, mode);
    }

    @Override
    public String label() {
        return "reading " + number;
    }
}
