package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An exhaust outlet, and where the microphone stood for it. */
public record Outlet(
        String section,
        int number,

        OwnKeys manifestKeys,

        @Key(value = "the name that its readings use", required = true)
        String name,

        @Key("how it lies; horizontal if left out") @Nullable
        OutletLayout layout,

        @Key(
                value = "its height above the ground",
                unit = "m",
                possible = {0, 10})
        @Nullable
        BigDecimal heightM,

        @Key("the outlet whose microphone position serves this one too") @Nullable
        String measuredWith,

        @Key(
                value = "distance to that outlet",
                unit = "m",
                possible = {0, 30})
        @Nullable
        BigDecimal spacingM,

        @Key("both outlets come from one silencer") @Nullable
        Boolean sameSilencer,

        @Key(
                value = "distance from the outlet to the microphone",
                unit = "m",
                possible = {0, 30})
        @Nullable
        BigDecimal microphoneDistanceM,

        @Key(
                value = "angle between the gas flow and the microphone",
                unit = "°",
                possible = {0, 180})
        @Nullable
        BigDecimal microphoneAngleDeg,

        @Key(
                value = "height of the microphone",
                unit = "m",
                possible = {0, 10})
        @Nullable
        BigDecimal microphoneHeightM,

        @Key(
                value = "distance from the microphone to the vehicle's side",
                unit = "m",
                possible = {0, 30})
        @Nullable
        BigDecimal microphoneClearanceM)
        implements Row {

    @Override
    public String label() {
        return "outlet " + name;
    }
}
