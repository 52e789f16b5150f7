package org.passby.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.function.Supplier;
import org.passby.Checker;
import org.passby.Comparisons;
import org.passby.Reports;
import org.passby.Rulebook;
import org.passby.Workshop;
import org.passby.model.Comparison;
import org.passby.model.LawBook;
import org.passby.model.PageContent;
import org.passby.model.Report;

/** What the workbench reads. These routes change with it, and are no part of the promised API. */
final class WorkbenchRoutes {
    static final String ROOT = "/workbench";
    static final String HTML = "text/html; charset=utf-8";
    private static final List<String> BOOK = List.of("edition", "date", "category");

    private final Supplier<Checker> checker;
    private final Supplier<List<Workshop.LeftOut>> leftOut;
    private final Start start;
    private final Sources sources;

    /** A page for the screen, and the same as a file of its own. */
    record Shown(String screen, String file) {}

    record Start(String version, boolean editable, int largestFleet, List<Example> examples) {}

    WorkbenchRoutes(
            Supplier<Checker> checker, Supplier<List<Workshop.LeftOut>> leftOut, Sources sources, boolean editable) {
        this.sources = sources;
        this.leftOut = leftOut;
        this.checker = checker;
        this.start = new Start(Checker.version(), editable, Uploads.LARGEST_FLEET, Example.all());
    }

    void install(RoutesConfig routes, Gate gate) {
        routes.get(ROOT + "/start", gate.to(List.of(), call -> Reply.of(start)));
        routes.get(ROOT + "/left-out", gate.to(List.of(), call -> Reply.of(leftOut.get())));
        routes.get(ROOT + "/format", gate.to(List.of(), call -> Reply.of(FormatView.of(checker.get()))));
        routes.post(
                ROOT + "/report",
                gate.to(Query.approvalAnd("edition"), call -> Reply.of(ReportView.of(report(call), checker.get()))));
        routes.before(ROOT + "/page", Guard::restrictPage);
        routes.post(ROOT + "/page", gate.to(Query.approvalAnd("edition", "content"), this::page));
        routes.post(ROOT + "/explanation", gate.to(Query.approvalAnd("edition", "value"), this::explanation));
        routes.post(ROOT + "/comparison", gate.to(Query.approvalAnd("editions"), this::comparison));
        routes.post(ROOT + "/reading", gate.to(List.of("number"), this::reading));
        for (HandlerType method : List.of(HandlerType.GET, HandlerType.POST)) {
            routes.addHttpHandler(
                    method, ROOT + "/book", gate.to(BOOK, call -> Reply.of(BookAnswer.of(book(call), null))));
            routes.addHttpHandler(
                    method, ROOT + "/book-file", gate.to(BOOK, call -> new Reply(HTML, Rulebook.bookHtml(book(call)))));
        }
        routes.get(ROOT + "/clause-page", gate.to(List.of("edition", "clause"), this::clausePage));
        routes.get(ROOT + "/clause", gate.to(List.of("edition", "clause"), this::clause));
        routes.get(
                ROOT + "/history",
                gate.to(List.of("clause"), call -> Reply.of(rulebook().history(call.required("clause")))));
        routes.get(ROOT + "/diff", gate.to(List.of("from", "to"), this::diff));
    }

    private Report report(Call call) {
        return call.checkedBy(checker.get());
    }

    private Rulebook rulebook() {
        return Rulebook.of(checker.get());
    }

    private Reply reading(Call call) {
        return Reply.of(ReadingView.of(call, checker.get()));
    }

    private Reply comparison(Call call) {
        Comparison comparison = call.comparedBy(checker.get());
        return Reply.of(new Shown(Comparisons.screen(comparison), Comparisons.html(comparison, true)));
    }

    private Reply clause(Call call) {
        return Reply.of(rulebook().clause(call.required("edition"), call.required("clause")));
    }

    private LawBook book(Call call) {
        return BookAnswer.besideText(rulebook(), call, sources);
    }

    private Reply clausePage(Call call) {
        return Reply.of(BookAnswer.of(rulebook().book(call.required("edition"), null), call.required("clause")));
    }

    private Reply diff(Call call) {
        return Reply.of(rulebook().diff(call.required("from"), call.required("to")));
    }

    private Reply page(Call call) {
        PageContent content = call.query().choice("content", PageContent.class).orElse(PageContent.REPORT);
        return new Reply(HTML, Reports.html(report(call), content));
    }

    private Reply explanation(Call call) {
        return Reply.of(Reports.explanation(report(call), call.required("value")));
    }
}
