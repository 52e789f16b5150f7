package org.passby.report.text;

import java.util.List;
import org.passby.facts.Margin;
import org.passby.model.EditionInfo;
import org.passby.model.Relief;
import org.passby.model.Report;
import org.passby.model.Standing;
import org.passby.report.Headline;
import org.passby.report.MarginTable;
import org.passby.report.ShownMargin;
import org.passby.report.Spelling;

/** A report for the terminal, in three lengths. */
public final class TextReport {
    private TextReport() {}

    /** One line for a batch's list. */
    public static String line(Report report) {
        return line(report, new Headline(report).line());
    }

    /** That line without what decided, for a list that has said it before. */
    public static String bareLine(Report report) {
        return line(report, new Headline(report).bareLine());
    }

    private static String line(Report report, String headline) {
        EditionInfo edition = report.edition();
        String standing = edition.standing() == Standing.IN_FORCE ? "" : ", " + Spelling.plain(edition.standing());
        StringBuilder line = new StringBuilder(report.id() + " (" + edition.id() + standing + ") " + headline);
        if (report.restsOnLevelOfBase()) {
            line.append(" (declared.level_db comes from the base)");
        }
        for (Relief relief : report.reliefs()) {
            line.append(" (relief: ").append(relief.describe()).append(')');
        }
        List<String> warnings = report.warnings();
        if (!warnings.isEmpty()) {
            String count = Spelling.count(warnings.size(), "warning");
            line.append(" (" + count + (warnings.size() > 1 ? ", the first: " : ": ") + warnings.get(0) + ")");
        }
        return new TextPage().line(line.toString()).toString();
    }

    /** What an engineer needs on the track. */
    public static String brief(Report report) {
        return new BriefText(report, headed(report)).write();
    }

    /** Every finding, ruling and unconfirmed rule in words. */
    public static String full(Report report) {
        return new FullText(report, headed(report)).write();
    }

    static TextTable table(MarginTable margins) {
        TextTable table = new TextTable("lrrrll").row("", "value", "bound", "margin", "", "");
        for (MarginTable.Point point : margins.points()) {
            Margin margin = point.margin();
            ShownMargin shown = margins.shown(margin);
            table.row(
                    margin.subject(),
                    shown.value().toPlainString(),
                    margins.bound(margin),
                    shown.signedSpare(),
                    margin.unit(),
                    Spelling.plain(point.finding().status()));
        }
        return table;
    }

    private static TextPage headed(Report report) {
        TextPage page = new TextPage();
        EditionInfo edition = report.edition();
        if (edition.standing() == Standing.DRAFT) {
            page.line(Spelling.caveat(report));
        }
        page.line(new Headline(report).line());
        page.wrapped("", "  ", report.id() + " under " + edition.id() + " (" + edition.title() + ")");
        if (edition.standing() == Standing.PROPOSAL) {
            page.line(Spelling.caveat(edition));
        }
        return page;
    }
}
