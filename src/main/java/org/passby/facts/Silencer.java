package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The exhaust silencer. */
public record Silencer(
        OwnKeys manifestKeys,
        @Key("it holds fibrous material") @Nullable Boolean fibrous,
        @Key("it was conditioned before the test") @Nullable Boolean conditioned,

        @Key("the fibres were taken out at the manufacturer's request") @Nullable
        Boolean fibresRemoved,

        @Key("it meets a condition under which no conditioning is needed") @Nullable
        Boolean conditioningExempt,

        @Key("it bears the letter E and the approving country's number") @Nullable
        Boolean approvalMark,

        @Key("the mark is legible, indelible and visible when fitted") @Nullable
        Boolean markVisible,

        @Key("a replacement's packaging is marked as an original part") @Nullable
        Boolean packagingMarked,

        @Key("a dimensioned drawing goes with the approval") @Nullable
        Boolean drawingAttached,

        @Key("a production vehicle has the silencer that it was approved with") @Nullable
        Boolean asApproved,

        @Key("conditioning on the road") @Nullable Road road,

        @Key("conditioning on a test bench") @Nullable Bench bench,

        @Key("conditioning by pulsation") @Nullable Pulsation pulsation)
        implements Keyed {

    /** Conditioning by driving. */
    public record Road(
            @Key(
                    value = "distance driven",
                    possible = {0, 1000000},
                    unit = "km")
            @Nullable
            BigDecimal distanceKm,

            @Key(
                    value = "share of it in town",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal urbanPercent,

            @Key(
                    value = "how often town and fast driving took turns",
                    possible = {0, 100000})
            @Nullable
            Integer alternations,

            @Key(
                    value = "number of breaks for cooling",
                    possible = {0, 100000})
            @Nullable
            Integer breaks,

            @Key(
                    value = "length of the shortest of them",
                    possible = {0, 10000},
                    unit = "h")
            @Nullable
            BigDecimal breakH)
            implements Keyed {}

    /** Conditioning on a dynamometer. */
    public record Bench(
            @Key(
                    value = "number of periods",
                    possible = {0, 1000})
            @Nullable
            Integer periods,

            @Key(
                    value = "length of a period",
                    possible = {0, 1000},
                    unit = "h")
            @Nullable
            BigDecimal periodH,

            @Key(
                    value = "shortest break between periods",
                    possible = {0, 10000},
                    unit = "h")
            @Nullable
            BigDecimal breakH,

            @Key("each period had the prescribed loads and speeds, twice over") @Nullable
            Boolean sequenceFollowed,

            @Key("no forced draught cooled the silencer, beyond what top speed would") @Nullable
            Boolean cooledAsAllowed)
            implements Keyed {}

    /** Conditioning by a pulsing flow of exhaust gas. */
    public record Pulsation(
            @Key(
                    value = "cycles of the valve",
                    possible = {0, 1000000})
            @Nullable
            Integer cycles,

            @Key(
                    value = "back pressure at which the valve opens",
                    possible = {0, 1000},
                    unit = "kPa")
            @Nullable
            BigDecimal openingKpa,

            @Key(
                    value = "how far behind the intake flange that is measured",
                    unit = "mm",
                    possible = {0, 10000})
            @Nullable
            BigDecimal gaugeDistanceMm,

            @Key(
                    value = "how far from the open pressure the valve closes",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal closingPercent,

            @Key(
                    value = "engine speed, as a share of S",
                    unit = "%",
                    possible = {0, 150})
            @Nullable
            BigDecimal engineSpeedPercent,

            @Key(
                    value = "power, as a share of full throttle at that speed",
                    unit = "%",
                    possible = {0, 100})
            @Nullable
            BigDecimal powerPercent,

            @Key("any drain holes were closed") @Nullable Boolean drainsClosed,

            @Key(
                    value = "how long the whole took",
                    possible = {0, 10000},
                    unit = "h")
            @Nullable
            BigDecimal durationH)
            implements Keyed {}
}
