package org.passby.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Open Policy Agent, on the table of limits as {@code limits.rego} states it. */
final class Peer {
    private static final String POLICY = "tests/benchmark/limits.rego";

    private final Path program;

    private Peer(Path program) {
        this.program = program;
    }

    static Optional<Peer> onThePath() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, "opa"))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Peer::new);
    }

    /** The run for a register. OPA reads no CSV, so it is handed JSON, and only the five columns that it needs. */
    ProcessBuilder sweeping(SimulatedRegister register, int rows, String shifts, Path input) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(input)) {
            out.write("{\"phase\":2,\"shifts\":[" + shifts + "],\"vehicles\":[");
            for (int row = 0; row < rows; row++) {
                SimulatedRegister.Type type = register.typeOf(row);
                out.write((row == 0 ? "" : ",") + "{\"category\":\"" + type.category() + "\",\"power\":" + type.power()
                        + ",\"mass\":" + type.mass() + ",\"laden\":" + type.laden() + ",\"level\":" + type.level()
                        + "}");
            }
            out.write("]}");
        }
        return new ProcessBuilder(
                program.toString(), "eval", "-f", "raw", "-d", POLICY, "-i", input.toString(), "data.limits.failing");
    }

    /** Refuses a sweep in which the two do not find as many vehicles passing and failing at each step. */
    static void requireAgreement(Path ofPeer, Path ofPassby, int rows) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<List<Long>> expected = new ArrayList<>();
        json.readTree(ofPeer.toFile())
                .forEach(failing -> expected.add(List.of(rows - failing.asLong(), failing.asLong())));
        List<List<Long>> found = new ArrayList<>();
        for (JsonNode step : json.readTree(ofPassby.toFile()).get("steps")) {
            JsonNode verdicts = step.get("verdicts");
            found.add(List.of(
                    verdicts.get("compliant").asLong(),
                    verdicts.get("non_compliant").asLong()));
        }
        if (!found.equals(expected)) {
            throw new IllegalStateException("OPA passes and fails " + expected + ", but passby " + found);
        }
    }
}
