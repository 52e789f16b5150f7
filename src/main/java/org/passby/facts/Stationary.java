package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The test near the exhaust of a vehicle at rest. */
public record Stationary(
        OwnKeys manifestKeys,

        @Key(
                value = "highest engine speed that the vehicle reaches at rest",
                unit = "rpm",
                possible = {100, 50000})
        @Nullable
        BigDecimal maxEngineSpeedRpm,

        @Key("in neutral, warm, covers closed, fans left alone") @Nullable
        Boolean vehiclePrepared,

        @Key("a hard, level site with nothing and nobody near the microphone") @Nullable
        Boolean siteClear,

        @Key(
                value = "free space around a motorcycle",
                unit = "m",
                possible = {0, 1000})
        @Nullable
        BigDecimal clearanceM,

        @Key(
                value = "distance from the microphone to the nearest kerb",
                unit = "m",
                possible = {0, 1000})
        @Nullable
        BigDecimal kerbDistanceM,

        @Key("the exhaust outlets and their microphone positions")
        List<Outlet> outlets,

        @Key("every mode that affects the sound") List<String> modes,
        @Key("the readings, in the order taken") List<StationaryReading> readings,

        @Key(
                value = "the engine's speed at rest, where the accelerator cannot change it",
                unit = "rpm",
                possible = {100, 50000})
        @Nullable
        BigDecimal fixedEngineSpeedRpm)
        implements TestSection {}
