package org.passby.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One drive past the microphones. Speeds are in km/h, engine speeds in min⁻¹ and levels in dB(A). */
public record Run(
        String section,
        int number,

        OwnKeys manifestKeys,

        @Key(value = "wide open throttle or constant speed", headers = "test type") @Nullable
        Driving test,

        @Key(
                value = "gear, or selector position",
                headers = "<gear>",
                possible = {1, 40})
        @Nullable
        Integer gear,

        @Key(
                value = "test speed aimed at",
                unit = "km/h",
                label = "v_test",
                headers = {"test speed", "target speed"},
                possible = {1, 200})
        @Nullable
        BigDecimal vTest,

        @Key(
                value = "speed at AA'",
                unit = "km/h",
                label = "v_AA′",
                headers = {"<speed> + <aa>", "<speed> + entry", "approach speed", "aa km/h"},
                possible = {0, 300},
                likely = {0, 120})
        @Nullable
        BigDecimal vAa,

        @Key(
                value = "speed at PP'",
                unit = "km/h",
                label = "v_PP′",
                headers = {"<speed> + <pp>", "pp km/h"},
                possible = {0, 300},
                likely = {5, 120})
        @Nullable
        BigDecimal vPp,

        @Key(
                value = "speed at BB'",
                unit = "km/h",
                label = "v_BB′",
                headers = {"<speed> + <bb>", "<speed> + exit", "bb km/h"},
                possible = {1, 300},
                likely = {10, 130})
        @Nullable
        BigDecimal vBb,

        @Key(
                value = "engine speed at AA'",
                unit = "rpm",
                label = "n_AA′",
                headers = {"<engine speed> + <aa>", "aa min-1", "aa 1/min"},
                possible = {50, 50000},
                likely = {400, 20000})
        @Nullable
        BigDecimal nAa,

        @Key(
                value = "engine speed at PP'",
                unit = "rpm",
                label = "n_PP′",
                headers = {"<engine speed> + <pp>", "pp min-1", "pp 1/min"},
                possible = {50, 50000},
                likely = {400, 20000})
        @Nullable
        BigDecimal nPp,

        @Key(
                value = "engine speed at BB'",
                unit = "rpm",
                label = "n_BB′",
                headers = {"<engine speed> + <bb>", "bb min-1", "bb 1/min"},
                possible = {50, 50000},
                likely = {400, 20000})
        @Nullable
        BigDecimal nBb,

        @Key(
                value = "level on the left",
                unit = "dB(A)",
                headers = "<left level>",
                possible = {10, 150},
                likely = {45, 105})
        @Nullable
        BigDecimal left,

        @Key(
                value = "level on the right",
                unit = "dB(A)",
                headers = "<right level>",
                possible = {10, 150},
                likely = {45, 105})
        @Nullable
        BigDecimal right,

        @Key(value = "false if the run was spoilt", headers = "<valid>") @Nullable
        Boolean valid,

        @Key(
                value = "wind speed during this run",
                unit = "m/s",
                headers = "<wind>",
                possible = {0, 100},
                likely = {0, 20})
        @Nullable
        BigDecimal windSpeedMs,

        @Key(
                value = "air temperature during this run",
                unit = "°C",
                headers = "<temperature>",
                possible = {-60, 60},
                likely = {-20, 50},
                onlyIn = {"pass_by", "asep"})
        @Nullable
        BigDecimal airTemperatureC,

        @Key(value = "the gearbox changed down by itself", onlyIn = "method_a") @Nullable
        Boolean downshift,

        @Key(
                value = "test point",
                headers = "test point",
                possible = {1, 4},
                onlyIn = "asep")
        @Nullable
        Integer point,

        @Key(
                value = "which of the authority's extra runs this is",
                possible = {1, 2},
                onlyIn = "asep")
        @Nullable
        Integer extra,

        @Key(
                value = "the reference run: of ASEP's reference sound, or of RD-ASEP's full load",
                onlyIn = {"asep", "rd_asep"})
        @Nullable
        Boolean reference,

        @Key(value = "driving mode, or a motorcycle's exhaust mode", headers = "<mode>") @Nullable
        String mode,

        @Key(
                value = "an expected level of your own, which the model does not read",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105},
                onlyIn = "rd_asep")
        @Nullable
        BigDecimal expectedDb,

        @Key(
                value = "an acceleration of your own, which the model does not read",
                unit = "m/s²",
                possible = {-20, 20},
                onlyIn = "rd_asep")
        @Nullable
        BigDecimal accelerationMs2,

        @Key(
                value = "indoors, the tyres' level to add to the power train's on the left",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105},
                onlyIn = {"pass_by", "asep"})
        @Nullable
        BigDecimal tyresLeft,

        @Key(
                value = "indoors, the tyres' level to add to the power train's on the right",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105},
                onlyIn = {"pass_by", "asep"})
        @Nullable
        BigDecimal tyresRight)
        implements Row {

    /** The gear, or {@link Series#ANY_GEAR} if the run names none. */
    public int gearOrAny() {
        return gear == null ? Series.ANY_GEAR : gear;
    }

    /** The level on one side, if that side was measured. */
    public @Nullable BigDecimal level(Side side) {
        return side.of(left, right);
    }

    /** The tyres' level on one side, if it was measured apart. */
    public @Nullable BigDecimal tyres(Side side) {
        return side.of(tyresLeft, tyresRight);
    }

    /** The sides that were measured. */
    public List<Side> sides() {
        if (left == null) {
            return right == null ? List.of() : List.of(Side.RIGHT);
        }
        return right == null ? List.of(Side.LEFT) : List.of(Side.LEFT, Side.RIGHT);
    }

    /** The levels that were measured, the left one first. */
    public List<BigDecimal> levels() {
        return stated(left, right);
    }

    /** The speeds that were measured, from AA′ to BB′. */
    public List<BigDecimal> speeds() {
        return stated(vAa, vPp, vBb);
    }

    /** The engine speeds that were measured, from AA′ to BB′. */
    public List<BigDecimal> engineSpeeds() {
        return stated(nAa, nPp, nBb);
    }

    /** Whether its speeds fall from one line to the next, or end no higher than they began. One alone does neither. */
    public boolean gainsNoSpeed() {
        List<BigDecimal> speeds = speeds();
        for (int i = 1; i < speeds.size(); i++) {
            if (speeds.get(i).compareTo(speeds.get(i - 1)) < 0) {
                return true;
            }
        }
        return speeds.size() > 1 && speeds.get(0).compareTo(speeds.get(speeds.size() - 1)) == 0;
    }

    private static List<BigDecimal> stated(@Nullable BigDecimal... values) {
        List<BigDecimal> stated = new ArrayList<>(values.length);
        for (BigDecimal value : values) {
            if (value != null) {
                stated.add(value);
            }
        }
        return stated;
    }

    // Rules join on runs all the time, and a run's place tells it from the others of its dossier at once.
    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Run run
                        && number == run.number
                        && section.equals(run.section)
                        && Keys.stated(this).equals(Keys.stated(run)));
    }

    @Override
    public int hashCode() {
        return 31 * section.hashCode() + number;
    }
}
