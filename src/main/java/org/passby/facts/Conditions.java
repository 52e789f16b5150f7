package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The weather, the background and the calibration check of the day. */
public record Conditions(
        OwnKeys manifestKeys,

        @Key(
                value = "air temperature",
                unit = "°C",
                headers = "<temperature>",
                possible = {-60, 60},
                likely = {-20, 50})
        @Nullable
        BigDecimal airTemperatureC,

        @Key(
                value = "highest wind speed, gusts included",
                unit = "m/s",
                headers = "<wind>",
                possible = {0, 100},
                likely = {0, 20})
        @Nullable
        BigDecimal windSpeedMs,

        @Key(
                value = "background level",
                unit = "dB(A)",
                possible = {0, 150},
                likely = {15, 80})
        @Nullable
        BigDecimal backgroundDb,

        @Key(
                value = "change of the calibration over the session",
                unit = "dB",
                possible = {-20, 20},
                likely = {-3, 3})
        @Nullable
        BigDecimal calibrationDriftDb,

        @Key("the manufacturer asked for a test in the cold") @Nullable
        Boolean coldTestRequested,

        @Key(
                value = "wind direction",
                unit = "°",
                possible = {0, 360})
        @Nullable
        BigDecimal windDirectionDeg,

        @Key(
                value = "relative humidity",
                unit = "%",
                possible = {0, 100})
        @Nullable
        BigDecimal humidityPercent,

        @Key(
                value = "barometric pressure",
                unit = "hPa",
                possible = {400, 1200})
        @Nullable
        BigDecimal pressureHpa,

        @Key("the weather was fair, and gusts did not affect the readings") @Nullable
        Boolean fairWeather,

        @Key(
                value = "how long the background was measured, before and after",
                unit = "s",
                possible = {0, 86400})
        @Nullable
        BigDecimal backgroundDurationS,

        @Key(
                value = "temperature of the track's surface",
                unit = "°C",
                possible = {-60, 100},
                likely = {-20, 75})
        @Nullable
        BigDecimal surfaceTemperatureC)
        implements Keyed {}
