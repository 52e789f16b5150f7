package org.passby.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Reports;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the editions, or describes one. */
@Command(name = "editions", description = "List the editions, or account for the paragraphs of one.")
public final class EditionsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "The edition to describe.")
    private @Nullable String id;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text or json. By default text, or what the extension of --output says.")
    private @Nullable PlainFormat format;

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        target.write(
                terminal(),
                FileFormat.of(target.format(format, PlainFormat.TEXT)),
                amendments.andInputs(List.of()),
                describe(amendments.checker()));
        return ExitCode.OK;
    }

    private String describe(Checker checker) {
        boolean json = target.format(format, PlainFormat.TEXT) == PlainFormat.JSON;
        if (id == null) {
            return json ? Reports.editionsJson(checker.editions()) : Reports.editions(checker.editions());
        }
        return json ? Reports.editionJson(checker.edition(id)) : Reports.edition(checker.edition(id));
    }
}
