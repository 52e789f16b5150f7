package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The test in motion by Method B. */
public record PassBy(
        OwnKeys manifestKeys,

        @Key(
                value = "test mass m_t",
                unit = "kg",
                possible = {20, 200000},
                likely = {100, 60000})
        @Nullable
        BigDecimal testMassKg,

        @Key("how the gears were held") @Nullable GearControl gearControl,

        @Key("no measure keeps a gearbox that is not locked within n_MAX") @Nullable
        Boolean nMaxUnavoidable,

        @Key("take the standard length for l in place of the vehicle's own") @Nullable
        Boolean standardLength,

        @Key("a heavy vehicle's transmission cannot reach the target engine speed") @Nullable
        Boolean targetSpeedOnly,

        @Key("a heavy vehicle cannot end at the target speed, or not at the target engine speed too") @Nullable
        Boolean targetSpeedUnreachable,

        @Key("a heavy vehicle's transmission offers only D, which limits the engine speed") @Nullable
        Boolean singleSelection,

        @Key("a heavy vehicle's extra load sits over the centre of the rear axle") @Nullable
        Boolean loadOverRearAxle,

        @Key(
                value = "gears in which a heavy vehicle cannot accelerate steadily",
                possible = {1, 40})
        List<Integer> unstableGears,

        @Key(
                value = "how far before AA' the accelerator was pressed",
                unit = "m",
                possible = {0, 200})
        @Nullable
        BigDecimal preAccelerationM,

        @Key("the acceleration was held down by a defined part load") @Nullable
        Boolean partLoad,

        @Key("gear changes were steered by a hidden function or a device, beyond switching off the kickdown") @Nullable
        Boolean shiftsControlled,

        @Key("outside software gave a mode that the vehicle does not have") @Nullable
        Boolean softwareOverridden,

        @Key("the runs, in driving order") List<Run> runs)
        implements TestSection {}
