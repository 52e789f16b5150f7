package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The site of a test in motion, and where its instruments stood. */
public record Site(
        OwnKeys manifestKeys,
        @Key("the site is level") @Nullable Boolean level,

        @Key("the surface is dry, and free of snow and debris") @Nullable
        Boolean dryAndClean,

        @Key("nothing and nobody stands near the microphones or before them") @Nullable
        Boolean unobstructed,

        @Key(
                value = "radius without large reflecting objects",
                unit = "m",
                possible = {0, 100000})
        @Nullable
        BigDecimal clearRadiusM,

        @Key(
                value = "measured deviation from a free field",
                unit = "dB",
                possible = {0, 50})
        @Nullable
        BigDecimal freeFieldDeviationDb,

        @Key(
                value = "distance from the centre line to the microphones",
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

        @Key("the microphones point level at the centre line") @Nullable
        Boolean microphonesAligned,

        @Key(
                value = "distance from PP' to each of AA' and BB'",
                unit = "m",
                possible = {0, 100})
        @Nullable
        BigDecimal lineDistanceM,

        @Key(
                value = "height of the weather instruments",
                unit = "m",
                possible = {0, 50})
        @Nullable
        BigDecimal weatherStationHeightM,

        @Key(
                value = "year of the ISO 10844 that the track is certified to",
                name = "iso_10844_year",
                possible = {1990, 2100})
        @Nullable
        Integer standardYear,

        @Key("the tests in motion and of ASEP were made indoors") @Nullable
        Boolean indoor,

        @Key("the room, the dynamometer and the method follow ISO 362-3, variant A") @Nullable
        Boolean indoorToStandard,

        @Key("the facility and its procedures are documented, and shown to agree with tests outdoors") @Nullable
        Boolean indoorDocumented,

        @Key(
                value = "indoors, how far the tyres' remaining sound lies below the vehicle's",
                unit = "dB",
                possible = {0, 100})
        @Nullable
        BigDecimal residualTyreGapDb,

        @Key("the readings are corrected for that remaining sound") @Nullable
        Boolean residualTyreCorrected)
        implements Keyed {

    /** The edition of ISO 10844, as text for a message. */
    public String trackStandard() {
        return "ISO 10844:" + standardYear;
    }
}
