package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Real-driving ASEP: its runs, and what its sound model cannot take from the test in motion. */
public record RdAsep(
        OwnKeys manifestKeys,

        @Key(
                value = "a speed v_TEST of your own, which the model does not read",
                unit = "km/h",
                possible = {1, 200})
        @Nullable
        BigDecimal vTestKmh,

        @Key(
                value = "a slope of your own, which the model does not read",
                possible = {0, 1000})
        @Nullable
        BigDecimal thetaPtHi,

        @Key(
                value = "a shift of your own, which the model does not read",
                unit = "rpm",
                possible = {0, 50000})
        @Nullable
        BigDecimal nShiftPtRpm,

        @Key(
                value = "engine speed assigned to a hybrid's constant-speed test with the engine off",
                unit = "rpm",
                possible = {50, 50000})
        @Nullable
        BigDecimal nCrsAnchorRpm,

        @Key(
                value = "a power train's level of your own, which the model does not read",
                unit = "dB(A)",
                possible = {10, 150})
        @Nullable
        BigDecimal lRefPtDb,

        @Key("the tests in motion in which a hybrid's engine did not run")
        List<Driving> engineOff,

        @Key(
                value = "engine speed assigned to a hybrid's acceleration test with the engine off",
                unit = "rpm",
                possible = {50, 50000})
        @Nullable
        BigDecimal nAccAnchorRpm,

        @Key(
                value = "level of the tyres at v_TEST from a coast-down",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {50, 85})
        @Nullable
        BigDecimal lRefTrDb,

        @Key("the runs, in driving order") List<Run> runs)
        implements TestSection {}
