package org.passby.cli.rules;

import java.util.List;
import org.passby.Rulebook;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Subcommand;
import org.passby.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes an edition for programs that run Drools themselves. */
@Command(name = "export", description = "Write an edition as a kjar, with its DRL.")
final class RulesExportCommand extends Subcommand {
    @Option(
            names = {"-e", "--edition"},
            paramLabel = "ID",
            required = true,
            description = "The edition.")
    private String edition = "";

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        if (!target.isFile() && Terminal.isInteractive()) {
            throw misuse("a kjar is not text; add --output " + edition + ".jar");
        }
        byte[] kjar = Rulebook.of(amendments.checker()).kjar(edition);
        target.write(terminal(), FileFormat.only("jar"), amendments.andInputs(List.of()), kjar);
        return ExitCode.OK;
    }
}
