package org.passby.whatif.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.passby.facts.Verdict;
import org.passby.model.Cause;
import org.passby.model.FleetChange;
import org.passby.model.FleetShares;
import org.passby.model.FleetSummary;
import org.passby.page.Block;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Title;
import org.passby.page.Grid;
import org.passby.page.Page;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Program;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;
import org.passby.whatif.fleet.Steps;

/** A fleet under several editions: a sweep whose steps are editions, and between each two, who moves and why. */
public final class FleetChangePage {
    private static final int MOST_EXAMPLES = 5;

    private record Route(Verdict from, Verdict to) {}

    private FleetChangePage() {}

    /** The page. */
    public static Page of(FleetSummary fleet) {
        List<String> caveats = new ArrayList<>(fleet.caveats());
        if (fleet.refused() > 0) {
            caveats.add("Left out: " + Spelling.count(fleet.refused(), "dossier") + " that could not be compared.");
        }
        String title = "A fleet of " + Spelling.count(fleet.vehicles(), fleet.subject());
        return Program.page(
                title + ": editions compared",
                Block.each(caveats, Paragraph.Kind.BANNER::of),
                new Title("Editions compared", title, ""),
                fleet.changes().isEmpty() ? Block.of() : swept(fleet));
    }

    private static Block swept(FleetSummary fleet) {
        List<String> labels =
                new ArrayList<>(List.of(fleet.changes().get(0).from().id()));
        fleet.changes().forEach(change -> labels.add(Caveats.label(change.to(), change.adjustments())));
        Steps steps = new Steps(labels, fleet.steps());
        return Block.of(
                steps.answer(),
                Block.each(fleet.changes(), change -> change(change, fleet.subject())),
                steps.margins(),
                steps.details());
    }

    private static Block change(FleetChange change, String subject) {
        long all = count(change, move -> true);
        return Section.Kind.LONG.of(
                "From " + change.from().id() + " to " + Caveats.label(change.to(), change.adjustments()),
                Paragraph.Kind.ANSWER.of("The verdict changes for " + Spelling.number(change.movedVerdicts()) + " of "
                        + Spelling.count(all, subject) + "."
                        + (change.movedResults() == 0
                                ? ""
                                : " For " + Spelling.number(change.movedResults()) + " more, only the result does.")),
                Paragraph.Kind.PLAIN.of(margins(change, subject)),
                routes(change),
                new Grid<>("", change.causes())
                        .number("verdicts", count -> Spelling.number(count.verdicts()))
                        .number("results only", count -> Spelling.number(count.results()))
                        .text(
                                "moved by",
                                count -> Words.joined(
                                        " + ",
                                        count.clauses().stream()
                                                .map(FleetChangePage::cited)
                                                .toList())),
                new Items(change.examples().stream()
                        .limit(MOST_EXAMPLES)
                        .map(example ->
                                Words.of("For example, ", Style.STRONG.on(example.id()), ": " + example.sentence()))
                        .toList()));
    }

    private static Words cited(Cause cause) {
        String where = " (" + Spelling.plain(cause.kind()) + ", " + cause.paragraph() + ")";
        return Words.of(Style.CODE.on(cause.label()), Style.QUIET.on(where.replace(' ', Spelling.NO_BREAK)));
    }

    /** The routes that any vehicle takes: those to another verdict first, and of each kind the busiest. */
    private static Block routes(FleetChange change) {
        Map<Route, Long> totals = new LinkedHashMap<>();
        change.moves().forEach(move -> totals.merge(route(move), move.vehicles(), Long::sum));
        List<Route> routes = totals.keySet().stream()
                .sorted(Comparator.comparing((Route route) -> route.from() == route.to())
                        .thenComparingLong(route -> -totals.getOrDefault(route, 0L)))
                .toList();
        Grid<Route> table = new Grid<>("", routes)
                .label("from", route -> Spelling.marked(route.from()))
                .label(
                        "to",
                        route -> route.from() == route.to() ? Style.QUIET.on("the same") : Spelling.marked(route.to()))
                .number("all", route -> Style.STRONG.on(Spelling.number(totals.getOrDefault(route, 0L))));
        change.moves().stream()
                .map(FleetChange.Move::category)
                .distinct()
                .forEach(category -> table.number(
                        category.isEmpty() ? FleetShares.NO_CATEGORY : category,
                        route -> Spelling.number(count(
                                change,
                                move -> route(move).equals(route)
                                        && move.category().equals(category)))));
        return table;
    }

    /** The mean margins, and how many vehicles gain and lose; empty if none has a margin under both editions. */
    private static String margins(FleetChange change, String subject) {
        long vehicles = shifted(change, -1) + shifted(change, 0) + shifted(change, 1);
        return vehicles == 0
                ? ""
                : "For the " + Spelling.count(vehicles, subject)
                        + " with a result and a limit under both editions, the mean margin goes from "
                        + mean(change, FleetChange.MarginCount::before, vehicles) + " to "
                        + mean(change, FleetChange.MarginCount::after, vehicles) + " dB(A). It shrinks for "
                        + shifted(change, -1) + " and grows for " + shifted(change, 1) + ".";
    }

    private static String mean(FleetChange change, ToLongFunction<FleetChange.MarginCount> side, long vehicles) {
        long sum = change.margins().stream()
                .mapToLong(bin -> bin.margin() * side.applyAsLong(bin))
                .sum();
        return Spelling.signed(BigDecimal.valueOf(sum).divide(BigDecimal.valueOf(vehicles), 2, RoundingMode.HALF_UP));
    }

    private static long shifted(FleetChange change, int sign) {
        return change.shifts().stream()
                .filter(count -> Integer.signum(count.shift()) == sign)
                .mapToLong(FleetChange.ShiftCount::vehicles)
                .sum();
    }

    private static long count(FleetChange change, Predicate<FleetChange.Move> which) {
        return change.moves().stream()
                .filter(which)
                .mapToLong(FleetChange.Move::vehicles)
                .sum();
    }

    private static Route route(FleetChange.Move move) {
        return new Route(move.from(), move.to());
    }
}
