package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A check of conformity of production. The dossier's own tests are those of the first vehicle drawn.
 *
 * @param further whether this is the check of a further vehicle, which the engine makes on its own
 */
public record Production(
        OwnKeys manifestKeys,
        boolean further,

        @Key(
                value = "result of the type's approval test",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {55, 95})
        @Nullable
        BigDecimal approvedResultDb,

        @Key(
                value = "gears of the approval test",
                possible = {1, 40})
        List<Integer> approvedGears,

        @Key(
                value = "gear weighting k of the approval test",
                possible = {0, 1})
        @Nullable
        BigDecimal approvedK,

        @Key(
                value = "partial power factor kP of the approval test",
                possible = {0, 1})
        @Nullable
        BigDecimal approvedKp,

        @Key("tested in the mode of the approval test") @Nullable
        Boolean sameMode,

        @Key("the manufacturer has assessed ASEP for production") @Nullable
        Boolean asepAssessed,

        @Key("the vehicles drawn after the first") List<FurtherVehicle> furtherVehicles,

        @Key(
                value = "a motorcycle's level under acceleration in the approval test",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {55, 95})
        @Nullable
        BigDecimal approvedWotDb,

        @Key("true for a check of production that has nothing else to state") @Nullable
        Boolean check)
        implements TestSection {

    Production ofFurtherVehicle() {
        return new Production(
                manifestKeys,
                true,
                approvedResultDb,
                approvedGears,
                approvedK,
                approvedKp,
                sameMode,
                asepAssessed,
                List.of(),
                approvedWotDb,
                check);
    }

    /** A further vehicle of the same type, with its own tests. */
    public record FurtherVehicle(
            @Key("your name for the vehicle") @Nullable String id,

            @Key("its day's conditions, if they differ") @Nullable
            Conditions conditions,

            @Key("its test in motion by Method B") @Nullable PassBy passBy,
            @Key("its ASEP test") @Nullable Asep asep,
            @Key("its test in motion by Method A") @Nullable MethodA methodA,
            @Key("its compressed-air test") @Nullable CompressedAir compressedAir) {}
}
