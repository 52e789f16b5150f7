package org.passby.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds values that are each possible, but not together. Like the bounds of a key, it knows physics and no law. */
public final class Contradictions {
    private final List<Found> found = new ArrayList<>();

    /** What is wrong with a dotted key; it is either impossible, or only unlikely. */
    public record Found(String key, String message, boolean impossible) {}

    private Contradictions() {}

    /** Those of a dossier. */
    public static List<Found> in(Dossier dossier) {
        Contradictions search = new Contradictions();
        search.check(dossier);
        return search.found;
    }

    private void check(Dossier dossier) {
        LocalDate first = dossier.firstApprovalDate();
        LocalDate approval = dossier.approvalDate();
        if (first != null && approval != null && first.isAfter(approval)) {
            fault(
                    "first_approval_date",
                    first + " is after approval_date, " + approval + "; an extension follows the first approval");
        }
        if (dossier.vehicle() != null) {
            check(dossier.vehicle());
        }
        Integer gears = dossier.vehicle() == null ? null : dossier.vehicle().forwardGears();
        if (gears != null) {
            checkGears(dossier.passBy() == null ? List.of() : dossier.passBy().runs(), gears);
            checkGears(dossier.asep() == null ? List.of() : dossier.asep().runs(), gears);
            checkGears(dossier.methodA() == null ? List.of() : dossier.methodA().runs(), gears);
        }
        if (dossier.stationary() != null) {
            check(dossier.stationary());
        }
    }

    private void check(Vehicle vehicle) {
        BigDecimal laden = vehicle.maxLadenMassKg();
        atMost("mass_in_running_order_kg", vehicle.massInRunningOrderKg(), "max_laden_mass_kg", laden);
        atMost("unladen_mass_kg", vehicle.unladenMassKg(), "max_laden_mass_kg", laden);
        atMost("payload_kg", vehicle.payloadKg(), "max_laden_mass_kg", laden);
        atMost("crew_mass_kg", vehicle.crewMassKg(), "mass_in_running_order_kg", vehicle.massInRunningOrderKg());
        atMost("unladen_rear_axle_kg", vehicle.unladenRearAxleKg(), "max_rear_axle_kg", vehicle.maxRearAxleKg());
        Integer gears = vehicle.forwardGears();
        if (vehicle.gearbox() == Gearbox.SINGLE_RATIO && gears != null && gears > 1) {
            fault("vehicle.forward_gears", gears + " is impossible with gearbox single_ratio; expected 1");
        }
    }

    private void check(Stationary stationary) {
        Set<String> names = new HashSet<>();
        for (Outlet outlet : stationary.outlets()) {
            if (!names.add(outlet.name())) {
                fault("stationary.outlets", "two outlets are named " + '"' + outlet.name() + '"');
            }
        }
    }

    // Only a warning: the number may be that of a selector position.
    private void checkGears(List<Run> runs, int gears) {
        for (Run run : runs) {
            if (run.gear() != null && run.gear() > gears) {
                String key = run.section() + ".runs[" + run.number() + "].gear";
                found.add(new Found(key, run.gear() + " is unlikely; vehicle.forward_gears is " + gears, false));
                return;
            }
        }
    }

    private void atMost(String partKey, @Nullable BigDecimal part, String wholeKey, @Nullable BigDecimal whole) {
        if (part != null && whole != null && part.compareTo(whole) > 0) {
            fault(
                    "vehicle." + partKey,
                    part.toPlainString() + " is impossible; expected at most " + wholeKey + ", "
                            + whole.toPlainString());
        }
    }

    private void fault(String key, String message) {
        found.add(new Found(key, message, true));
    }
}
