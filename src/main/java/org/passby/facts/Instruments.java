package org.passby.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The measuring instruments. An accuracy is the largest error, either way. */
public record Instruments(
        OwnKeys manifestKeys,

        @Key(
                value = "class of the sound level meter",
                possible = {0, 3})
        @Nullable
        Integer meterClass,

        @Key(
                value = "class of the sound calibrator",
                possible = {0, 3})
        @Nullable
        Integer calibratorClass,

        @Key("read with time weighting F and frequency weighting A") @Nullable
        Boolean fastAWeighted,

        @Key("calibrated before and after the session, and kept as the maker says") @Nullable
        Boolean calibrated,

        @Key(
                value = "time between readings of a sampling system",
                unit = "ms",
                possible = {0, 10000})
        @Nullable
        BigDecimal samplingIntervalMs,

        @Key("date of the calibrator's certificate") @Nullable
        LocalDate calibratorCertifiedOn,

        @Key("date of the measuring system's certificate") @Nullable
        LocalDate systemCertifiedOn,

        @Key("the certificates come from an authorised laboratory") @Nullable
        Boolean authorisedLaboratory,

        @Key(
                value = "accuracy of the engine speed",
                unit = "%",
                possible = {0, 100})
        @Nullable
        BigDecimal engineSpeedAccuracyPercent,

        @Key(
                value = "accuracy of the road speed",
                unit = "km/h",
                possible = {0, 100})
        @Nullable
        BigDecimal speedAccuracyKmh,

        @Key(
                value = "accuracy of the road speed, as R41's 03 series asks for it",
                unit = "%",
                possible = {0, 100})
        @Nullable
        BigDecimal speedAccuracyPercent,

        @Key("the road speed is measured continuously, not at single points") @Nullable
        Boolean continuousSpeed,

        @Key(
                value = "accuracy of the thermometer",
                unit = "°C",
                possible = {0, 100})
        @Nullable
        BigDecimal temperatureAccuracyC,

        @Key(
                value = "accuracy of the anemometer",
                unit = "m/s",
                possible = {0, 100})
        @Nullable
        BigDecimal windAccuracyMs,

        @Key(
                value = "accuracy of the barometer",
                unit = "hPa",
                possible = {0, 1000})
        @Nullable
        BigDecimal pressureAccuracyHpa,

        @Key(
                value = "accuracy of the hygrometer",
                unit = "%",
                possible = {0, 100})
        @Nullable
        BigDecimal humidityAccuracyPercent)
        implements Keyed {}
