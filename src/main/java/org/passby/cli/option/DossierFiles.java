package org.passby.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Terminal;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The dossiers that a command is to work through: its {@code FILE...}, {@code --runs} and {@code --base}. */
public final class DossierFiles {
    private static final Path STANDARD_INPUT = Path.of("-");

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A dossier (YAML, JSON, XLSX, ODS), a folder of them, a batch (.jsonl, a JSON array, or - for standard input), or a table of vehicles.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private TableOptions tables = new TableOptions();

    @Spec(Spec.Target.MIXEE)
    void belongTo(CommandSpec command) {
        tables.belongTo(command);
    }

    /** Whether the arguments can stand for more than one dossier, however many they turn out to hold. */
    public boolean isBatch() {
        return files.size() > 1
                || files.contains(STANDARD_INPUT)
                || tables.loader().isBatch(files.get(0));
    }

    /** The dossiers in order, each parsed only when it is asked for. Close the stream. */
    public Stream<BatchEntry> entries(Terminal terminal, Consumer<Path> skipped) {
        if (!files.contains(STANDARD_INPUT)) {
            // The shell creates the file for the report before the folder that it lies in is read.
            return tables.loader()
                    .batch(files, skipped)
                    .filter(entry -> entry.line() > 0
                            || files.contains(Path.of(entry.file()))
                            || !Output.isStandardOutput(Path.of(entry.file())));
        }
        if (files.size() > 1) {
            throw new BadInputException("", "standard input (-) cannot be combined with other files");
        }
        return tables.loader().batch("stdin", terminal.in());
    }

    /** The dossier, where the arguments are no {@link #isBatch batch}. */
    public Dossier single() {
        return tables.loader().read(files.get(0));
    }

    /** What a page calls the dossiers: their file or folder, without the path to it. */
    public String name() {
        if (files.size() > 1) {
            return files.size() + " files";
        }
        return files.contains(STANDARD_INPUT)
                ? "standard input"
                : String.valueOf(files.get(0).toAbsolutePath().normalize().getFileName());
    }

    /** Every path that was named. */
    public List<Path> paths() {
        return tables.andInputs(files);
    }
}
