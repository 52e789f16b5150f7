package org.passby.cli.rules;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.passby.Rulebook;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a clause, a paragraph's rules or a parameter. */
@Command(
        name = "show",
        description = "Show a clause in each edition that changed it, a paragraph's rules, or a parameter.")
final class RulesShowCommand extends Subcommand {
    @Parameters(
            paramLabel = "CLAUSE|PARAGRAPH|PARAMETER",
            description =
                    "A clause's id, as reports and 'rules list' give it; a paragraph, such as 6.2.3 or 'Annex 3, 3.1.1'; or a name from 'rules parameters'.")
    private String name = "";

    @Option(
            names = {"-e", "--edition"},
            paramLabel = "ID",
            description = "Show only the wording that this edition has.")
    private @Nullable String edition;

    @Option(
            names = "--source",
            paramLabel = "FILE",
            description = "Your copy of the text, as PDF or plain text, to show beside the rules.")
    private @Nullable Path source;

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Override
    public Integer call() {
        Rulebook rulebook = Rulebook.of(amendments.checker());
        terminal().print(rulebook.showText(name, edition, source));
        return ExitCode.OK;
    }
}
