package org.passby.cli.command;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.Comparisons;
import org.passby.cli.terminal.Output;
import org.passby.facts.Verdict;
import org.passby.model.Comparison;
import org.passby.model.FleetSummary;
import org.passby.model.Report;
import org.passby.model.VerdictCounts;
import org.passby.page.CsvWriter;

/** What {@code compare} writes for a batch. */
final class ComparisonWriter {
    private final ReportFormat format;
    private final CsvWriter<Comparison> csv;
    private final boolean rows;
    private final RowPrinter printer;
    private final Output output;
    private final Comparisons.Tally tally;
    private VerdictCounts verdicts = VerdictCounts.NONE;

    /** One dossier, ready to be written. */
    record Part(Comparison comparison, String row) {}

    /** A writer that gives a row for each vehicle, or else only the summary. */
    ComparisonWriter(ReportFormat format, List<String> editions, boolean rows, Output output, @Nullable String by) {
        this.tally = Comparisons.tally(by);
        this.format = format;
        this.csv = Comparisons.csv(editions);
        this.rows = rows;
        this.printer = new RowPrinter(format, csv, output);
        this.output = output;
    }

    static Verdict gravest(Comparison comparison) {
        return Collections.min(
                comparison.reports().stream().map(Report::verdict).toList());
    }

    boolean hasRows() {
        return rows;
    }

    /** Puts a comparison into words, on any thread. */
    Part part(Comparison comparison) {
        return new Part(
                comparison,
                !rows
                        ? ""
                        : switch (format) {
                            case CSV -> csv.row(comparison);
                            case JSON, JSONL -> Comparisons.jsonLine(comparison);
                            case TEXT, HTML -> Comparisons.textLine(comparison);
                        });
    }

    void add(Part part) {
        tally.add(part.comparison());
        verdicts = verdicts.plus(VerdictCounts.one(gravest(part.comparison())));
        if (rows) {
            printer.print(part.row());
        }
    }

    void add(RefusedEntry refused) {
        tally.addRefused();
        if (rows) {
            printer.print(refused);
        }
    }

    /** Writes what follows from all the dossiers, and gives the gravest verdict of each. */
    VerdictCounts finish() {
        FleetSummary fleet = tally.summary();
        output.print(
                switch (format) {
                    case TEXT -> (rows ? "\n" : "") + Comparisons.text(fleet);
                    case HTML -> Comparisons.html(fleet);
                    case JSON -> rows ? "]\n" : Comparisons.json(fleet);
                    case JSONL, CSV -> "";
                });
        return verdicts;
    }
}
