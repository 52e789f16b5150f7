package org.passby;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.passby.document.OwnMark;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.Chart;
import org.passby.model.EditionInfo;
import org.passby.model.Explanation;
import org.passby.model.Fault;
import org.passby.model.Form;
import org.passby.model.PageContent;
import org.passby.model.Report;
import org.passby.model.RowOutcome;
import org.passby.page.Page;
import org.passby.report.BundledText;
import org.passby.report.Explainer;
import org.passby.report.RowFates;
import org.passby.report.chart.Charts;
import org.passby.report.form.PrescribedForms;
import org.passby.report.json.JsonEdition;
import org.passby.report.json.JsonExplanation;
import org.passby.report.json.JsonReport;
import org.passby.report.json.JsonWriter;
import org.passby.report.pages.EditionPage;
import org.passby.report.pages.ExplanationText;
import org.passby.report.pages.PrintedReport;
import org.passby.report.pages.ReportPages;

/**
 * Puts reports, explanations and editions into text, JSON and HTML. Every text ends with a line feed and is the same
 * in every locale and time zone. What users wrote stays text: it cannot steer a terminal or a browser.
 */
public final class Reports {
    /** The name under which {@link #explanation} explains the whole report. */
    public static final String VERDICT = Explainer.VERDICT;

    private Reports() {}

    /** The report for a terminal, short enough for a screen. */
    public static String text(Report report) {
        return ReportPages.brief(report).text();
    }

    /** The report for a terminal, with every finding, ruling and unconfirmed rule in words. */
    public static String fullText(Report report) {
        return ReportPages.full(report).text();
    }

    /** The verdict and what decided it, on one line. */
    public static String textLine(Report report) {
        return ReportPages.line(report);
    }

    /** The report as indented JSON. */
    public static String json(Report report) {
        return JsonWriter.indented(JsonReport.of(report));
    }

    /** The report as one line of JSON Lines. */
    public static String jsonLine(Report report) {
        return JsonWriter.line(JsonReport.of(report));
    }

    /** The line of JSON Lines for a dossier that could not be checked, because of {@code refusal}. */
    public static String jsonError(BatchEntry entry, RuntimeException refusal, String message) {
        List<Fault> faults = refusal instanceof BadInputException bad ? bad.faults() : List.of();
        Integer line = entry.line() > 0 ? entry.line() : null;
        return JsonWriter.line(
                new JsonReport.Refused(line, message, entry.file(), entry.id().orElse(null), faults));
    }

    /** The JSON Schema of a report, of {@link #jsonError}, and of an array of these. */
    public static String schema() {
        return BundledText.text("report.schema.json");
    }

    /** The report as one self-contained page for A4, with its charts. Its annex and forms are folded. */
    public static String html(Report report) {
        return html(report, PageContent.REPORT);
    }

    /** The report, all of it or its forms alone, as one self-contained page for A4. */
    public static String html(Report report, PageContent content) {
        return page(report, content).html();
    }

    /** The printed report in the page model, to be written alone or added to a {@link FleetPage}. */
    public static Page page(Report report, PageContent content) {
        return PrintedReport.of(report, content);
    }

    /** The whole report with its charts, as {@link Page#screen} writes it. */
    public static String screen(Report report) {
        return ReportPages.onScreen(report).screen();
    }

    /** What became of each run and reading of the dossier, but for those of a production check's further vehicles. */
    public static List<RowOutcome> rows(Report report) {
        return RowFates.outcomes(report);
    }

    /** The charts that the report has the quantities for. */
    public static List<Chart> charts(Report report) {
        return Charts.of(report);
    }

    /** The prescribed forms that the report has the results for. A vehicle that fails gets no declaration. */
    public static List<Form> forms(Report report) {
        return PrescribedForms.of(report);
    }

    /**
     * Why a value is what it is, or why no rule gave it, or why a clause did not apply.
     *
     * @param value a symbol such as {@code L_urban}, the id of a clause, or {@link #VERDICT}
     * @throws BadInputException if the edition has no such value or clause; the message lists the values worked out
     */
    public static Explanation explanation(Report report, String value) {
        return Explainer.explain(report, value);
    }

    /** The {@link #explanation} drawn as a tree. */
    public static String explain(Report report, String value) {
        return explain(report, value, Integer.MAX_VALUE);
    }

    /** The {@link #explanation} drawn as a tree, with at most {@code depth} levels below the value. */
    public static String explain(Report report, String value, int depth) {
        return ExplanationText.of(report, explanation(report, value), depth);
    }

    /** The {@link #explanation} as indented JSON, with at most {@code depth} levels below the value. */
    public static String explainJson(Report report, String value, int depth) {
        return JsonWriter.indented(JsonExplanation.of(explanation(report, value), depth));
    }

    /** A table of editions. */
    public static String editions(List<EditionInfo> editions) {
        return EditionPage.list(editions).text();
    }

    /** A JSON array of editions, without their rules. */
    public static String editionsJson(List<EditionInfo> editions) {
        return JsonWriter.indented(JsonWriter.each(editions, edition -> JsonEdition.of(edition, false)));
    }

    /** One edition, with what became of each paragraph: the clauses that encode it, or why none does. */
    public static String edition(EditionInfo edition) {
        return EditionPage.of(edition).text();
    }

    /** One edition as JSON, with its rules, its glossary and the account of its paragraphs. */
    public static String editionJson(EditionInfo edition) {
        return JsonWriter.indented(JsonEdition.of(edition, true));
    }

    /** Whether a file carries the mark of a result that passby wrote. A dossier, even from a template, has none. */
    public static boolean isMarked(Path file) throws IOException {
        return OwnMark.isOn(file);
    }

    /** Gives a file of plain text that mark, as a last line, unless it has one. Every other format has its own. */
    public static void mark(Path text) throws IOException {
        OwnMark.seal(text);
    }
}
