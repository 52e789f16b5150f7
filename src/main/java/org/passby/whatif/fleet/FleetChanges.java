package org.passby.whatif.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.engine.Engine;
import org.passby.facts.Table;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.ParameterInfo;

/**
 * Gives each edition of a mixed fleet those changes for which it has a value, so that its vehicles keep their place in
 * the shares. Changes that are stated for one edition reach only those of its regulation, and there a cell goes by its row
 * and column, since its name may mean another row.
 */
final class FleetChanges {
    private final Engine engine;
    private final @Nullable String statedFor;
    private final List<Adjustment> changes;
    private final Map<String, List<Adjustment>> byEdition = new ConcurrentHashMap<>();

    /** What a name stands for. A parameter, and a table as a whole, have no row and no column. */
    private record Place(String parameter, String unit, boolean inTable, String row, String column) {}

    /**
     * The changes of some options.
     *
     * @throws BadInputException if the options can be right for no dossier
     */
    FleetChanges(Engine engine, CheckOptions options, @Nullable String statedFor) {
        this.engine = engine;
        this.statedFor = Stream.of(statedFor, options.edition(), options.adopted())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.changes = options.adjustments();
        engine.validate(options.withoutAdjustments());
        try {
            engine.validate(options.withEdition(this.statedFor));
        } catch (BadInputException together) {
            if (this.statedFor != null) {
                throw together;
            }
            // No edition has all the names, but each may be some edition's.
            changes.forEach(change -> engine.validate(alone(change)));
            if (engine.catalogue().amendments().stream()
                    .anyMatch(amendment -> under(amendment.id()).size() == changes.size())) {
                throw together;
            }
        }
    }

    /** The changes that reach an edition. */
    List<Adjustment> under(String edition) {
        return (changes.isEmpty() || edition.equals(statedFor))
                ? changes
                : byEdition.computeIfAbsent(edition, this::carriedTo);
    }

    private static CheckOptions alone(Adjustment change) {
        return change.shift()
                ? CheckOptions.defaults().withShift(change.name(), change.value())
                : CheckOptions.defaults().withSet(change.name(), change.value());
    }

    private List<Adjustment> carriedTo(String edition) {
        if (statedFor != null && !regulationOf(edition).equals(regulationOf(statedFor))) {
            return List.of();
        }
        Map<String, Place> own = places(edition);
        if (statedFor == null) {
            return changes.stream()
                    .filter(change -> own.containsKey(change.name()))
                    .toList();
        }
        Map<String, Place> meant = places(statedFor);
        Map<Place, String> names = new HashMap<>();
        own.forEach((name, place) -> names.put(place, name));
        List<Adjustment> carried = new ArrayList<>();
        for (Adjustment change : changes) {
            String name = names.get(meant.get(change.name()));
            if (name != null) {
                carried.add(new Adjustment(name, change.shift(), change.value()));
            }
        }
        return List.copyOf(carried);
    }

    private String regulationOf(String edition) {
        return engine.catalogue().edition(edition).info().regulation();
    }

    private Map<String, Place> places(String edition) {
        Map<String, Place> places = new HashMap<>();
        for (ParameterInfo parameter : engine.rules(edition).parameters()) {
            String name = parameter.name();
            places.put(name, new Place(name, parameter.unit(), parameter.value() instanceof Table, "", ""));
            if (parameter.value() instanceof Table table) {
                List<String> heads = table.columns().heads();
                for (int row = 0; row < table.rows().size(); row++) {
                    String label = table.rows().get(row).label();
                    for (int column = 0; column < heads.size(); column++) {
                        String head = table.columns().name() + " " + heads.get(column);
                        places.put(table.cellName(row, column), new Place(name, parameter.unit(), true, label, head));
                    }
                }
            }
        }
        return places;
    }
}
