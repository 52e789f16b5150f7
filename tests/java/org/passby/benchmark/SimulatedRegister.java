package org.passby.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Makes a simulated register of 30 columns, in which each vehicle is of one of some types and has an id of its own. */
final class SimulatedRegister {
    /** How passby reads it. */
    static final String BASE = """
            edition: r51-03-s8
            phase: 2
            columns:
              VIN: id
              Make: details.make
              Model: details.model
              Category: vehicle.category
              Power: vehicle.rated_power_kw
              Mass: vehicle.mass_in_running_order_kg
              Laden mass: vehicle.max_laden_mass_kg
              Level: declared.level_db
              "*": ignore
            """;

    private static final String HEADER = "VIN,Make,Model,Category,Power,Mass,Laden mass,Level,Fuel,Colour,Body,Doors,"
            + "Cylinders,Capacity,CO2,NOx,Euro,Wheelbase,Width,Height,Region,District,Keeper,Keepers,Use,Mileage,"
            + "Tested,Registered,Imported,Plate";
    private static final List<String> MAKES = List.of("Alder", "Birch", "Cedar", "Elm", "Larch", "Maple", "Rowan");
    private static final List<String> COLOURS = List.of("black", "white", "silver", "red", "dark blue", "green");

    private final List<Type> types;

    /** What the limits go by, and the declared level in tenths of a decibel. */
    record Type(String category, int power, int mass, int laden, int tenths) {
        String level() {
            return tenths / 10 + "." + tenths % 10;
        }
    }

    /** A register whose types all differ. */
    SimulatedRegister(int typeCount) {
        Random random = new Random(1);
        Set<Type> different = new LinkedHashSet<>();
        while (different.size() < typeCount) {
            different.add(type(random));
        }
        this.types = new ArrayList<>(different);
    }

    private static Type type(Random random) {
        int kind = random.nextInt(20);
        int tenths = 660 + random.nextInt(90);
        if (kind < 16) {
            int mass = 900 + random.nextInt(1500);
            return new Type("M1", mass * (45 + random.nextInt(140)) / 1000, mass, mass + 500, tenths);
        }
        if (kind < 19) {
            int mass = 1200 + random.nextInt(1200);
            return new Type("N1", 70 + random.nextInt(90), mass, mass + 600 + random.nextInt(500), tenths + 10);
        }
        int mass = 7000 + random.nextInt(4000);
        return new Type("N3", 120 + random.nextInt(300), mass, mass + 11_000, tenths + 80);
    }

    /** The type of a row, from 0. Each type comes once, and then they come in no order. */
    Type typeOf(int row) {
        return types.get(row < types.size() ? row : (int) ((row * 0x9E3779B97F4A7C15L >>> 33) % types.size()));
    }

    Path write(Path file, int rows) throws IOException {
        Random random = new Random(2);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(HEADER + "\n");
            for (int row = 0; row < rows; row++) {
                Type type = typeOf(row);
                out.write("SIM" + (10_000_000_000_000L + row) + "," + MAKES.get(random.nextInt(MAKES.size()))
                        + ",\"Model " + random.nextInt(90) + ", GT\"," + type.category + "," + type.power + ","
                        + type.mass + "," + type.laden + "," + type.level() + "," + unread(random) + "\n");
            }
        }
        return file;
    }

    private static String unread(Random random) {
        return "petrol," + COLOURS.get(random.nextInt(COLOURS.size())) + ",saloon,5,4," + (900 + random.nextInt(2000))
                + "," + (90 + random.nextInt(120)) + ",0.0" + random.nextInt(90) + ",6d,2650,1800,1480,R"
                + random.nextInt(12) + ",D" + random.nextInt(400) + ",private," + (1 + random.nextInt(5)) + ",road,"
                + random.nextInt(250_000) + ",2025-0" + (1 + random.nextInt(9)) + "-14,20" + (18 + random.nextInt(7))
                + "-03-1" + random.nextInt(9) + ",no,P" + random.nextInt(9_000_000);
    }
}
