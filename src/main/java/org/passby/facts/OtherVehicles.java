package org.passby.facts;

import java.util.ArrayList;
import java.util.List;

/** The keys that describe vehicles of another build. A form need not offer them; no verdict goes by this. */
public final class OtherVehicles {
    private OtherVehicles() {}

    /** The paths of the keys that this vehicle cannot have. */
    public static List<String> keysBeside(Vehicle vehicle) {
        Category category = vehicle.category();
        List<String> keys = new ArrayList<>();
        if (category != Category.M1) {
            keys.add("derived_from_n1");
        }
        if (category != Category.M2 && category != Category.M3) {
            keys.addAll(List.of("chassis_mass_kg", "body_load_kg"));
        }
        if (category == Category.M1 || category == Category.N1 || category == Category.L3) {
            keys.addAll(List.of(
                    "axles",
                    "unladen_front_axle_kg",
                    "unladen_rear_axle_kg",
                    "max_rear_axle_kg",
                    "unladen_mass_kg",
                    "two_axle_test_mass_kg"));
        }
        if (vehicle.gearbox() == Gearbox.MANUAL) {
            keys.add("manual_selector");
        }
        if (vehicle.propulsion() == Propulsion.PETROL || vehicle.propulsion() == Propulsion.DIESEL) {
            keys.add("compression_ignition");
        }
        if (vehicle.propulsion() == Propulsion.ELECTRIC) {
            keys.addAll(List.of(
                    "engine_capacity_cm3",
                    "rotary_engine",
                    "direct_injection",
                    "idle_speed_rpm",
                    "compression_ignition",
                    "engine_runs_at_rest"));
        }
        return keys.stream().map(key -> "vehicle." + key).toList();
    }
}
