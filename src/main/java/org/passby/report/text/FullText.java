package org.passby.report.text;

import java.util.ArrayList;
import java.util.List;
import org.passby.model.Account;
import org.passby.model.Assessment;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.report.Headline;
import org.passby.report.MarginTable;
import org.passby.report.Program;
import org.passby.report.Reservations;
import org.passby.report.ShownResult;
import org.passby.report.Spelling;
import org.passby.report.SummarySection;

/** The text report that leaves nothing out. */
final class FullText {
    private static final String INDENT = "  ";

    private final Report report;
    private final TextPage page;

    FullText(Report report, TextPage headed) {
        this.report = report;
        this.page = headed;
    }

    String write() {
        List<Assessment> causes = new Headline(report).causes();
        writeFindings("Why", causes);
        writeList(SummarySection.reliefs(report));
        writeList(SummarySection.gears(report));
        writeList(SummarySection.omissions(report));
        writeList(SummarySection.next(report));
        for (MarginTable table : MarginTable.of(report)) {
            page.heading(Spelling.section(table.test())).table(INDENT, TextReport.table(table));
            if (table.worst().isPresent()) {
                page.wrapped(INDENT, table.worstInWords());
            }
        }
        writeResults();
        writeOtherFindings(causes);
        writeList(SummarySection.plan(report));
        writeList("Warnings", report.warnings());
        writeList("Notes", report.notes());
        for (Reservations reservations : Reservations.of(report)) {
            List<String> lines = new ArrayList<>();
            for (Account account : reservations.accounts()) {
                lines.add(Spelling.cited(account.reason(), account.paragraph()));
            }
            writeList(reservations.title(), lines);
        }
        return page.gap()
                .line("passby " + Program.version() + ", rules "
                        + report.edition().digest())
                .toString();
    }

    private void writeResults() {
        if (!report.results().isEmpty()) {
            TextTable table = new TextTable("lll");
            for (ShownResult result : ShownResult.of(report)) {
                table.row(result.name(), result.value(), result.meaning());
            }
            page.heading("Results").table(INDENT, table);
        }
    }

    private void writeOtherFindings(List<Assessment> causes) {
        List<Assessment> others = new ArrayList<>();
        List<String> outstanding = new ArrayList<>();
        for (Assessment finding : report.findings()) {
            if (causes.contains(finding)) {
                continue;
            }
            if (finding.outstanding()) {
                outstanding.add(cited(finding));
            } else {
                others.add(finding);
            }
        }
        writeFindings("Findings", others);
        writeList("An approval also needs", outstanding);
    }

    private void writeFindings(String title, List<Assessment> findings) {
        if (!findings.isEmpty()) {
            TextTable table = new TextTable("ll");
            for (Assessment finding : findings) {
                table.row(Spelling.plain(finding.status()), cited(finding));
            }
            page.heading(title).table(INDENT, table);
        }
    }

    private void writeList(SummarySection section) {
        writeList(section.title(), section.lines());
    }

    private void writeList(String title, List<String> items) {
        if (!items.isEmpty()) {
            page.heading(title);
            for (String item : items) {
                page.wrapped(items.size() > 1 ? INDENT + "- " : INDENT, item);
            }
        }
    }

    private static String cited(Assessment finding) {
        Provision rule = finding.provision();
        return Spelling.cited(
                finding.message(), rule.paragraph().isEmpty() ? "" : rule.paragraph() + "; " + rule.clause());
    }
}
