package org.passby;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Random;

/** Makes up the pass-by tests of cars. The same seed gives the same car. */
final class SimulatedCars {
    private static final double LENGTH_M = 4.4;
    private static final double TWICE_KMH_SQUARED = 2 * 3.6 * 3.6;

    private final Random random;

    private SimulatedCars(long seed) {
        random = new Random(seed);
    }

    /** A car driven in gears 2 to 4, whose readings scatter enough for some series to have no four that agree. */
    static ObjectNode dossier(long seed) {
        return new SimulatedCars(seed).dossier();
    }

    private ObjectNode dossier() {
        ObjectNode dossier = JsonNodeFactory.instance.objectNode();
        dossier.put("id", "simulated").put("phase", 1 + random.nextInt(3));
        int mass = 1000 + random.nextInt(800);
        dossier.putObject("vehicle")
                .put("category", "M1")
                .put("propulsion", "petrol")
                .put("rated_power_kw", 50 + random.nextInt(130))
                .put("rated_speed_rpm", 6000)
                .put("mass_in_running_order_kg", mass)
                .put("max_laden_mass_kg", mass + 500)
                .put("length_m", LENGTH_M)
                .put("engine_position", "front")
                .put("gearbox", "manual")
                .put("forward_gears", 5);
        dossier.putObject("conditions").put("air_temperature_c", 18).put("background_db", 40);
        ArrayNode runs = dossier.putObject("pass_by")
                .put("test_mass_kg", mass)
                .put("gear_control", "locked")
                .putArray("runs");
        double acceleration = random.nextDouble(1.9, 2.7);
        double level = random.nextDouble(70, 77);
        for (int gear = 2; gear <= 4; gear++) {
            for (int run = 0; run < 6; run++) {
                listen(accelerate(runs.addObject().put("gear", gear), acceleration), level);
                listen(runs.addObject().put("test", "crs").put("gear", gear).put("v_pp", 50), level - 4);
            }
            acceleration *= 0.7;
            level -= 2;
        }
        return dossier;
    }

    private ObjectNode accelerate(ObjectNode run, double acceleration) {
        double atPp = random.nextDouble(48.9, 51.1);
        double atBb = Math.sqrt(atPp * atPp + TWICE_KMH_SQUARED * acceleration * (10 + LENGTH_M));
        return run.put("test", "wot")
                .put("v_aa", tenths(Math.sqrt(atPp * atPp - TWICE_KMH_SQUARED * acceleration * 10)))
                .put("v_pp", tenths(atPp))
                .put("v_bb", tenths(atBb))
                .put("n_bb", Math.round(atBb * acceleration * 22));
    }

    private void listen(ObjectNode run, double level) {
        run.put("left", tenths(level + random.nextDouble(-1.2, 1.2)));
        run.put("right", tenths(level + random.nextDouble(-1.2, 1.2)));
    }

    private static BigDecimal tenths(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1);
    }
}
