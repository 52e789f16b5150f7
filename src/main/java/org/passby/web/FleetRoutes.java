package org.passby.web;

import io.javalin.config.RoutesConfig;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.passby.Checker;
import org.passby.Fleets;
import org.passby.Proposal;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.FleetShares;
import org.passby.model.Sweep;
import org.passby.model.SweepResult;

/** What the workbench asks of a fleet: its shares, the same over some dates, and a draft's proposal. */
final class FleetRoutes {
    private static final String ROOT = WorkbenchRoutes.ROOT;
    private static final int MOST_DATES = 24;

    private final Supplier<Checker> checker;
    private final Sources sources;

    FleetRoutes(Supplier<Checker> checker, Sources sources) {
        this.checker = checker;
        this.sources = sources;
    }

    void install(RoutesConfig routes, Gate gate) {
        List<String> asked = Query.approvalAnd("edition", "changed", "by");
        routes.post(ROOT + "/fleet", gate.to(asked, call -> Reply.of(CheckedFleet.of(call, checker.get()))));
        routes.post(ROOT + "/fleet-file", gate.to(asked, this::file));
        routes.post(ROOT + "/sweep", gate.to(Query.approvalAnd("edition", "changed", "by", "dates"), this::sweep));
        routes.post(ROOT + "/proposal", gate.to(List.of("edition", "date", "phase", "by"), this::proposal));
    }

    private Reply file(Call call) {
        Checker current = checker.get();
        CheckOptions options = call.fleetOptions();
        FleetShares fleet = CheckedFleet.shares(call, current, options);
        FleetShares law = options.adjustments().isEmpty()
                ? null
                : CheckedFleet.shares(call, current, options.withoutAdjustments());
        return new Reply(
                WorkbenchRoutes.HTML,
                Fleets.html(fleet, law, call.fleet(current).name()));
    }

    private Reply sweep(Call call) {
        List<LocalDate> dates = call.query().dates();
        if (dates.size() > MOST_DATES) {
            throw Refusal.badRequest("dates: expected at most " + MOST_DATES + "; for more, use 'passby sweep'");
        }
        Checker current = checker.get();
        Sweep sweep = Query.asked(() -> Sweep.from(call.fleetOptions()).dates(dates));
        List<FleetShares> steps = sweep.points().stream()
                .map(point -> CheckedFleet.shares(call, current, point.options()))
                .toList();
        List<EditionInfo> editions = steps.stream()
                .flatMap(step -> step.editions().stream())
                .distinct()
                .map(current::edition)
                .toList();
        SweepResult result = new SweepResult(sweep, steps, editions, List.of());
        String name = call.fleet(current).name();
        return Reply.of(new WorkbenchRoutes.Shown(Fleets.screen(result, name), Fleets.html(result, name)));
    }

    private Reply proposal(Call call) {
        Checker current = checker.get();
        Proposal proposal = Query.asked(() -> Proposal.of(current, call.required("edition")));
        sources.of(call, proposal.law()).ifPresent(proposal::withSource);
        Upload register = call.file(Upload.DOSSIER);
        if (register != null && register.bytes().length > 0) {
            Uploads fleet = call.fleet(current);
            try (Stream<BatchEntry> entries = fleet.stream()) {
                proposal.withFleet(
                        fleet.name(),
                        entries.peek(entry -> call.requireTime()),
                        call.query().options(),
                        call.query().optional("by"));
            }
        }
        return new Reply(WorkbenchRoutes.HTML, proposal.html());
    }
}
