package org.passby.cli.rules;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.DossierLoader;
import org.passby.Proposal;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.GroupOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Subcommand;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a draft as a working document. */
@Command(
        name = "propose",
        description = "Write a draft as a working document: its changes marked, its dates, and its impact on a fleet.",
        footer = {"", "Exit codes: 0, or 2 if a dossier of the fleet was bad; the page is written all the same."})
final class RulesProposeCommand extends Subcommand {
    private enum Format {
        HTML,
        TEXT
    }

    @Option(
            names = {"-e", "--edition"},
            required = true,
            paramLabel = "DRAFT",
            description = "The draft.")
    private String edition = "";

    @Option(
            names = "--source",
            paramLabel = "FILE",
            description = "Your consolidated copy of the text that it amends, as PDF or plain text.")
    private @Nullable Path source;

    @Option(
            names = "--fleet",
            paramLabel = "FILE",
            description = "Dossiers or a register to try it on. May be repeated.")
    private List<Path> fleet = new ArrayList<>();

    @Option(names = "--base", paramLabel = "FILE", description = "What the fleet's dossiers have in common.")
    private @Nullable Path base;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "Date of the fleet's approvals. By default, the day from which all of the draft applies.")
    private @Nullable LocalDate date;

    @Option(
            names = "--phase",
            paramLabel = "N",
            description = "Phase of the limits, under the law and the draft alike.")
    private @Nullable Integer phase;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "html (default) or text.")
    private @Nullable Format format;

    @Mixin
    private GroupOption by = new GroupOption();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        Checker checker = amendments.checker();
        Proposal proposal = Proposal.of(checker, edition);
        if (source != null) {
            proposal.withSource(source);
        }
        if (!fleet.isEmpty()) {
            DossierLoader loader =
                    base == null ? checker.loader() : checker.loader().withBase(base);
            String name = fleet.stream()
                    .map(file ->
                            String.valueOf(file.toAbsolutePath().normalize().getFileName()))
                    .collect(Collectors.joining(", "));
            try (Stream<BatchEntry> entries = loader.batch(fleet)) {
                proposal.withFleet(
                        name, entries, CheckOptions.defaults().withDate(date).withPhase(phase), by.key());
            }
        } else if (base != null || date != null || phase != null || by.key() != null) {
            throw misuse("--base, --date, --phase and --by go with --fleet");
        }
        List<Path> inputs = new ArrayList<>(fleet);
        Stream.concat(Stream.ofNullable(source), Stream.ofNullable(base)).forEach(inputs::add);
        Format chosen = target.format(format, Format.HTML);
        target.write(
                terminal(),
                FileFormat.of(chosen),
                amendments.andInputs(inputs),
                chosen == Format.HTML ? proposal.html() : proposal.text());
        return proposal.refused() == 0 ? ExitCode.OK : ExitCode.ERROR;
    }
}
