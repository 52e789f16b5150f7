package org.passby.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The simulated inputs with which commands, routes and the API are timed. */
record Samples(Path folder, Path car, Path manyRuns, Path register, Path base) {
    private static final int MANY_RUNS = 1_000;
    private static final int ROWS = 4_000;
    private static final int TYPES = 500;

    static Samples in(Path folder) throws IOException {
        SimulatedFleet cars = new SimulatedFleet(1);
        return new Samples(
                folder,
                Files.writeString(folder.resolve("car.json"), cars.next("car", SimulatedFleet.USUAL_RUNS)),
                Files.writeString(folder.resolve("many-runs.json"), cars.next("car", MANY_RUNS)),
                new SimulatedRegister(TYPES).write(folder.resolve("short.csv"), ROWS),
                Files.writeString(folder.resolve("base.yaml"), SimulatedRegister.BASE));
    }
}
