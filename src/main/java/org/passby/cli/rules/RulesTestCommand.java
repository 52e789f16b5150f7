package org.passby.cli.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.passby.Workshop;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Failures;
import org.passby.cli.terminal.Subcommand;
import org.passby.model.BadInputException;
import org.passby.model.ScenarioResult;
import org.passby.model.ScenarioRun;
import org.passby.page.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs scenarios. */
@Command(
        name = "test",
        description = "Run scenarios, and tell which rules they never make fire.",
        footer = {"", "Exit codes: 0 all pass, 1 some fail, 2 a draft or a scenario cannot be read."})
final class RulesTestCommand extends Subcommand {
    private static final Path OF_THE_PROJECT = Path.of("tests", "scenarios");

    @Parameters(
            paramLabel = "PATH",
            description =
                    "Files or folders of scenarios. By default DIR/scenarios, or without --amendments tests/scenarios.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Option(names = "--coverage", description = "List the rules that never fired, even if only some scenarios are run.")
    private boolean coverage;

    @Option(names = "--watch", description = "Run again whenever a draft or a scenario is saved, until Ctrl-C.")
    private boolean watch;

    @Override
    public Integer call() {
        Path folder = amendments.folder();
        Path usual = folder == null ? OF_THE_PROJECT : Workshop.of(folder).scenarios();
        if (paths.isEmpty() && !Files.isDirectory(usual)) {
            throw misuse("There is no folder " + usual + "; name the scenarios"
                    + (folder == null ? ", or your drafts with --amendments DIR." : "."));
        }
        List<Path> scenarios = paths.isEmpty() ? List.of(usual) : paths;
        return watch ? runOnEachSave(scenarios) : runOnce(scenarios);
    }

    private int runOnEachSave(List<Path> scenarios) {
        Watch files = new Watch(amendments.andInputs(scenarios));
        int code;
        do {
            try {
                code = runOnce(scenarios);
            } catch (BadInputException e) {
                Failures.report(e, terminal());
                code = ExitCode.ERROR;
            }
            terminal().flush();
            terminal().remark("Waiting for the next save; Ctrl-C ends.\n");
        } while (files.awaitChange());
        return code;
    }

    private int runOnce(List<Path> scenarios) {
        ScenarioRun run = Workshop.test(amendments.checker(), scenarios);
        if (run.results().isEmpty()) {
            throw new BadInputException(scenarios.get(0).toString(), "there is no scenario here");
        }
        terminal().print(SafeText.lines(text(run)) + "\n");
        return run.failures().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }

    private String text(ScenarioRun run) {
        StringJoiner lines = new StringJoiner("\n");
        List<ScenarioResult> failures = run.failures();
        for (ScenarioResult failure : failures) {
            lines.add("FAIL " + failure.file() + ":" + failure.line() + " " + failure.name() + " (" + failure.edition()
                    + ")");
            failure.mismatches().forEach(mismatch -> lines.add("  " + mismatch.describe()));
        }
        if (coverage || paths.isEmpty()) {
            run.neverFired()
                    .forEach(rule -> lines.add("never fired: " + rule.file() + ":" + rule.line() + " " + rule.rule()));
        }
        lines.add((run.results().size() - failures.size()) + " passed, " + failures.size() + " failed; "
                + (run.rules().size() - run.neverFired().size()) + " of "
                + run.rules().size()
                + (amendments.folder() == null ? " rules fired" : " draft rules fired"));
        return lines.toString();
    }
}
