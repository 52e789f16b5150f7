package org.passby.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.passby.cli.command.CheckCommand;
import org.passby.cli.command.CompareCommand;
import org.passby.cli.command.CompletionCommand;
import org.passby.cli.command.EditionsCommand;
import org.passby.cli.command.ExplainCommand;
import org.passby.cli.command.HeadroomCommand;
import org.passby.cli.command.ReadCommand;
import org.passby.cli.command.ServeCommand;
import org.passby.cli.command.SweepCommand;
import org.passby.cli.command.TemplateCommand;
import org.passby.cli.option.HeadStart;
import org.passby.cli.rules.RulesCommand;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Failures;
import org.passby.cli.terminal.Subcommand;
import org.passby.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code passby} program. */
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "check",
            "explain",
            "compare",
            "sweep",
            "headroom",
            "read",
            "editions",
            "template",
            "rules",
            "serve",
            "completion");

    private Main() {}

    private static Subcommand command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "explain" -> new ExplainCommand();
            case "compare" -> new CompareCommand();
            case "sweep" -> new SweepCommand();
            case "headroom" -> new HeadroomCommand();
            case "read" -> new ReadCommand();
            case "editions" -> new EditionsCommand();
            case "template" -> new TemplateCommand();
            case "rules" -> new RulesCommand();
            case "serve" -> new ServeCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        // picocli would otherwise look for Groovy, and load JDBC and java.time classes for converters nobody uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        if (args.length > 1
                && List.of("check", "explain", "compare", "sweep", "headroom").contains(args[0])) {
            HeadStart.begin(List.of(args));
        }
        Launcher.follow();
        System.exit(Launcher.exitCode(run(Terminal.system(), args)));
    }

    /** Runs one command and returns its exit code. */
    static int run(Terminal terminal, String... args) {
        try {
            int code = execute(terminal, args);
            terminal.flush();
            return code;
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            // Left to the JVM, any of these would exit with 1, which means "non-compliant".
            Failures.report(e, terminal);
            return ExitCode.ERROR;
        }
    }

    private static int execute(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new RootCommand(terminal));
        // Building a command's model takes a noticeable part of a cold start, so only the one asked for is built.
        boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
        for (String name : one ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        StringWriter help = new StringWriter();
        int code = line.setOut(new PrintWriter(help))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24)
                .registerConverter(LocalDate.class, Main::date)
                .setParameterExceptionHandler((fault, given) -> misuse(fault, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    Failures.report(fault, terminal);
                    return ExitCode.ERROR;
                })
                .execute(args);
        terminal.print(help.toString());
        return code;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new TypeConversionException("expected a date such as 2025-03-10, but found '" + text + "'");
        }
    }

    private static int misuse(ParameterException fault, Terminal terminal) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        List<String> near =
                fault instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        terminal.complain(fault.getMessage()
                + (near.isEmpty() ? "" : "\nDid you mean " + String.join(" or ", near) + "?")
                + "\nSee '" + command.qualifiedName() + " --help'.");
        return ExitCode.ERROR;
    }
}
