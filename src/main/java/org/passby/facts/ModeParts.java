package org.passby.facts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Divides a dossier by the modes that its runs name. {@code null} is the mode of the runs that name none. */
public final class ModeParts {
    private ModeParts() {}

    /**
     * Every mode that a test names or lists, in the dossier's order; none if the test in motion names none. Where only
     * one is named, other tests need not repeat it.
     */
    public static List<@Nullable String> modesOf(Dossier dossier) {
        Set<@Nullable String> modes = new LinkedHashSet<>();
        if (dossier.passBy() != null) {
            addModes(dossier.passBy().runs(), modes);
        }
        if (modes.stream().allMatch(Objects::isNull)) {
            return List.of();
        }
        Asep asep = dossier.asep();
        List<Run> later = asep == null ? List.of() : asep.runs();
        later.stream().map(Run::mode).filter(Objects::nonNull).forEach(modes::add);
        modes.addAll(asep == null ? List.of() : asep.modes());
        Stationary stationary = dossier.stationary();
        if (stationary != null) {
            stationary.readings().stream()
                    .map(StationaryReading::mode)
                    .filter(Objects::nonNull)
                    .forEach(modes::add);
            modes.addAll(stationary.modes());
        }
        if (modes.size() > 1) {
            addModes(later, modes);
        }
        return new ArrayList<>(modes);
    }

    /** The dossier with the runs of one mode only. They keep their numbers. */
    public static Dossier in(Dossier dossier, @Nullable String mode) {
        PassBy passBy = Objects.requireNonNull(dossier.passBy());
        Dossier part = Keys.with(dossier, "pass_by", Keys.with(passBy, "runs", runsIn(passBy.runs(), mode)));
        Asep asep = dossier.asep();
        if (asep == null) {
            return part;
        }
        List<String> listed =
                asep.modes().stream().filter(name -> name.equals(mode)).toList();
        return Keys.with(part, "asep", Keys.with(Keys.with(asep, "modes", listed), "runs", runsIn(asep.runs(), mode)));
    }

    private static void addModes(List<Run> runs, Set<@Nullable String> modes) {
        runs.stream().filter(run -> !isStray(run)).forEach(run -> modes.add(run.mode()));
    }

    private static List<Run> runsIn(List<Run> runs, @Nullable String mode) {
        return runs.stream()
                .filter(run -> Objects.equals(run.mode(), mode) || isStray(run))
                .toList();
    }

    // A spoilt run that names no mode does not show that there is such a mode.
    private static boolean isStray(Run run) {
        return run.mode() == null && Boolean.FALSE.equals(run.valid());
    }
}
