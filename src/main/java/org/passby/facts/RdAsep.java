package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Real-driving ASEP: its runs, and the parameters of the sound model that are worked with. */
public record RdAsep(
        OwnKeys manifestKeys,

        @Key(
                value = "speed v_TEST for the anchor's engine speed",
                possible = {1, 200})
        @Nullable
        BigDecimal vTestKmh,

        @Key(
                value = "slope of the power train's sound above the anchor",
                possible = {0, 1000})
        @Nullable
        BigDecimal thetaPtHi,

        @Key(
                value = "shift of the engine speed in the power train's model",
                possible = {0, 50000})
        @Nullable
        BigDecimal nShiftPtRpm,

        @Key(
                value = "engine speed of the constant-speed anchor",
                possible = {50, 50000})
        @Nullable
        BigDecimal nCrsAnchorRpm,

        @Key(
                value = "reference level of the power train, dB(A)",
                possible = {10, 150})
        @Nullable
        BigDecimal lRefPtDb,

        @Key("the runs, in driving order") List<Run> runs)
        implements TestSection {}
