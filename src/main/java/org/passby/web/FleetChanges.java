package org.passby.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.passby.Checker;
import org.passby.Rulebook;
import org.passby.model.Adjustment;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.ParameterInfo;

/**
 * Carries changes to one edition's values over to the other editions of its regulation, as far as they have those
 * values. A cell goes by its row and column, since its name may mean another row in another edition.
 */
final class FleetChanges {
    private final Checker checker;
    private final EditionInfo changed;
    private final CheckOptions options;
    private final Map<String, CheckOptions> byEdition = new ConcurrentHashMap<>();

    /** What a name stands for. A parameter, and a table as a whole, have no row and no column. */
    private record Place(String parameter, String unit, boolean inTable, String row, String column) {}

    /** Some changes, as the parameters {@code set} and {@code shift} state them. */
    record Stated(List<String> set, List<String> shift) {
        static Stated of(CheckOptions options) {
            Stated stated = new Stated(new ArrayList<>(), new ArrayList<>());
            for (Adjustment change : options.adjustments()) {
                (change.shift() ? stated.shift : stated.set).add(change.name() + "=" + change.value());
            }
            return stated;
        }
    }

    FleetChanges(Checker checker, String changed, CheckOptions options) {
        checker.validate(options.withEdition(changed));
        this.checker = checker;
        this.changed = checker.edition(changed);
        this.options = options;
    }

    /** The options for a vehicle that is checked against an edition. */
    CheckOptions under(EditionInfo edition) {
        if (edition.id().equals(changed.id())) {
            return options;
        }
        return edition.regulation().equals(changed.regulation())
                ? byEdition.computeIfAbsent(edition.id(), this::carriedTo)
                : options.withoutAdjustments();
    }

    private CheckOptions carriedTo(String edition) {
        Map<String, Place> meant = places(changed.id());
        Map<Place, String> names = new HashMap<>();
        places(edition).forEach((name, place) -> names.put(place, name));
        CheckOptions carried = options.withoutAdjustments();
        for (Adjustment change : options.adjustments()) {
            String name = names.get(meant.get(change.name()));
            if (name != null) {
                carried = change.shift()
                        ? carried.withShift(name, change.value())
                        : carried.withSet(name, change.value());
            }
        }
        return carried;
    }

    private Map<String, Place> places(String edition) {
        Map<String, Place> places = new HashMap<>();
        for (ParameterInfo parameter : Rulebook.of(checker).parameters(edition)) {
            ParameterView.Cells table = ParameterView.of(parameter).table();
            places.put(parameter.name(), new Place(parameter.name(), parameter.unit(), table != null, "", ""));
            if (table == null) {
                continue;
            }
            for (ParameterView.Line row : table.rows()) {
                for (int column = 0; column < row.cells().size(); column++) {
                    places.put(
                            row.cells().get(column).name(),
                            new Place(
                                    parameter.name(),
                                    parameter.unit(),
                                    true,
                                    row.label(),
                                    table.columns().get(column)));
                }
            }
        }
        return places;
    }
}
