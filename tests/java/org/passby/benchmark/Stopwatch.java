package org.passby.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times whole programs, from their start to their exit. */
final class Stopwatch {
    private static final int BAD_INPUT = 2;
    private static final int GRAVEST_VERDICT = 3;

    private Stopwatch() {}

    /** Does nothing, as the empty JVM. */
    public static void main(String[] args) {}

    /** The launcher of a checkout, with some arguments. */
    static ProcessBuilder passby(Path checkout, String javaOptions, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(checkout.resolve("passby").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("PASSBY_JAVA_OPTS", javaOptions);
        return process;
    }

    static ProcessBuilder emptyJvm() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-cp", "target/test-classes", Stopwatch.class.getName());
    }

    /** The median time of each of some programs, in seconds. They take turns, so that a busy spell hits all alike. */
    static double[] medians(int times, ProcessBuilder... programs) throws IOException, InterruptedException {
        double[][] seconds = new double[programs.length][times];
        for (int round = 0; round < times; round++) {
            for (int i = 0; i < programs.length; i++) {
                seconds[i][round] = once(programs[i]);
            }
        }
        return Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
    }

    static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }

    private static double once(ProcessBuilder program) throws IOException, InterruptedException {
        if (program.redirectOutput().equals(ProcessBuilder.Redirect.PIPE)) {
            program.redirectOutput(ProcessBuilder.Redirect.DISCARD);
        }
        program.redirectError(ProcessBuilder.Redirect.DISCARD);
        long start = System.nanoTime();
        int code = program.start().waitFor();
        if (code == BAD_INPUT || code > GRAVEST_VERDICT) {
            throw new IllegalStateException(program.command() + " exited with " + code);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
