package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How the vehicle was prepared and driven. */
public record Preparation(
        OwnKeys manifestKeys,
        @Key("the vehicle represents its type") @Nullable Boolean representative,

        @Key("a motorcycle was in running order, with its rider") @Nullable
        Boolean inRunningOrder,

        @Key("no trailer or sidecar was attached") @Nullable Boolean withoutTrailer,

        @Key("the engine was at its normal working temperature") @Nullable
        Boolean warmedUp,

        @Key("drive, range and mode were those for normal road use") @Nullable
        Boolean normalDrive,

        @Key("automatic fans were left alone") @Nullable Boolean fansUntouched,

        @Key("equipment such as a mixer or compressor was off") @Nullable
        Boolean equipmentOff,

        @Key("path, throttle and gear changes followed the procedure") @Nullable
        Boolean drivenAsPrescribed,

        @Key("readings went on until the rear was 20 m past BB'") @Nullable
        Boolean measuredPastBb,

        @Key("any sound enhancement system was on") @Nullable
        Boolean soundEnhancementOn,

        @Key("the tyres are original equipment, at the recommended pressure") @Nullable
        Boolean tyresAsSpecified,

        @Key(
                value = "tread depth, as a share of a new tyre's",
                unit = "%",
                possible = {0, 100})
        @Nullable
        BigDecimal treadDepthPercent,

        @Key(
                value = "tread depth",
                unit = "mm",
                possible = {0, 100},
                likely = {1, 30})
        @Nullable
        BigDecimal treadDepthMm,

        @Key("the batteries were charged and warm enough for every key function") @Nullable
        Boolean batteryReady,

        @Key("the tyres were run in for about 100 km, and turn the same way") @Nullable
        Boolean tyresRunIn,

        @Key(
                value = "how long the tyres were warmed up just before the test",
                unit = "s",
                possible = {0, 86400})
        @Nullable
        BigDecimal tyreWarmUpS,

        @Key("an adjustable suspension was at its normal level for the road") @Nullable
        Boolean normalRideHeight,

        @Key("of the modes with a valid acceleration, the one nearest to a_wot_ref was tested") @Nullable
        Boolean modeNearestReference)
        implements Keyed {}
