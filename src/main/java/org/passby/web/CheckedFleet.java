package org.passby.web;

import io.javalin.http.HttpStatus;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.FleetChecker;
import org.passby.Fleets;
import org.passby.facts.Verdict;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import org.passby.model.FleetShares;
import org.passby.model.RuleFaultException;
import org.passby.model.VehicleOutcome;

/**
 * A fleet with what the workbench needs to show it. Vehicles repeat their outcomes, so each of those is sent once.
 *
 * @param outcomeOf for each entry of the file, in its order, the place of its outcome
 * @param ids what each goes by
 * @param names their makes and models
 * @param sales how many each stands for
 * @param subject what one of them is called
 * @param commonestEdition the edition that most were checked against, if any was
 * @param shares the page of their shares
 */
record CheckedFleet(
        List<Outcome> outcomes,
        List<Integer> outcomeOf,
        List<String> ids,
        List<String> names,
        List<BigDecimal> sales,
        String subject,
        @Nullable String commonestEdition,
        String shares) {
    /**
     * A verdict with its first reason; or for a vehicle that could not be checked, only the cause.
     *
     * @param row its row of the limits, or else its category
     * @param groups the lines of the shares that count it, the last by the key that was asked for
     * @param changes those that reached it
     */
    record Outcome(
            @Nullable Verdict verdict,
            String edition,
            String row,
            @Nullable BigDecimal result,
            @Nullable BigDecimal limit,
            @Nullable BigDecimal margin,
            String why,
            List<String> groups,
            @Nullable Stated changes) {}

    /** Some changes, as the parameters {@code set} and {@code shift} state them. */
    record Stated(List<String> set, List<String> shift) {
        static Stated of(List<Adjustment> changes) {
            Stated stated = new Stated(new ArrayList<>(), new ArrayList<>());
            for (Adjustment change : changes) {
                (change.shift() ? stated.shift : stated.set).add(change.name() + "=" + change.value());
            }
            return stated;
        }
    }

    private record Line(BatchEntry entry, @Nullable VehicleOutcome vehicle, Outcome outcome) {}

    static CheckedFleet of(Call call, Checker checker) {
        return checked(call, checker, call.fleetOptions()).fleet();
    }

    /** The shares alone, under other options than the request's. */
    static FleetShares shares(Call call, Checker checker, CheckOptions options) {
        return checked(call, checker, options).tally.shares();
    }

    private static Lines checked(Call call, Checker checker, CheckOptions options) {
        FleetChecker fleet = call.fleetChecker(checker, options);
        Uploads uploads = call.fleet(checker);
        Lines lines = new Lines();
        try (Stream<BatchEntry> entries = uploads.stream()) {
            call.each(entries, entry -> line(entry, fleet), lines::add);
        }
        if (lines.ids.size() == 1 && lines.last != null) {
            uploads.requireReadable(lines.last);
        }
        return lines;
    }

    private static Line line(BatchEntry entry, FleetChecker fleet) {
        try {
            VehicleOutcome vehicle = fleet.outcome(entry);
            Outcome outcome = new Outcome(
                    vehicle.verdict(),
                    vehicle.edition(),
                    vehicle.row().isEmpty() ? vehicle.category() : vehicle.row(),
                    vehicle.result(),
                    vehicle.limit(),
                    vehicle.margin(),
                    vehicle.why(),
                    List.of(FleetShares.ALL, vehicle.categoryGroup(), vehicle.rowGroup(), vehicle.group()),
                    Stated.of(fleet.changesUnder(vehicle.edition())));
            return new Line(entry, vehicle, outcome);
        } catch (BadInputException | RuleFaultException e) {
            String why = String.valueOf(e.getMessage());
            return new Line(entry, null, new Outcome(null, "", "", null, null, null, why, List.of(), null));
        }
    }

    /** Gathers the lines, and keeps no row. */
    private static final class Lines {
        /** Characters of ids, names and causes. A packed file could hold far more than the memory does. */
        private static final int MOST_LETTERS = 40_000_000;

        private final Map<Outcome, Integer> outcomes = new LinkedHashMap<>();
        private final List<Integer> outcomeOf = new ArrayList<>();
        private final List<String> ids = new ArrayList<>();
        private final List<String> names = new ArrayList<>();
        private final List<BigDecimal> sales = new ArrayList<>();
        private final Map<String, Integer> byEdition = new HashMap<>();
        private final Fleets.Tally tally = Fleets.tally();
        private @Nullable BatchEntry last;
        private long letters;

        void add(Line line) {
            if (ids.size() == Uploads.LARGEST_FLEET) {
                throw Uploads.tooMany(Uploads.LARGEST_FLEET);
            }
            BatchEntry entry = line.entry;
            VehicleOutcome vehicle = line.vehicle;
            String id = (vehicle != null && !vehicle.id().equals(entry.file()))
                    ? vehicle.id()
                    : entry.file() + (entry.line() > 0 ? ":" + entry.line() : "");
            String name = vehicle == null ? "" : vehicle.name();
            letters += id.length()
                    + name.length()
                    + (outcomes.containsKey(line.outcome)
                            ? 0
                            : line.outcome.why.length()
                                    + String.join("", line.outcome.groups).length());
            if (letters > MOST_LETTERS) {
                throw new Refusal(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "the names and causes are longer than the limit of 40,000,000 characters; use the command line");
            }
            ids.add(id);
            names.add(name);
            sales.add(vehicle == null ? BigDecimal.ZERO : vehicle.sales());
            outcomes.putIfAbsent(line.outcome, outcomes.size());
            outcomeOf.add(outcomes.get(line.outcome));
            if (vehicle != null) {
                tally.add(vehicle);
                byEdition.merge(vehicle.edition(), 1, Integer::sum);
            } else {
                tally.addRefused();
            }
            last = entry;
        }

        CheckedFleet fleet() {
            String commonest = byEdition.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(null);
            FleetShares shares = tally.shares();
            return new CheckedFleet(
                    List.copyOf(outcomes.keySet()),
                    outcomeOf,
                    ids,
                    names,
                    sales,
                    shares.subject(),
                    commonest,
                    Fleets.screen(shares));
        }
    }
}
