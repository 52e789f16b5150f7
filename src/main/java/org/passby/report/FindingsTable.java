package org.passby.report;

import java.util.List;
import org.passby.model.Assessment;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.page.Block;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;

/** FindingsTable as a table. */
public final class FindingsTable {
    private FindingsTable() {}

    /** Some of a report's findings, each with its paragraph. */
    public static Block table(Report report, List<Assessment> findings) {
        return new Grid<>("findings", findings)
                .label("", finding -> Spelling.marked(finding.status()))
                .text("", Assessment::message)
                .cite("", finding -> cite(report, finding.provision()));
    }

    /** A rule's paragraph, which leads to what its clause concluded. */
    public static Words cite(Report report, Provision rule) {
        return Words.of(
                Words.of(rule.paragraph())
                        .to(
                                Link.Kind.EXPLANATION,
                                rule.clause(),
                                report.edition().id()),
                Style.OPEN.on(rule.evidence() == Evidence.UNCONFIRMED ? " unconfirmed" : ""));
    }
}
