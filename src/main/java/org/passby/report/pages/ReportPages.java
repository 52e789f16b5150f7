package org.passby.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.passby.model.Chart;
import org.passby.model.EditionInfo;
import org.passby.model.Relief;
import org.passby.model.Report;
import org.passby.model.Standing;
import org.passby.page.Block;
import org.passby.page.Block.Figures;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Page;
import org.passby.page.TextPage;
import org.passby.report.Headline;
import org.passby.report.MarginTable;
import org.passby.report.Program;
import org.passby.report.ShownResult;
import org.passby.report.Spelling;
import org.passby.report.SummarySection;
import org.passby.report.chart.Charts;

/** A report for a terminal or a screen, from one line to all of it. */
public final class ReportPages {
    private static final int DIGEST_SHOWN = 12;

    private ReportPages() {}

    /** One line for a batch's list. */
    public static String line(Report report) {
        return line(report, new Headline(report).line());
    }

    /** That line without a cause that takes a sentence, for a list that has said it before. */
    public static String withoutCause(Report report) {
        Headline headline = new Headline(report);
        return line(report, headline.figures().isEmpty() ? headline.bareLine() : headline.line());
    }

    /** What an engineer needs on the track. A plain pass fits 25 lines. */
    public static Page brief(Report report) {
        ReportParts parts = new ReportParts(report);
        List<SummarySection> summary = SummarySection.leading(report);
        List<Block> failing = new ArrayList<>();
        for (MarginTable margins : MarginTable.of(report)) {
            String test = Spelling.section(margins.test());
            summary.add(new SummarySection(test, List.of(margins.inBrief())));
            failing.add(margins.allPass() ? Block.of() : Section.Kind.WHOLE.of(test, parts.table(margins)));
        }
        StringJoiner results = new StringJoiner("; ");
        for (ShownResult result : ShownResult.of(report)) {
            String words = result.name() + " " + result.value();
            results.add(words.length() > TextPage.WIDTH / 2 ? words : words.replace(' ', Spelling.NO_BREAK));
        }
        summary.add(new SummarySection("Results", results.length() == 0 ? List.of() : List.of(results.toString())));
        summary.addAll(SummarySection.news(report));
        if (!SummarySection.plan(report).lines().isEmpty()) {
            summary.add(new SummarySection("Later", List.of("--verbose plans the tests that have not begun.")));
        }
        summary.addAll(SummarySection.reservations(report));
        String rules = report.edition().digest().substring(0, DIGEST_SHOWN);
        return headed(
                parts,
                rules + ". A calculation aid, not an approval. More with --verbose.",
                parts.summary(summary),
                new Block.Group(failing));
    }

    /** Every finding, ruling and unconfirmed rule in words, for a terminal. */
    public static Page full(Report report) {
        ReportParts parts = new ReportParts(report);
        return full(parts, parts::summary, List.of());
    }

    /** The same beside the workbench's form: with the charts, and with that form's labels in place of keys. */
    public static Page onScreen(Report report) {
        ReportParts parts = new ReportParts(report, new Prose(report)::of);
        return full(parts, parts::belowCard, Charts.of(report));
    }

    private static Page full(ReportParts parts, Function<List<SummarySection>, Block> below, List<Chart> charts) {
        Report report = parts.report();
        List<SummarySection> summary = SummarySection.leading(report);
        summary.addAll(SummarySection.reservations(report));
        return headed(
                parts,
                report.edition().digest(),
                below.apply(summary),
                parts.results(),
                new Figures(charts),
                parts.margins(),
                Section.Kind.FOLDED.of(
                        "For further tests",
                        new Items(SummarySection.plan(report).lines().stream()
                                .map(parts.prose())
                                .toList())),
                parts.grounds(Section.Kind.FOLDED));
    }

    /** The verdict, what decided it, and what it is the verdict on. */
    public static Block headline(Report report) {
        return headline(new ReportParts(report));
    }

    private static Block headline(ReportParts parts) {
        Report report = parts.report();
        EditionInfo edition = report.edition();
        return parts.headline(
                Spelling.capitalised(Spelling.plain(report.verdict())),
                report.id() + " under " + edition.id() + " (" + edition.title() + ")"
                        + (report.isSimulated() ? ", simulated" : ""),
                Spelling.adjustments(report));
    }

    /** Only a draft's caveat stands before the verdict, which scripts read from the first line. */
    private static Page headed(ReportParts parts, String rules, Block... body) {
        Report report = parts.report();
        Standing standing = report.edition().standing();
        return new Page(
                report.id(),
                Block.of(
                        Paragraph.Kind.BANNER.of(standing == Standing.DRAFT ? Spelling.caveat(report) : ""),
                        headline(parts),
                        Paragraph.Kind.BANNER.of(
                                standing == Standing.PROPOSAL ? Spelling.caveat(report.edition()) : ""),
                        Block.of(body),
                        Paragraph.Kind.FOOTER.of("passby " + Program.version() + ", rules " + rules)));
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
}
