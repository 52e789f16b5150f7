package org.passby.cli.command;

import java.util.Map;
import org.passby.Reports;
import org.passby.cli.terminal.Output;
import org.passby.page.CsvWriter;
import org.passby.page.SafeText;

/** Prints a batch's rows, with what its format puts before and between them. */
final class RowPrinter {
    private final ReportFormat format;
    private final CsvWriter<?> csv;
    private final Output output;
    private boolean started;

    RowPrinter(ReportFormat format, CsvWriter<?> csv, Output output) {
        this.format = format;
        this.csv = csv;
        this.output = output;
    }

    void print(String row) {
        if (format == ReportFormat.JSON) {
            output.print(started ? "," : "[\n");
        } else if (format == ReportFormat.CSV && !started) {
            output.print(csv.header());
        }
        started = true;
        output.print(row);
    }

    void print(RefusedEntry refused) {
        print(
                switch (format) {
                    case TEXT, HTML ->
                        "ERROR " + SafeText.lines(refused.message()).replace("\n", "\n      ") + "\n";
                    case JSON, JSONL -> Reports.jsonError(refused.entry(), refused.cause(), refused.message());
                    case CSV -> csv.sparseRow(Map.of("id", refused.place(), "error", refused.message()));
                });
    }
}
