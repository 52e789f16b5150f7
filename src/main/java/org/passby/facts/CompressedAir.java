package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The test of the sound that a compressed-air system makes. */
public record CompressedAir(
        OwnKeys manifestKeys,

        @Key("sources of vented air that the vehicle does not have")
        List<AirSource> notFitted,

        @Key(
                value = "distance from the vehicle's outline to the microphones",
                unit = "m",
                possible = {0, 100})
        @Nullable
        BigDecimal microphoneDistanceM,

        @Key(
                value = "height of the microphones",
                unit = "m",
                possible = {0, 20})
        @Nullable
        BigDecimal microphoneHeightM,

        @Key("the regulator vented at idle, and the brakes from full pressure with the engine off") @Nullable
        Boolean operatedAsPrescribed,

        @Key("the readings, in the order taken") List<AirReading> readings)
        implements TestSection {}
