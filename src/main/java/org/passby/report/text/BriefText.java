package org.passby.report.text;

import java.util.List;
import java.util.StringJoiner;
import org.passby.model.Report;
import org.passby.report.MarginTable;
import org.passby.report.Program;
import org.passby.report.ShownResult;
import org.passby.report.Spelling;
import org.passby.report.SummarySection;

/** The short text report: each part beside its title, so that a plain pass fits 25 lines. */
final class BriefText {
    private static final String MARGIN = " ".repeat(14);
    private static final int DIGEST_SHOWN = 12;

    private final Report report;
    private final TextPage page;

    BriefText(Report report, TextPage headed) {
        this.report = report;
        this.page = headed;
    }

    String write() {
        page.gap();
        write(List.of(
                SummarySection.why(report),
                SummarySection.reliefs(report),
                SummarySection.next(report),
                SummarySection.gears(report),
                SummarySection.omissions(report)));
        for (MarginTable table : MarginTable.of(report)) {
            writeMargins(table);
        }
        write(List.of(results()));
        write(SummarySection.news(report));
        if (!SummarySection.plan(report).lines().isEmpty()) {
            write("Later", List.of("--verbose plans the tests that have not begun."));
        }
        write(SummarySection.reservations(report));
        return page.gap()
                .line("passby " + Program.version() + ", rules "
                        + report.edition().digest().substring(0, DIGEST_SHOWN)
                        + ". A calculation aid, not an approval. More with --verbose.")
                .toString();
    }

    private void writeMargins(MarginTable table) {
        write(Spelling.section(table.test()), List.of(table.inBrief()));
        if (!table.allPass()) {
            page.table(MARGIN, TextReport.table(table));
        }
    }

    private SummarySection results() {
        StringJoiner inline = new StringJoiner("; ");
        for (ShownResult result : ShownResult.of(report)) {
            inline.add((result.name() + " " + result.value()).replace(' ', TextPage.GLUE));
        }
        return new SummarySection("Results", inline.length() == 0 ? List.of() : List.of(inline.toString()));
    }

    private void write(List<SummarySection> sections) {
        for (SummarySection section : sections) {
            write(section.title(), section.lines());
        }
    }

    private void write(String title, List<String> lines) {
        String lead = title + " ".repeat(Math.max(2, MARGIN.length() - title.length()));
        for (String line : lines) {
            page.wrapped(lead, lines.size() > 1 ? MARGIN + "  " : MARGIN, line);
            lead = MARGIN;
        }
    }
}
