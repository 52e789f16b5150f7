package org.passby.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times each command from a cold start, with a small and a large input. */
final class Commands {
    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final int ROUNDS = 3;
    private static final int EDITS = 11;

    /** A command's words, and those that follow them for a small and for a large input. */
    private record Command(String words, String small, String large) {}

    private final Samples samples;

    Commands(Samples samples) {
        this.samples = samples;
    }

    void print() throws IOException, InterruptedException {
        String car = samples.car().toString();
        String runs = samples.manyRuns().toString();
        String register = samples.register() + " --base " + samples.base();
        String drafts = "--amendments examples/drafts";
        for (Command command : List.of(
                new Command("check", car, register),
                new Command("check", car + " --format html", runs + " --format html"),
                new Command("explain", car, runs),
                new Command("read", car, runs),
                new Command(
                        "compare",
                        car + " --editions r51-03-s3,r51-03-s9",
                        register + " --editions r51-03-s3,r51-03-s9"),
                new Command("sweep", car + " --shift limit=0,-1,-2,-3", register + " --shift limit=0,-1,-2,-3"),
                new Command("headroom", "examples/truck.yaml", "examples/family-car.yaml"),
                new Command("rules diff", "r51-03-s8 r51-03-s9", "r51-02-s4 r51-03-s9"),
                new Command("rules book", "--edition r41-03 --format html", "--edition r51-03-s9 --format html"),
                new Command("rules lint", drafts, ""),
                new Command("rules test", drafts + " examples/drafts/scenarios", "tests/scenarios/r51"),
                new Command("rules propose", drafts + " -e r51-04", drafts + " -e r51-04 --fleet " + register))) {
            double[] seconds = Stopwatch.medians(
                    ROUNDS, passby(command.words + " " + command.small), passby(command.words + " " + command.large));
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.2g s, small | large | %.2g s | |%n",
                    command.words,
                    seconds[0],
                    seconds[1]);
        }
    }

    /** The median times of a check after each edit of one clause, and of a plain check. */
    double[] editAndCheck() throws IOException, InterruptedException {
        Path drafts = Files.createTempDirectory(samples.folder(), "drafts");
        Stopwatch.medians(
                1,
                passby("rules new edited --amends " + Benchmarks.EDITION + " --replace acceleration-cap --dir "
                        + drafts));
        Path clause = drafts.resolve("edited/acceleration-cap.drl");
        String lawful = Files.readString(clause);
        double[][] seconds = new double[2][EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            Files.writeString(clause, lawful.replace("2.0B", "2.1" + edit + "B"));
            String check = "check " + samples.car() + " --edition ";
            ProcessBuilder edited = passby(check + "edited --amendments " + drafts);
            edited.environment().put("XDG_CACHE_HOME", drafts + "-cache");
            double[] both = Stopwatch.medians(1, edited, passby(check + Benchmarks.EDITION));
            seconds[0][edit] = both[0];
            seconds[1][edit] = both[1];
        }
        return Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
    }

    private static ProcessBuilder passby(String line) {
        return Stopwatch.passby(HERE, "", line.split(" ", 0));
    }
}
