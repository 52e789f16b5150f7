package org.passby.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;

/** Makes simulated dossiers of cars from a seed: a simple model of acceleration and sound, with some scatter. */
public final class SimulatedFleet {
    /** How many runs a dossier has in a usual test. */
    public static final int USUAL_RUNS = 30;

    private static final int FIRST_GEAR = 2;
    private static final int GEARS_DRIVEN = 4;
    private static final double GEAR_STEP = 0.72;

    private final Random random;

    /** The same seed gives the same cars. */
    public SimulatedFleet(long seed) {
        this.random = new Random(seed);
    }

    /** Writes a fleet of usual dossiers as JSON Lines. */
    public static Path write(Path file, int size) throws IOException {
        SimulatedFleet cars = new SimulatedFleet(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < size; i++) {
                out.write(cars.next("car-" + i, USUAL_RUNS));
                out.write('\n');
            }
        }
        return file;
    }

    /** One dossier as a line of JSON. Its runs go through gears 2 to 5, four at full throttle and then four cruising. */
    public String next(String id, int runs) {
        int mass = 1000 + 10 * random.nextInt(100);
        int power = (int) (mass * between(0.05, 0.16));
        double length = tenths(between(3.8, 5.0));
        double secondGear = (1.59 * Math.log10(1000.0 * power / mass) - 1.41) * between(1.1, 1.7);
        double loudness = between(69, 75);
        StringJoiner list = new StringJoiner(",");
        for (int i = 0; i < runs; i++) {
            int step = i / 8 % GEARS_DRIVEN;
            double ratio = Math.pow(GEAR_STEP, step);
            list.add(
                    i % 8 < 4
                            ? accelerating(
                                    FIRST_GEAR + step, secondGear * ratio, length, 62 * ratio, loudness - 2.2 * step)
                            : cruising(FIRST_GEAR + step, loudness - 6 - 0.6 * step));
        }
        return "{\"id\":\"" + id
                + "\",\"approval_date\":\"2024-03-01\",\"vehicle\":{\"category\":\"M1\",\"propulsion\":\"petrol\""
                + ",\"rated_power_kw\":" + power + ",\"rated_speed_rpm\":6000,\"mass_in_running_order_kg\":" + mass
                + ",\"max_laden_mass_kg\":" + (mass + 500) + ",\"length_m\":" + length
                + ",\"engine_position\":\"front\",\"gearbox\":\"manual\",\"forward_gears\":6}"
                + ",\"conditions\":{\"air_temperature_c\":18,\"wind_speed_ms\":2.1,\"background_db\":44,\"calibration_drift_db\":0.1}"
                + ",\"pass_by\":{\"test_mass_kg\":" + mass + ",\"gear_control\":\"locked\",\"runs\":[" + list + "]}}";
    }

    private String accelerating(int gear, double acceleration, double length, double rpmPerKmh, double level) {
        double middle = between(49.3, 50.7);
        double gainPerMetre = 2 * acceleration * 3.6 * 3.6;
        double exit = Math.sqrt(middle * middle + gainPerMetre * (10 + length));
        return "{\"test\":\"wot\",\"gear\":" + gear + ",\"v_aa\":"
                + tenths(Math.sqrt(middle * middle - gainPerMetre * 10)) + ",\"v_pp\":" + tenths(middle) + ",\"v_bb\":"
                + tenths(exit) + ",\"n_bb\":" + Math.round(exit * rpmPerKmh) + levels(level);
    }

    private String cruising(int gear, double level) {
        return "{\"test\":\"crs\",\"gear\":" + gear + ",\"v_pp\":" + tenths(between(49.3, 50.7)) + levels(level);
    }

    private String levels(double level) {
        return ",\"left\":" + tenths(level + between(-0.5, 0.5)) + ",\"right\":" + tenths(level + between(-0.8, 0.2))
                + "}";
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
