package org.passby.cli.rules;

import org.passby.cli.terminal.Subcommand;
import picocli.CommandLine.Command;

/** The commands that read, write and test rules. */
@Command(
        name = "rules",
        synopsisSubcommandLabel = "COMMAND",
        description = "Read, compare, write and test the rules.",
        subcommands = {
            RulesBookCommand.class,
            RulesListCommand.class,
            RulesShowCommand.class,
            RulesDiffCommand.class,
            RulesParametersCommand.class,
            RulesAuditCommand.class,
            RulesProposeCommand.class,
            RulesExportCommand.class,
            RulesNewCommand.class,
            RulesLintCommand.class,
            RulesTestCommand.class
        })
public final class RulesCommand extends Subcommand {
    @Override
    public Integer call() {
        return demandCommand();
    }
}
