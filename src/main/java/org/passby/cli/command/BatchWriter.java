package org.passby.cli.command;

import org.jspecify.annotations.Nullable;
import org.passby.FleetChecker;
import org.passby.FleetPage;
import org.passby.Fleets;
import org.passby.Reports;
import org.passby.cli.terminal.Output;
import org.passby.facts.Dossier;
import org.passby.model.BatchEntry;
import org.passby.model.FleetShares;
import org.passby.model.PageContent;
import org.passby.model.Report;
import org.passby.model.VehicleOutcome;
import org.passby.model.VerdictCounts;
import org.passby.page.CsvWriter;
import org.passby.page.HtmlWriter;

/** What {@code check} writes for a batch. */
final class BatchWriter implements AutoCloseable {
    private final ReportFormat format;
    private final Detail detail;
    private final Output output;
    private final @Nullable FleetPage page;
    private final Fleets.Tally tally = Fleets.tally();
    private final CsvWriter<VehicleOutcome> csv = Fleets.csv();
    private final RowPrinter printer;

    /** How much is written of each dossier. */
    enum Detail {
        NOTHING,
        USUAL,
        EVERYTHING
    }

    /**
     * One dossier, ready to be written.
     *
     * @param again what stands for it if an earlier dossier had a cause like its own
     */
    record Part(VehicleOutcome vehicle, String text, String again) {}

    BatchWriter(ReportFormat format, Detail detail, Output output, String source) {
        this.format = format;
        this.detail = detail;
        this.output = output;
        this.printer = new RowPrinter(format, csv, output);
        this.page = format == ReportFormat.HTML ? new FleetPage(source) : null;
    }

    /** Checks an entry and puts it into words, on any thread. It has a report only if the format shows one. */
    Part part(BatchEntry entry, FleetChecker fleet) {
        if (detail == Detail.NOTHING || format == ReportFormat.CSV) {
            VehicleOutcome vehicle = fleet.outcome(entry);
            String row = detail == Detail.NOTHING ? "" : csv.row(vehicle);
            return new Part(vehicle, row, row);
        }
        Dossier dossier = entry.dossier();
        // Only these go into how each value was derived.
        Report report = detail == Detail.EVERYTHING ? fleet.ownReport(dossier) : fleet.report(dossier);
        String text = switch (format) {
            case TEXT -> detail == Detail.EVERYTHING ? Reports.fullText(report) + "\n" : Reports.textLine(report);
            case HTML -> sheet(report);
            default -> Reports.jsonLine(report);
        };
        boolean line = format == ReportFormat.TEXT && detail == Detail.USUAL;
        return new Part(fleet.outcomeOf(report), text, line ? Fleets.textLineWithoutCause(report) : text);
    }

    // A declared level has little to add to its row of the table, and a register's sheets would be too many to open.
    private String sheet(Report report) {
        if (detail == Detail.EVERYTHING) {
            return HtmlWriter.part(Reports.page(report, PageContent.EVERYTHING).body());
        }
        return report.restsOnDeclaredLevel()
                ? ""
                : HtmlWriter.part(Reports.page(report, PageContent.REPORT).body());
    }

    void add(Part part) {
        boolean news = tally.add(part.vehicle());
        if (page != null) {
            page.add(part.vehicle(), part.text());
        } else if (detail != Detail.NOTHING) {
            printer.print(news ? part.text() : part.again());
        }
    }

    void add(RefusedEntry refused) {
        tally.addRefused();
        if (page != null) {
            page.addRefused(refused.message());
        } else if (detail != Detail.NOTHING) {
            printer.print(refused);
        }
    }

    /** Writes what follows from all the dossiers, and gives their verdicts. */
    VerdictCounts finish() {
        FleetShares fleet = tally.shares();
        boolean rows = detail != Detail.NOTHING;
        if (page != null) {
            page.writeTo(output.stream());
        }
        output.print(
                switch (format) {
                    case TEXT -> (rows ? "\n" : "") + Fleets.text(fleet);
                    case JSON -> rows ? "]\n" : Fleets.json(fleet);
                    case CSV -> rows ? "" : Fleets.csv(fleet);
                    case JSONL, HTML -> "";
                });
        return fleet.verdicts();
    }

    @Override
    public void close() {
        if (page != null) {
            page.close();
        }
    }
}
