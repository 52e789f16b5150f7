package org.passby.web;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.util.List;
import org.passby.Checker;
import org.passby.Reports;
import org.passby.Templates;
import org.passby.model.Report;
import org.passby.model.RowOutcome;

/** A report's page for the workbench, with its JSON and its rows, by which the dossier is marked, and the keys that its form need not offer. */
record ReportView(String page, @JsonRawValue String report, List<RowOutcome> rows, List<String> foreign) {

    static ReportView of(Report report, Checker checker) {
        return new ReportView(
                Reports.screen(report),
                Reports.jsonLine(report),
                Reports.rows(report),
                Templates.foreignKeys(checker, report));
    }
}
