package org.passby.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.Headrooms;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.ApprovalOptions;
import org.passby.cli.option.EditionOptions;
import org.passby.cli.option.OutputOption;
import org.passby.cli.option.TableOptions;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Subcommand;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.Headroom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how far a dossier is from another verdict. */
@Command(
        name = "headroom",
        description =
                "Show how much louder or quieter a vehicle could be, and at what power or mass its verdict turns.",
        footer = {"", "The exit code is that of the dossier's own verdict."})
public final class HeadroomCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The dossier.")
    private Path file = Path.of("");

    @Mixin
    private EditionOptions edition = new EditionOptions();

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text or json. By default text, or what the extension of --output says.")
    private @Nullable PlainFormat format;

    @Mixin
    private TableOptions tables = new TableOptions();

    @Mixin
    private ApprovalOptions approval = new ApprovalOptions();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        if (tables.loader().isBatch(file)) {
            throw new BadInputException(
                    file.toString(), "is a batch, but headroom takes one dossier; sweep takes many");
        }
        PlainFormat chosen = target.format(format, PlainFormat.TEXT);
        Dossier dossier = tables.loader().read(file);
        try (Output output =
                target.open(terminal(), FileFormat.of(chosen), amendments.andInputs(tables.andInputs(List.of(file))))) {
            output.protect(dossier.source());
            Headroom headroom = Headrooms.of(amendments.checker(), dossier, edition.addedTo(approval.options()));
            output.print(chosen == PlainFormat.JSON ? Headrooms.json(headroom) : Headrooms.text(headroom));
            output.commit();
            return ExitCode.of(headroom.report().verdict());
        }
    }
}
