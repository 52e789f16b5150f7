package org.passby.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times whole programs, from their start to their exit. */
final class Stopwatch {
    private static final int BAD_INPUT = 2;

    private Stopwatch() {}

    /** Does nothing, as the empty JVM. */
    public static void main(String[] args) {}

    /** The median time of the launcher with some arguments, in seconds. */
    static double passby(int times, String javaOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./passby"));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("PASSBY_JAVA_OPTS", javaOptions);
        return median(times, process, true);
    }

    /** The median time of a main class on a plain JVM, in seconds. */
    static double java(int times, String classPath, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return median(times, new ProcessBuilder(command), false);
    }

    private static double median(int times, ProcessBuilder process, boolean exitsWithVerdict)
            throws IOException, InterruptedException {
        process.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.INHERIT);
        double[] seconds = new double[times];
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            int code = process.start().waitFor();
            seconds[i] = (System.nanoTime() - start) / 1e9;
            if (exitsWithVerdict ? code == BAD_INPUT || code > 3 : code != 0) {
                throw new IllegalStateException(process.command() + " exited with " + code);
            }
        }
        Arrays.sort(seconds);
        return seconds[times / 2];
    }
}
