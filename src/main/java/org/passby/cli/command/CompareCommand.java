package org.passby.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Comparisons;
import org.passby.FleetChecker;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.ApprovalOptions;
import org.passby.cli.option.DossierFiles;
import org.passby.cli.option.GroupOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Subcommand;
import org.passby.facts.Dossier;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.VerdictCounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks dossiers under several editions, and tells which clauses make the difference. */
@Command(
        name = "compare",
        description = "Check dossiers under several editions, and name the clauses that change the outcome.",
        footer = {
            "",
            "Examples:",
            "  passby compare my-car.yaml --editions r51-03-s3,r51-03-s8",
            "  passby compare my-car.yaml --editions r51-03-s8 --shift limit=-2",
            "",
            "Exit codes: 2 if a dossier was bad, else that of the gravest verdict under any of the editions."
        })
public final class CompareCommand extends Subcommand {
    @Mixin
    private DossierFiles files = new DossierFiles();

    @Option(
            names = {"-e", "--editions"},
            required = true,
            split = ",",
            paramLabel = "ID",
            description = "Two or more editions. Each is compared with the next; --set and --shift change the last.")
    private List<String> editions = new ArrayList<>();

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text, json, jsonl, csv or html. By default text, or what the extension of --output says.")
    private @Nullable ReportFormat format;

    @Option(names = "--all", description = "Show also what does not differ. For a fleet in text, list every vehicle.")
    private boolean all;

    @Option(
            names = "--summary",
            description = "In JSON, give the fleet's counts in place of each dossier's comparison.")
    private boolean summary;

    @Option(names = "--complete", description = "Demand every test and declaration that an approval needs.")
    private boolean complete;

    @Mixin
    private ApprovalOptions approval = new ApprovalOptions();

    @Mixin
    private GroupOption by = new GroupOption();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        ReportFormat chosen = target.format(format, ReportFormat.TEXT);
        boolean table = chosen.isTable();
        CheckOptions options = options();
        if (editions.size() == 1 && !options.adjustments().isEmpty()) {
            editions.add(editions.get(0));
        }
        if (editions.size() < 2) {
            throw misuse("--editions needs at least two editions, parted by commas");
        }
        if (summary && table) {
            throw misuse("--summary goes with text, json or html; " + chosen + " has a row for each vehicle");
        }
        Checker checker = amendments.checker();
        // A wrong id is one error, not one for each dossier.
        editions.forEach(checker::edition);
        checker.validate(options.withEdition(editions.get(editions.size() - 1)));
        try (Output output = target.open(terminal(), FileFormat.of(chosen), amendments.andInputs(files.paths()))) {
            boolean rows = table || (chosen == ReportFormat.JSON && !summary) || (chosen == ReportFormat.TEXT && all);
            int code = table || summary || files.isBatch()
                    ? compareFleet(checker, new ComparisonWriter(chosen, columnNames(), rows, output, by.key()), output)
                    : compareOne(checker, chosen, output);
            output.commit();
            return code;
        }
    }

    private int compareOne(Checker checker, ReportFormat chosen, Output output) {
        Dossier dossier = files.single();
        output.protect(dossier.source());
        Comparison comparison = compare(checker, dossier);
        output.print(
                switch (chosen) {
                    case JSON -> Comparisons.json(comparison);
                    case HTML -> Comparisons.html(comparison, all);
                    default -> Comparisons.text(comparison, all);
                });
        return ExitCode.of(ComparisonWriter.gravest(comparison));
    }

    private int compareFleet(Checker checker, ComparisonWriter writer, Output output) {
        try (BatchRun run = new BatchRun(files, terminal(), output, writer.hasRows() && !target.isFile())) {
            Function<Dossier, Comparison> compare = FleetChecker.comparing(checker, editions, options());
            run.map(compare.andThen(writer::part), writer::add, writer::add);
            VerdictCounts verdicts = writer.finish();
            if (writer.hasRows()) {
                run.countErrors("the output says why.");
            } else {
                run.tellErrors("--format csv says why for each.");
            }
            return run.exitCode(verdicts);
        }
    }

    private Comparison compare(Checker checker, Dossier dossier) {
        return checker.compareEveryValue(dossier, editions, options());
    }

    private CheckOptions options() {
        return approval.options().withComplete(complete);
    }

    // A table's headings have to differ, though the last edition may repeat the one before.
    private List<String> columnNames() {
        List<String> names = new ArrayList<>(editions);
        int last = names.size() - 1;
        if (!options().adjustments().isEmpty()) {
            names.set(last, names.get(last) + "_changed");
        }
        return names;
    }
}
