package org.passby.web;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.FleetChecker;
import org.passby.Fleets;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.FleetShares;
import org.passby.model.RuleFaultException;
import org.passby.model.VehicleOutcome;

/**
 * A fleet with what the workbench needs to show it.
 *
 * @param vehicles one for each entry of the file, in its order
 * @param commonestEdition the edition that most were checked against, if any was
 * @param shares the page of their shares
 */
record CheckedFleet(List<Line> vehicles, @Nullable String commonestEdition, String shares) {
    /**
     * A vehicle's outcome and its first reason; or for one that could not be checked, its place and the cause.
     *
     * @param groups the lines of the shares that count it
     * @param changes those that reached it
     */
    record Line(
            @JsonUnwrapped @JsonIgnoreProperties({"id", "reasons", "caveats"}) @Nullable
            VehicleOutcome outcome,

            String id,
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

    static CheckedFleet of(Call call, Checker checker) {
        FleetChecker fleet = call.fleetChecker(
                checker, call.query().options().adjustments().isEmpty() ? null : call.required("changed"));
        List<Line> lines = call.each(call.uploads(checker).entries(), entry -> line(entry, fleet));
        List<VehicleOutcome> checked =
                lines.stream().map(Line::outcome).filter(Objects::nonNull).toList();

        String commonest = checked.stream()
                .collect(Collectors.groupingBy(VehicleOutcome::edition, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        return new CheckedFleet(lines, commonest, Fleets.screen(Fleets.shares(checked)));
    }

    private static Line line(BatchEntry entry, FleetChecker fleet) {
        String place = entry.file() + (entry.line() > 0 ? ":" + entry.line() : "");
        try {
            VehicleOutcome outcome = fleet.outcome(entry);
            return new Line(
                    outcome,
                    outcome.id().equals(entry.file()) ? place : outcome.id(),
                    outcome.why(),
                    List.of(FleetShares.ALL, outcome.categoryGroup(), outcome.rowGroup()),
                    Stated.of(fleet.changesUnder(outcome.edition())));
        } catch (BadInputException | RuleFaultException e) {
            return new Line(null, place, String.valueOf(e.getMessage()), List.of(), null);
        }
    }
}
