package org.passby.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.passby.Checker;
import org.passby.Workshop;
import org.passby.cli.option.HeadStart;
import org.passby.cli.terminal.Terminal;
import org.passby.model.EditionInfo;

/** Checks some examples and compiles a rule, in silence. The launcher runs it once, to archive the classes that a check loads. */
public final class Warmup {
    private static final List<String> EXAMPLES = List.of("family-car", "asep-fail", "truck", "motorcycle");

    private Warmup() {}

    /** Takes no arguments. */
    public static void main(String[] args) throws IOException {
        Terminal silent = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        HeadStart.begin(List.of());
        Path file = Files.createTempFile("passby", ".yaml");
        Path json = Files.createTempFile("passby", ".json");
        try {
            for (String example : EXAMPLES) {
                try (InputStream in = Warmup.class.getResourceAsStream("/examples/" + example + ".yaml")) {
                    if (in != null) {
                        Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
                        Main.run(silent, "check", file.toString());
                        Main.run(silent, "check", file.toString(), "--format", "jsonl");
                    }
                }
            }
            Main.run(silent, "explain", file.toString());
            Main.run(silent, "check", file.toString(), "--format", "html");
            Files.writeString(json, "{\"vehicle\": {}}");
            Main.run(silent, "check", json.toString());
            Workshop.warmUp();
            Checker checker = Checker.create();
            for (EditionInfo edition : checker.editions()) {
                checker.prepare(edition.id());
            }
        } finally {
            Files.delete(file);
            Files.delete(json);
        }
    }
}
