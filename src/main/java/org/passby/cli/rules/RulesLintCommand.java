package org.passby.cli.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.passby.Workshop;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Subcommand;
import org.passby.model.Problem;
import org.passby.page.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tells what is wrong with rules. */
@Command(
        name = "lint",
        description = "Find the faults of your drafts, or without --amendments of the built-in rules.",
        footer = {"", "Exit codes: 0 no problems, or only warnings; 2 some."})
final class RulesLintCommand extends Subcommand {
    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Override
    public Integer call() {
        Path folder = amendments.folder();
        List<Problem> problems = folder == null
                ? Workshop.lintBuiltIn()
                : amendments.java().workshop(folder).lint();
        StringJoiner lines = new StringJoiner("\n");
        for (Problem problem : problems) {
            lines.add(problem.file() + (problem.line() > 0 ? ":" + problem.line() : "") + ": "
                    + (problem.warning() ? "warning: " : "") + problem.message());
            if (!problem.text().isEmpty()) {
                lines.add("  at:   " + problem.text());
            }
            if (!problem.mend().isEmpty()) {
                lines.add("  fix: " + problem.mend());
            }
        }
        int errors = Problem.errorsAmong(problems).size();
        int warnings = problems.size() - errors;
        lines.add((errors == 0 ? "No problems" : counted(errors, "problem"))
                + (warnings == 0 ? "." : ", and " + counted(warnings, "warning") + "."));
        terminal().print(SafeText.lines(lines.toString()) + "\n");
        return errors == 0 ? ExitCode.OK : ExitCode.ERROR;
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
