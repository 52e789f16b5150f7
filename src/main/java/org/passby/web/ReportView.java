package org.passby.web;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.util.List;
import org.passby.Reports;
import org.passby.model.Report;
import org.passby.model.RowOutcome;

/** A report's page for the workbench, with its JSON and its rows, by which the dossier is marked. */
record ReportView(String page, @JsonRawValue String report, List<RowOutcome> rows) {

    static ReportView of(Report report) {
        return new ReportView(Reports.screen(report), Reports.jsonLine(report), Reports.rows(report));
    }
}
