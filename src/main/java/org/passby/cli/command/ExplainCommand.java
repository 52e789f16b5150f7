package org.passby.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.Reports;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.ApprovalOptions;
import org.passby.cli.option.OutputOption;
import org.passby.cli.option.TableOptions;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Subcommand;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a value came about. */
@Command(name = "explain", description = "Show how a value was worked out, or why it was not.")
public final class ExplainCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The dossier.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "VALUE",
            description = "A symbol of the report, such as limit, or the id of a clause. By default the verdict.")
    private String value = Reports.VERDICT;

    @Option(
            names = {"-e", "--edition"},
            paramLabel = "ID",
            description = "Check against this edition, whatever the dossier names or its dates imply.")
    private @Nullable String edition;

    @Mixin
    private TableOptions tables = new TableOptions();

    @Option(names = "--depth", paramLabel = "N", description = "Show at most this many levels below the value.")
    private int depth = Integer.MAX_VALUE;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text or json. By default text, or what the extension of --output says.")
    private @Nullable PlainFormat format;

    @Mixin
    private ApprovalOptions approval = new ApprovalOptions();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        if (depth < 0) {
            throw misuse("--depth cannot be negative");
        }
        if (tables.loader().isBatch(file)) {
            throw new BadInputException(file.toString(), "is a batch, but explain takes one dossier");
        }
        Dossier dossier = tables.loader().read(file);
        Report report = amendments.checker().check(dossier, approval.options(edition));
        PlainFormat chosen = target.format(format, PlainFormat.TEXT);
        try (Output output =
                target.open(terminal(), FileFormat.of(chosen), amendments.andInputs(tables.andInputs(List.of(file))))) {
            output.protect(dossier.source());
            output.print(
                    chosen == PlainFormat.JSON
                            ? Reports.explainJson(report, value, depth)
                            : Reports.explain(report, value, depth));
            output.commit();
        }
        return ExitCode.OK;
    }
}
