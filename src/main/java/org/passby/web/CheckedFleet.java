package org.passby.web;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Fleets;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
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
            FleetChanges.@Nullable Stated changes) {}

    static CheckedFleet of(Call call, Checker checker) {
        CheckOptions options = call.options(checker);
        Function<Dossier, CheckOptions> optionsOf = options.adjustments().isEmpty()
                ? dossier -> options
                : changed(checker, call.required("changed"), options);
        List<Line> lines = call.each(call.uploads(checker).entries(), entry -> line(entry, checker, optionsOf));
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

    private static Function<Dossier, CheckOptions> changed(Checker checker, String edition, CheckOptions options) {
        FleetChanges changes = Query.asked(() -> new FleetChanges(checker, edition, options));
        String named = options.edition();
        return dossier -> changes.under(
                named == null
                        ? checker.editionFor(dossier.overriding(options.date(), options.phase()))
                        : checker.edition(named));
    }

    private static Line line(BatchEntry entry, Checker checker, Function<Dossier, CheckOptions> optionsOf) {
        String place = entry.file() + (entry.line() > 0 ? ":" + entry.line() : "");
        try {
            Dossier dossier = entry.dossier();
            CheckOptions options = optionsOf.apply(dossier);
            VehicleOutcome outcome = Fleets.outcome(checker.check(dossier, options));
            return new Line(
                    outcome,
                    Objects.requireNonNullElse(dossier.id(), place),
                    outcome.why(),
                    List.of(FleetShares.ALL, outcome.categoryGroup(), outcome.rowGroup()),
                    FleetChanges.Stated.of(options));
        } catch (BadInputException | RuleFaultException e) {
            return new Line(null, place, String.valueOf(e.getMessage()), List.of(), null);
        }
    }
}
