package org.passby.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures the figures of {@code docs/performance.md}, side by side with another checkout, and prints them as a table. */
public final class Benchmarks {
    static final String EDITION = "r51-03-s8";

    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final Path FOLDER = HERE.resolve("target/benchmark");
    private static final String HEAP = "-Xmx256m";
    private static final int BATCH = 10_000;
    private static final int MILLION = 1_000_000;
    private static final int TYPES = 20_000;
    private static final int DIFFERENT = 40_000;
    private static final String SHIFTS = "0,-1,-2,-3,-4,-5,-6,-7,1,2,3,4";

    private final @Nullable Path other;

    private Benchmarks(@Nullable Path other) {
        this.other = other;
    }

    /** Takes the parts to measure, joined by commas, and the folder of the checkout to measure against, if any. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Files.createDirectories(FOLDER);
        boolean alone = args.length < 2 || args[1].isBlank() || args[1].equals("none");
        Benchmarks run = new Benchmarks(alone ? null : Path.of(args[1]).toAbsolutePath());
        // The launchers build, and make their archives of classes, on their first run.
        Stopwatch.medians(1, run.sideBySide("", "--version"));
        System.out.println("| Measure | passby | Beside | | Ratio |\n|---|---|---|---|---|");
        for (String part : args[0].split(",", -1)) {
            switch (part) {
                case "cold" -> run.cold();
                case "batch" -> run.batch();
                case "sweep" -> sweep();
                case "different" -> run.different();
                case "large" -> large();
                case "register" -> register();
                case "warm" -> warm();
                case "compare" -> compare();
                case "tables" -> tables();
                case "commands" -> new Commands(samples()).print();
                case "routes" -> new Routes(samples()).print();
                case "edit" -> edit();
                default ->
                    throw new IllegalArgumentException("there is no part " + part + "; docs/performance.md lists them");
            }
        }
    }

    private void cold() throws IOException, InterruptedException {
        ProcessBuilder[] checks = sideBySide("", "check", samples().car().toString(), "--edition", EDITION);
        double[] seconds = Stopwatch.medians(21, checks);
        besideOther("Cold check", seconds);
        row("Cold check", "s", seconds[0], "empty JVM", Stopwatch.medians(21, Stopwatch.emptyJvm())[0]);
    }

    // Commands are split at their spaces, which the checkout's own path may have.
    private static Samples samples() throws IOException {
        return Samples.in(HERE.relativize(FOLDER));
    }

    private static void edit() throws IOException, InterruptedException {
        double[] seconds = new Commands(samples()).editAndCheck();
        row("Cold check after editing a clause", "s", seconds[0], "a plain one", seconds[1]);
    }

    private void batch() throws IOException, InterruptedException {
        besideOther("Batch of 10,000 tested cars", Stopwatch.medians(3, sideBySide(HEAP, checking(fleet(BATCH)))));
    }

    private static void sweep() throws IOException, InterruptedException {
        SimulatedRegister register = new SimulatedRegister(TYPES);
        Path ours = FOLDER.resolve("sweep.json");
        Path theirs = FOLDER.resolve("sweep-opa.json");
        Path rows = register.write(FOLDER.resolve("million.csv"), MILLION);
        ProcessBuilder sweep =
                Stopwatch.passby(HERE, HEAP, sweeping(rows, SHIFTS)).redirectOutput(ours.toFile());
        Optional<Peer> peer = Peer.onThePath();
        String measure = "A million rows, twelve limits";
        double[] seconds;
        if (peer.isPresent()) {
            ProcessBuilder opa = peer.get().sweeping(register, MILLION, SHIFTS, FOLDER.resolve("million.json"));
            seconds = Stopwatch.medians(3, sweep, opa.redirectOutput(theirs.toFile()));
            Peer.requireAgreement(theirs, ours, MILLION);
            row(measure, "s", seconds[0], "OPA, which agrees", seconds[1]);
        } else {
            seconds = Stopwatch.medians(3, sweep);
            besideOther(measure + " (opa is not on the path)", seconds);
        }
        double[] ofTen = Stopwatch.medians(
                1, Stopwatch.passby(HERE, HEAP, sweeping(register.write(rows, 10 * MILLION), SHIFTS)));
        row("Ten million rows", "s", ofTen[0], "one million", seconds[0]);
        Files.delete(rows);
    }

    private void different() throws IOException, InterruptedException {
        Path rows = new SimulatedRegister(DIFFERENT).write(FOLDER.resolve("different.csv"), DIFFERENT);
        besideOther(
                "40,000 that all differ, twelve limits",
                Stopwatch.medians(1, sideBySide(HEAP, sweeping(rows, SHIFTS))));
        besideOther("The same, four limits", Stopwatch.medians(1, sideBySide(HEAP, sweeping(rows, "0,-1,-2,-3"))));
    }

    private static String[] sweeping(Path register, String shifts) throws IOException {
        String base = samples().base().toString();
        return new String[] {
            "sweep", register.toString(), "--base", base, "--shift", "limit=" + shifts, "--format", "json"
        };
    }

    private static void large() throws IOException, InterruptedException {
        String large = fleet(10 * BATCH);
        double[] seconds = Stopwatch.medians(
                1, Stopwatch.passby(HERE, HEAP, checking(large)), Stopwatch.passby(HERE, HEAP, checking(fleet(BATCH))));
        row("Batch of 100,000", "s", seconds[0], "10,000", seconds[1]);
        Files.delete(Path.of(large));
    }

    private static void register() throws IOException, InterruptedException {
        List<String> example = Files.readAllLines(Path.of("examples/register/cars.csv"));
        List<String> rows = new ArrayList<>(example.subList(0, 1));
        for (int i = 0; i < BATCH; i++) {
            // The second column is the id, which may not repeat.
            rows.add(example.get(1 + i % (example.size() - 1)).replaceFirst(",", "," + i + " "));
        }
        String register = Files.write(FOLDER.resolve("register.csv"), rows).toString();
        double[] seconds = Stopwatch.medians(
                3,
                Stopwatch.passby(
                        HERE, HEAP, "check", register, "--base", "examples/register/base.yaml", "--format", "jsonl"),
                Stopwatch.passby(HERE, HEAP, checking(fleet(BATCH))));
        row("Register of 10,000 in CSV", "s", seconds[0], "as many tested cars", seconds[1]);
    }

    private static void warm() throws RunnerException {
        row("Warm check of 30 runs", "ms", median("passby", 30, "256m"), "500 runs", median("passby", 500, "256m"));
        for (String heap : List.of("2g", "256m")) {
            row(
                    "Warm check of 5,000 runs, heap " + heap,
                    "ms",
                    median("passby", 5000, heap),
                    "500 runs",
                    median("passby", 500, heap));
        }
    }

    private static void compare() throws IOException, InterruptedException {
        String fleet = fleet(BATCH);
        for (String earlier : List.of("r51-03-s6", "r51-asep-2011")) {
            String editions = earlier + "," + EDITION;
            double[] seconds = Stopwatch.medians(
                    1,
                    Stopwatch.passby(HERE, "-Xmx512m", "compare", fleet, "--editions", editions, "--format", "jsonl"),
                    Stopwatch.passby(HERE, "-Xmx512m", checking(fleet)));
            row("Compare 10,000 with `" + earlier + "`", "s", seconds[0], "one check", seconds[1]);
        }
    }

    private static void tables() throws IOException {
        for (String format : List.of("csv", "xlsx")) {
            String measure = "Reading 300 runs from " + format.toUpperCase(Locale.ROOT);
            double[] times = TableReading.medians(format, new TableReading(300), new TableReading(30));
            row(measure, "ms", times[0], "30 runs", times[1]);
        }
    }

    private ProcessBuilder[] sideBySide(String javaOptions, String... arguments) {
        return (other == null ? List.of(HERE) : List.of(HERE, other))
                .stream()
                        .map(checkout -> Stopwatch.passby(checkout, javaOptions, arguments))
                        .toArray(ProcessBuilder[]::new);
    }

    private static String[] checking(String file) {
        return new String[] {"check", file, "--edition", EDITION, "--format", "jsonl"};
    }

    private static String fleet(int size) throws IOException {
        return SimulatedFleet.write(FOLDER.resolve("fleet-" + size + ".jsonl"), size)
                .toString();
    }

    private static double median(String method, int runs, String heap) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(WarmCheck.class.getName() + "." + method)
                        .param("runs", String.valueOf(runs))
                        .jvmArgsAppend("-Xms" + heap, "-Xmx" + heap)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private static void besideOther(String measure, double[] seconds) {
        if (seconds.length == 1) {
            System.out.printf(Locale.ROOT, "| %s | %.3g s | | | |%n", measure, seconds[0]);
        } else {
            row(measure, "s", seconds[0], "the other checkout", seconds[1]);
        }
    }

    private static void row(String measure, String unit, double value, String beside, double besideValue) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3g %s | %s | %.3g %s | %.2f times as %s |%n",
                measure,
                value,
                unit,
                beside,
                besideValue,
                unit,
                Math.max(value, besideValue) / Math.min(value, besideValue),
                value < besideValue ? "fast" : "long");
    }
}
