package org.passby.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: {@code --help} and a terminal. Its {@code call} returns the exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Where the command prints. */
    Terminal terminal() {
        return ((RootCommand) spec().root().userObject()).terminal();
    }

    /** An exception for arguments that do not go together. */
    final ParameterException misuse(String message) {
        return new ParameterException(spec().commandLine(), message);
    }

    /** What a group of commands does when none of them is named. */
    final int demandCommand() {
        terminal().remark(spec().commandLine().getUsageMessage().stripTrailing());
        return ExitCode.ERROR;
    }

    final CommandSpec spec() {
        return Objects.requireNonNull(spec, "picocli sets this before it calls a command");
    }
}
