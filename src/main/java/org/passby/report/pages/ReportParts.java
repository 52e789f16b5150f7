package org.passby.report.pages;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.passby.facts.Status;
import org.passby.model.Account;
import org.passby.model.Assessment;
import org.passby.model.Report;
import org.passby.page.Block;
import org.passby.page.Block.Facts;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Explainer;
import org.passby.report.FindingsTable;
import org.passby.report.Headline;
import org.passby.report.MarginTable;
import org.passby.report.Reservations;
import org.passby.report.ShownResult;
import org.passby.report.Spelling;
import org.passby.report.SummarySection;

/**
 * The blocks that a report has for every reader.
 *
 * @param prose what is made of a rule's sentence
 */
record ReportParts(Report report, Function<String, Words> prose) {

    /** The parts with the rules' sentences as they are, in which a dossier's keys go by their names. */
    ReportParts(Report report) {
        this(report, Words::of);
    }

    /** The verdict and what decided it, with a caveat where no banner gives it. */
    Block headline(String verdict, String subject, String caveat) {
        Headline headline = new Headline(report);
        List<Block.Headline.Figure> figures = new ArrayList<>();
        for (Headline.Figure figure : headline.figures()) {
            figures.add(new Block.Headline.Figure(
                    prose.apply(figure.name()), explained(figure.value(), origin(figure)), figure.unit()));
        }
        return new Block.Headline(
                Spelling.tone(report.verdict()),
                headline.line(),
                explained(verdict, Explainer.VERDICT),
                subject,
                figures,
                List.of(
                        prose.apply(figures.isEmpty() ? headline.reason() : ""),
                        prose.apply(headline.provisos()),
                        headline.overtaken(),
                        caveat));
    }

    /** Sentences under their titles. */
    Block summary(List<SummarySection> sections) {
        List<Facts.Fact> facts = new ArrayList<>();
        for (SummarySection section : sections) {
            facts.add(new Facts.Fact(
                    section.title(), section.lines().stream().map(prose).toList()));
        }
        return new Facts(false, facts);
    }

    /** The same below a card, which has told of an edition that is overtaken. */
    Block belowCard(List<SummarySection> sections) {
        String told = new Headline(report).overtaken();
        return summary(sections.stream()
                .map(section -> new SummarySection(
                        section.title(),
                        section.lines().stream()
                                .filter(line -> !line.equals(told))
                                .toList()))
                .toList());
    }

    Block results() {
        List<Facts.Fact> facts = new ArrayList<>();
        for (ShownResult result : ShownResult.of(report)) {
            Words label =
                    prose.apply(Spelling.capitalised(result.meaning().isEmpty() ? result.name() : result.meaning()));
            facts.add(new Facts.Fact(
                    Words.joined(", ", List.of(label, Style.SYMBOL.on(result.isSymbol() ? result.name() : ""))),
                    List.of(explained(result.value(), result.name()))));
        }
        return Section.Kind.WHOLE.of("Results", new Facts(true, facts));
    }

    /** A section for each test that holds several values against bounds. */
    Block margins() {
        return Block.each(
                MarginTable.of(report),
                margins -> Section.Kind.WHOLE.of(
                        Spelling.section(margins.test()) + ": values and bounds",
                        table(margins).cite("paragraph", point -> FindingsTable.cite(report, point.finding())),
                        Paragraph.Kind.PLAIN.of(prose.apply(margins.worstInWords()))));
    }

    Grid<MarginTable.Point> table(MarginTable margins) {
        return new Grid<>("", margins.points())
                .text("", point -> prose.apply(point.margin().subject()))
                .number(
                        "value",
                        point -> explained(
                                margins.shown(point.margin()).value().toPlainString(),
                                Explainer.nameOf(point.finding())))
                .number("bound", point -> margins.bound(point.margin()))
                .number("margin", point -> margins.shown(point.margin()).signedSpare())
                .label("", point -> point.margin().unit())
                .label("", point -> Spelling.marked(point.finding().status()));
    }

    /** Every finding, ruling and unconfirmed rule. All but the findings that are news come in sections of this kind. */
    Block grounds(Section.Kind kind) {
        List<Assessment> news = new ArrayList<>();
        List<Assessment> routine = new ArrayList<>();
        List<Assessment> outstanding = new ArrayList<>();
        for (Assessment finding : report.findings()) {
            boolean met = finding.status() == Status.PASS && finding.margin() == null;
            (finding.outstanding() ? outstanding : met || finding.status() == Status.NOT_APPLICABLE ? routine : news)
                    .add(finding);
        }
        return Block.of(
                Section.Kind.LONG.of("Findings", FindingsTable.table(report, news, prose)),
                kind.of("Requirements that are met or do not apply", FindingsTable.table(report, routine, prose)),
                kind.of("An approval also needs", FindingsTable.table(report, outstanding, prose)),
                Block.each(
                        Reservations.of(report),
                        doubts -> kind.of(
                                doubts.title(),
                                Paragraph.Kind.ASIDE.of(doubts.meaning()),
                                new Grid<>("", doubts.accounts())
                                        .text("", account -> prose.apply(account.reason()))
                                        .cite("", Account::paragraph))));
    }

    private Words explained(String words, String value) {
        return Words.of(words).to(Link.Kind.EXPLANATION, value, report.edition().id());
    }

    /** What explains a figure: the result of that name and value, or else the finding that decided. */
    private String origin(Headline.Figure figure) {
        return report.number(figure.name())
                        .filter(number -> number.compareTo(new BigDecimal(figure.value())) == 0)
                        .isPresent()
                ? figure.name()
                : Explainer.nameOf(report.decidedBy().orElseThrow());
    }
}
