package org.passby.report.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.passby.model.Form;
import org.passby.model.FormLayout;
import org.passby.model.PageContent;
import org.passby.model.Report;
import org.passby.page.Block;
import org.passby.page.Block.Figures;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Sheet;
import org.passby.page.Block.Title;
import org.passby.page.Grid;
import org.passby.page.Page;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Headline;
import org.passby.report.Program;
import org.passby.report.ReportValues;
import org.passby.report.Spelling;
import org.passby.report.SummarySection;
import org.passby.report.chart.Charts;
import org.passby.report.form.PrescribedForms;

/** A report for paper: the report itself, its annex, and the prescribed forms. */
public final class PrintedReport {
    private final Report report;
    private final Prose prose;
    private final ReportParts parts;
    private final DossierSections dossier;

    private PrintedReport(Report report) {
        this.report = report;
        this.prose = new Prose(report);
        this.parts = new ReportParts(report, prose::of);
        this.dossier = new DossierSections(report, prose);
    }

    /** The page, with as much as is to be printed. */
    public static Page of(Report report, PageContent content) {
        PrintedReport printed = new PrintedReport(report);
        return new Page(
                report.id() + ": " + Spelling.plain(report.verdict()),
                content == PageContent.FORMS
                        ? printed.formsAlone()
                        : printed.whole(
                                content == PageContent.EVERYTHING ? Section.Kind.UNFOLDED : Section.Kind.FOLDED));
    }

    private Block whole(Section.Kind annexes) {
        Block main = Block.of(
                banners(),
                new Title("Noise test report", report.id(), dates()),
                Block.each(PrescribedForms.at(report, FormLayout.Place.HEAD), form -> items("form-head", form)),
                parts.headline(new Headline(report).verdict(), "", ""),
                parts.belowCard(SummarySection.ofPage(report)),
                parts.results(),
                new Figures(Charts.of(report)),
                parts.margins(),
                dossier.main(),
                Block.each(
                        PrescribedForms.at(report, FormLayout.Place.FOOT),
                        form -> Section.Kind.WHOLE.of(form.title(), items("form-foot", form))));
        Words footer = Words.of(
                "A calculation aid, not an approval. Written by passby " + Program.version()
                        + ". The annex, printed on request, has the calculation and every finding and ruling."
                        + " Digest of the rules of " + report.edition().id() + ": ",
                Style.CODE.on(report.edition().digest()));
        return Block.of(
                new Sheet(running(), main, footer),
                annexes.of(
                        "Annex: further inputs, the calculation, every finding and ruling. Open it to print it.",
                        sheet(
                                new Title("", "Annex", ""),
                                dossier.annexed(),
                                CalculationTree.of(report),
                                parts.grounds(Section.Kind.LONG))),
                annexes.of("Prescribed forms. Open them to print them.", forms()));
    }

    private Block formsAlone() {
        Block forms = forms();
        return forms.isEmpty()
                ? sheet(new Title("", "No form applies", "This dossier has no result that a prescribed form asks for."))
                : forms;
    }

    private Block forms() {
        return Block.each(
                PrescribedForms.of(report),
                form -> sheet(
                        Block.each(report.replaced(), replaced -> Paragraph.Kind.BANNER.of(replaced.describe())),
                        Paragraph.Kind.BANNER.of(new Headline(report).overtaken()),
                        banners(),
                        new Title("", form.title(), form.source()),
                        items("form", form)));
    }

    private Block items(String layout, Form form) {
        return Block.of(
                Block.each(form.statements(), Paragraph.Kind.PLAIN::of),
                new Grid<>(layout, form.items())
                        .rows(item -> Spelling.key(item.kind()))
                        .text("", Form.Item::number)
                        .text("", item -> prose.of(item.label()))
                        // On paper a blank is filled in by hand; on screen it names the key that would fill it.
                        .text("", item -> item.value().isEmpty() ? Style.HINT.on(item.key()) : item.value()));
    }

    private Block banners() {
        return Block.of(
                Paragraph.Kind.BANNER.of(Spelling.caveat(report)),
                Paragraph.Kind.BANNER.of(
                        report.isSimulated() ? "SIMULATED: the figures are simulated, and were not measured." : ""));
    }

    private Block sheet(Block... blocks) {
        return new Sheet(running(), Block.of(blocks), "");
    }

    /** What names the vehicle and its verdict on every sheet. */
    private List<String> running() {
        StringJoiner type = new StringJoiner(", ", " (", ")").setEmptyValue("");
        Map<String, String> details = report.dossier().details();
        for (String name : List.of("make", "type", "report_number")) {
            ReportValues.entryFor(details, name).map(details::get).ifPresent(type::add);
        }
        return List.of(
                report.id() + type,
                Spelling.plain(report.verdict()) + " under " + report.edition().title()
                        + (report.isSimulated() ? "; simulated" : "")
                        + (Spelling.caveat(report).isEmpty() ? "" : "; not law")
                        + (report.restsOnDeclaredLevel() ? "; declared, not tested" : "")
                        + (report.isCheckOfProduction() ? "; check of production" : "")
                        + (report.replaced().isEmpty() ? "" : "; date or phase replaced"));
    }

    private String dates() {
        boolean asIf =
                report.replaced().stream().anyMatch(replaced -> replaced.key().equals("approval_date"));
        return report.edition().title()
                + dated(asIf ? "as if approved" : "approval", report.dossier().approvalDate())
                + dated("first approved", report.dossier().firstApprovalDate())
                + dated("tested", report.dossier().testDate());
    }

    private static String dated(String event, @Nullable LocalDate day) {
        return day == null ? "" : " · " + event + " " + day;
    }
}
