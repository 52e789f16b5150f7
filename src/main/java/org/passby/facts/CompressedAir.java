package org.passby.facts;

import java.util.List;

/** The test of the sound that a compressed-air system makes. */
public record CompressedAir(
        OwnKeys manifestKeys,

        @Key("sources of vented air that the vehicle does not have")
        List<AirSource> notFitted,

        @Key("the readings, in the order taken") List<AirReading> readings)
        implements TestSection {}
