package org.passby.report;

import java.util.List;
import java.util.function.Function;
import org.passby.facts.Status;
import org.passby.model.Assessment;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.page.Block;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;

/** Findings as a table. */
public final class FindingsTable {
    private FindingsTable() {}

    /** Some of a report's findings, each with its paragraph. */
    public static Block table(Report report, List<Assessment> findings) {
        return table(report, findings, Words::of);
    }

    /** The same, with what is made of each sentence. */
    public static Block table(Report report, List<Assessment> findings, Function<String, Words> prose) {
        return new Grid<>("findings", findings)
                .label("", FindingsTable::status)
                .text("", finding -> prose.apply(finding.message()))
                .cite("", finding -> cite(report, finding));
    }

    /** A finding's paragraph, which leads to how that finding came about. */
    public static Words cite(Report report, Assessment finding) {
        return cite(report, finding.provision(), Explainer.nameOf(finding));
    }

    /** A rule's paragraph, which leads to what its clause concluded. */
    public static Words cite(Report report, Provision rule) {
        return cite(report, rule, rule.clause());
    }

    private static Words cite(Report report, Provision rule, String explained) {
        return Words.of(
                Words.of(rule.paragraph())
                        .to(Link.Kind.EXPLANATION, explained, report.edition().id()),
                Style.OPEN.on(rule.evidence() == Evidence.UNCONFIRMED ? " unconfirmed" : ""));
    }

    private static Words status(Assessment finding) {
        return finding.status() == Status.NOT_ASSESSED && !finding.outstanding()
                ? Style.QUIET.on("remark")
                : Spelling.marked(finding.status());
    }
}
