package org.passby.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The surface of a test track: how it was built, and what was measured on it. */
public record Track(
        OwnKeys manifestKeys,
        @Key("where the track lies") @Nullable String location,
        @Key("who laid the surface") @Nullable String contractor,
        @Key("day on which the surface was laid") @Nullable LocalDate laidOn,

        @Key(
                value = "width of the driving strip",
                unit = "m",
                possible = {0.1, 1000})
        @Nullable
        BigDecimal widthM,

        @Key(
                value = "how far the strip runs on beyond AA' and BB', at its shorter end",
                unit = "m",
                possible = {0, 10000})
        @Nullable
        BigDecimal runOutM,

        @Key("the whole test area was laid and rolled by machine") @Nullable
        Boolean machineLaid,

        @Key("texture and voids are even over the test area") @Nullable
        Boolean uniform,

        @Key("the surface is kept free of debris and dust") @Nullable
        Boolean swept,

        @Key("salt has been used on it") @Nullable Boolean salted,
        @Key("it is dense asphalt concrete") @Nullable Boolean denseAsphalt,

        @Key(
                value = "size of the largest chippings",
                unit = "mm",
                possible = {0.1, 100})
        @Nullable
        BigDecimal maxChippingMm,

        @Key(
                value = "thickness of the wearing course",
                unit = "mm",
                possible = {1, 1000})
        @Nullable
        BigDecimal layerThicknessMm,

        @Key("the binder is unmodified penetration-grade bitumen") @Nullable
        Boolean unmodifiedBinder,

        @Key("the mix that was laid") @Nullable Mix mix,
        @Key("the grading curve of the aggregate") List<Sieve> grading,
        @Key("how it was laid") @Nullable Laying laying,
        @Key("the cores drilled from the test area") List<Core> cores,

        @Key("day on which the cores were drilled") @Nullable
        LocalDate coresTakenOn,

        @Key("day on which the cores were tested") @Nullable LocalDate coresTestedOn,

        @Key(
                value = "texture depth at each point along the wheel tracks",
                unit = "mm",
                possible = {0, 20},
                likely = {0.1, 3})
        List<BigDecimal> textureDepthMm,

        @Key("day on which the texture depth was last measured") @Nullable
        LocalDate textureMeasuredOn,

        @Key("who tested the surface") @Nullable String testedBy,
        @Key("with what equipment") @Nullable String equipment)
        implements TestSection {

    /** The asphalt mix. The shares of stones, sand, filler and binder are of its whole mass. */
    public record Mix(
            @Key("kind of binder") @Nullable String binder,
            @Key("kind of aggregate") @Nullable String aggregate,

            @Key(
                    value = "share of stones",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal stonesPercent,

            @Key(
                    value = "share of sand",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal sandPercent,

            @Key(
                    value = "share of filler",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal fillerPercent,

            @Key(
                    value = "share of binder",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal binderPercent,

            @Key(
                    value = "how much of the sand is natural, not crushed",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal naturalSandPercent,

            @Key(
                    value = "hardness of the binder, PEN",
                    possible = {1, 1000})
            @Nullable
            BigDecimal binderPen,

            @Key(
                    value = "polished stone value",
                    possible = {0, 100})
            @Nullable
            BigDecimal polishedStoneValue,

            @Key(
                    value = "compactness, as a share of the Marshall compactness",
                    unit = "%",
                    possible = {0, 120})
            @Nullable
            BigDecimal compactionPercent,

            @Key(
                    value = "maximum theoretical density",
                    unit = "kg/m³",
                    possible = {500, 5000})
            @Nullable
            BigDecimal maxDensityKgM3,

            @Key("the chippings are crushed, hard and washed, and none lie loose") @Nullable
            Boolean soundChippings)
            implements Keyed {}

    /** How the surface was laid. */
    public record Laying(
            @Key("kind and mass of the roller, and number of passes") @Nullable
            String compaction,

            @Key(
                    value = "temperature of the mix",
                    unit = "°C",
                    possible = {0, 400})
            @Nullable
            BigDecimal mixTemperatureC,

            @Key(
                    value = "air temperature",
                    unit = "°C",
                    possible = {-60, 60})
            @Nullable
            BigDecimal airTemperatureC,

            @Key(
                    value = "wind speed",
                    unit = "m/s",
                    possible = {0, 100})
            @Nullable
            BigDecimal windSpeedMs)
            implements Keyed {}
}
