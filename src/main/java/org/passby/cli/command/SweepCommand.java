package org.passby.cli.command;

import org.jspecify.annotations.Nullable;
import org.passby.Fleets;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.DossierFiles;
import org.passby.cli.option.EditionOptions;
import org.passby.cli.option.GroupOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.option.SweepOptions;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Subcommand;
import org.passby.model.CheckOptions;
import org.passby.model.FleetShares;
import org.passby.model.Sweep;
import org.passby.model.SweepResult;
import org.passby.model.VerdictCounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tries several values on a fleet, and gives the share of each verdict at each. */
@Command(
        name = "sweep",
        description = "Try several values on a fleet, and give the share of each verdict at each.",
        footer = {
            "",
            "Example:",
            "  passby sweep examples/fleet.jsonl --phase 2 --shift limit=0,-1,-2,-3 --output fleet.html",
            "",
            "Two lists give every pair of their values. A sweep has at most " + Sweep.MOST_STEPS + " steps.",
            "Exit codes: 2 if a dossier was bad, else that of the gravest verdict at any step."
        })
public final class SweepCommand extends Subcommand {
    @Mixin
    private DossierFiles files = new DossierFiles();

    @Mixin
    private SweepOptions lists = new SweepOptions();

    @Mixin
    private EditionOptions edition = new EditionOptions();

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text, json, csv or html. By default text, or what the extension of --output says.")
    private @Nullable ReportFormat format;

    @Mixin
    private GroupOption by = new GroupOption();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        ReportFormat chosen = target.format(format, ReportFormat.TEXT);
        if (chosen == ReportFormat.JSONL) {
            throw misuse("a sweep is written as text, json, csv or html");
        }
        Sweep sweep = lists.sweep(edition.addedTo(CheckOptions.defaults()));
        if (sweep.names().isEmpty()) {
            throw misuse("name the values to try, such as --shift limit=0,-1,-2 or --phase 1,2,3");
        }
        try (Output output = target.open(terminal(), FileFormat.of(chosen), amendments.andInputs(files.paths()));
                BatchRun run = new BatchRun(files, terminal(), output, false)) {
            SweepResult result = run.sweep(amendments.checker(), sweep, by.key());
            output.print(
                    switch (chosen) {
                        case JSON, JSONL -> Fleets.json(result);
                        case CSV -> Fleets.csv(result);
                        case HTML -> Fleets.html(result, files.name());
                        case TEXT -> Fleets.text(result, files.name());
                    });
            output.commit();
            run.tellErrors("check --format csv says why for each.");
            return run.exitCode(
                    result.steps().stream().map(FleetShares::verdicts).reduce(VerdictCounts.NONE, VerdictCounts::plus));
        }
    }
}
