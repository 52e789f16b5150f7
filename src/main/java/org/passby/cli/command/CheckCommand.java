package org.passby.cli.command;

import org.jspecify.annotations.Nullable;
import org.passby.FleetChecker;
import org.passby.Reports;
import org.passby.cli.command.BatchWriter.Detail;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.ApprovalOptions;
import org.passby.cli.option.DossierFiles;
import org.passby.cli.option.EditionOptions;
import org.passby.cli.option.GroupOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Subcommand;
import org.passby.facts.Dossier;
import org.passby.model.CheckOptions;
import org.passby.model.PageContent;
import org.passby.model.Report;
import org.passby.model.VerdictCounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks dossiers and writes their reports. */
@Command(
        name = "check",
        description = "Check dossiers and report the verdicts.",
        footer = {
            "",
            "Exit codes: 0 compliant, 1 non-compliant, 2 bad input or usage, 3 invalid test or incomplete.",
            "A batch exits with 2 if a dossier was bad, else with the code of its gravest verdict."
        })
public final class CheckCommand extends Subcommand {
    @Mixin
    private DossierFiles files = new DossierFiles();

    @Mixin
    private EditionOptions edition = new EditionOptions();

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text, json, jsonl, csv or html. By default text, or what the extension of --output says.")
    private @Nullable ReportFormat format;

    @Option(
            names = {"-v", "--verbose"},
            description = "Give every finding and ruling in full; in html, print the annex and the forms too.")
    private boolean verbose;

    @Option(names = "--forms", description = "Write one dossier's prescribed forms alone, as html.")
    private boolean forms;

    @Option(names = "--summary", description = "Give a batch's shares and commonest causes, without each report.")
    private boolean summary;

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
        if (forms && format == null && chosen == ReportFormat.TEXT) {
            chosen = ReportFormat.HTML;
        }
        if (forms && (chosen != ReportFormat.HTML || summary || files.isBatch())) {
            throw misuse("--forms writes the forms of one dossier, as html");
        }
        if (summary && chosen == ReportFormat.JSONL) {
            throw misuse("--summary goes with text, json, csv or html; jsonl has a line for each vehicle");
        }
        CheckOptions options = edition.addedTo(approval.options());
        try (Output output = target.open(terminal(), FileFormat.of(chosen), amendments.andInputs(files.paths()))) {
            int code = chosen.isTable() || summary || files.isBatch()
                    ? checkBatch(chosen, options, output)
                    : checkOne(chosen, options, output);
            output.commit();
            return code;
        }
    }

    private int checkOne(ReportFormat chosen, CheckOptions options, Output output) {
        Dossier dossier = files.single();
        output.protect(dossier.source());
        Report report = amendments.checker().check(dossier, options);
        output.print(
                switch (chosen) {
                    case JSON -> Reports.json(report);
                    case HTML ->
                        Reports.html(
                                report,
                                forms ? PageContent.FORMS : verbose ? PageContent.EVERYTHING : PageContent.REPORT);
                    default -> verbose ? Reports.fullText(report) : Reports.text(report);
                });
        return ExitCode.of(report.verdict());
    }

    private int checkBatch(ReportFormat chosen, CheckOptions options, Output output) {
        FleetChecker fleet = FleetChecker.of(amendments.checker(), options).groupedBy(by.key());
        Detail detail = summary ? Detail.NOTHING : verbose ? Detail.EVERYTHING : Detail.USUAL;
        boolean rowsOnTerminal = !summary && !target.isFile();
        try (BatchRun run = new BatchRun(files, terminal(), output, rowsOnTerminal);
                BatchWriter writer = new BatchWriter(chosen, detail, output, files.name())) {
            run.mapEntries(entry -> writer.part(entry, fleet), writer::add, writer::add);
            VerdictCounts verdicts = writer.finish();
            if (summary) {
                run.tellErrors("without --summary, the output says why for each.");
            } else if (chosen != ReportFormat.TEXT || target.isFile()) {
                run.countErrors("the output says why.");
            }
            return run.exitCode(verdicts);
        }
    }
}
