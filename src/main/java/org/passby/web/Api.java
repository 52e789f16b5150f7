package org.passby.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.passby.Checker;
import org.passby.Comparisons;
import org.passby.FleetChecker;
import org.passby.Reports;
import org.passby.Rulebook;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.Report;

/** The routes for other programs, which {@code openapi.yaml} describes. None takes rule text or a file's path. */
final class Api {
    static final String ROOT = "/api/v1";
    static final String DESCRIPTION = ROOT + "/openapi.json";
    static final String HEALTH = ROOT + "/health";

    private final Supplier<Checker> checker;

    record Health(String status, String version) {}

    Api(Supplier<Checker> checker) {
        this.checker = checker;
    }

    void install(RoutesConfig routes, Gate gate) {
        routes.post(ROOT + "/check", gate.to(Query.approvalAnd("edition"), this::check));
        routes.post(ROOT + "/explain", gate.to(Query.approvalAnd("value", "depth", "edition"), this::explain));
        routes.post(ROOT + "/compare", gate.to(Query.approvalAnd("editions"), this::compare));
        routes.get(
                ROOT + "/editions",
                gate.to(
                        List.of(),
                        call -> Reply.json(Reports.editionsJson(checker.get().editions()))));
        routes.get(ROOT + "/editions/{id}", gate.to(List.of(), this::edition));
        routes.get(ROOT + "/editions/{id}/parameters", gate.to(List.of(), this::parameters));
        routes.get(DESCRIPTION, gate.to(List.of(), call -> Reply.of(OpenApi.description(checker.get()))));
        routes.get(
                HEALTH, context -> Reply.of(new Health("ok", Checker.version())).sendTo(context));
    }

    private Reply check(Call call) {
        Checker current = checker.get();
        Uploads uploads = call.uploads(current);
        if (!uploads.isBatch()) {
            CheckOptions options = call.options(current);
            return Reply.json(Reports.jsonLine(current.check(uploads.dossier(), options)));
        }
        FleetChecker fleet = call.fleetChecker(current, call.fleetOptions());
        return call.answerEach(uploads, dossier -> Reports.jsonLine(fleet.report(dossier)));
    }

    private Reply explain(Call call) {
        String value = Objects.requireNonNullElse(call.query().optional("value"), Reports.VERDICT);
        int depth = Objects.requireNonNullElse(call.query().wholeNumber("depth"), Integer.MAX_VALUE);
        Report report = call.checkedBy(checker.get());
        return Reply.json(Query.asked(() -> Reports.explainJson(report, value, depth)));
    }

    private Reply compare(Call call) {
        Checker current = checker.get();
        Function<Dossier, String> line = call.comparer(current).andThen(Comparisons::jsonLine);
        Uploads uploads = call.uploads(current);
        return uploads.isBatch() ? call.answerEach(uploads, line) : Reply.json(line.apply(uploads.dossier()));
    }

    private Reply edition(Call call) {
        return Reply.json(Reports.editionJson(named(call, checker.get())));
    }

    private Reply parameters(Call call) {
        Checker current = checker.get();
        return Reply.of(Rulebook.of(current).parameters(named(call, current).id()).stream()
                .map(ParameterView::of)
                .toList());
    }

    private static EditionInfo named(Call call, Checker checker) {
        try {
            return checker.edition(call.required("id"));
        } catch (BadInputException bad) {
            throw new Refusal(HttpStatus.NOT_FOUND, bad);
        }
    }
}
