package org.passby.cli.command;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.option.TableOptions;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Subcommand;
import org.passby.model.BadInputException;
import org.passby.model.Transcript;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows what is understood of a dossier and its tables. */
@Command(name = "read", description = "Show what is read from which cell, as a dossier that check takes.")
public final class ReadCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A dossier or a workbook. A batch gives a YAML document for each dossier.")
    private Path file = Path.of("");

    @Mixin
    private TableOptions tables = new TableOptions();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        try (Output output = target.open(
                        terminal(), FileFormat.only("yaml"), amendments.andInputs(tables.andInputs(List.of(file))));
                Stream<Transcript> transcripts = tables.loader().transcribe(file)) {
            String separator = "";
            for (Iterator<Transcript> rest = transcripts.iterator(); rest.hasNext(); separator = "---\n") {
                Transcript transcript = rest.next();
                if (!transcript.faults().isEmpty()) {
                    throw new BadInputException(transcript.faults());
                }
                output.print(separator + transcript.yaml());
            }
            output.commit();
        }
        return ExitCode.OK;
    }
}
