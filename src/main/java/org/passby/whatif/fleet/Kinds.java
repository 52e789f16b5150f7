package org.passby.whatif.fleet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.passby.edition.Amendment;
import org.passby.engine.Engine;
import org.passby.engine.LabelsRead;
import org.passby.facts.Dossier;
import org.passby.facts.Keyed;
import org.passby.facts.Keys;
import org.passby.model.BatchEntry;
import org.passby.model.Likeness;

/** Tells which vehicles are alike to some editions: those that agree in all that the rules and the engine can read. */
final class Kinds {
    private final LabelsRead read;
    private final Predicate<String> counts;

    /** The kinds under some editions, among which {@code null} stands for whichever a dossier calls for. */
    Kinds(Engine engine, List<@Nullable String> editions) {
        this.read = engine.labelsRead(
                editions.stream().anyMatch(Objects::isNull)
                        ? engine.catalogue().amendments().stream()
                                .map(Amendment::id)
                                .toList()
                        : editions.stream().filter(Objects::nonNull).distinct().toList());
        this.counts = read::counts;
    }

    /** That of a register's row, which is known before its dossier is; {@code null} for any other entry. */
    @Nullable
    Likeness of(BatchEntry entry) {
        return read.isInDoubt() ? null : entry.likeness(counts);
    }

    /** A value that is equal for like dossiers; {@code null} if none can be told to be alike. */
    @Nullable
    Object of(Dossier dossier) {
        if (read.isInDoubt()) {
            return null;
        }
        Map<String, Object> keys = Keys.stated(dossier);
        // A draft's section may have a label's name.
        keys.entrySet().removeIf(key -> !read.counts(key.getKey()) && !(key.getValue() instanceof Record));
        // A report names the extra inputs that are not read.
        return List.of(
                keys,
                dossier.details().entrySet().stream()
                        .filter(entry -> read.counts(LabelsRead.DETAILS + "." + entry.getKey()))
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList(),
                dossier.extra().stream()
                        .map(extra -> read.counts(LabelsRead.EXTRA + "." + extra.name()) ? extra : extra.name())
                        .toList(),
                dossier.source().fromBase(),
                dossier.source().replaced());
    }

    /** Whether a section has runs or other rows, at any depth. */
    static boolean hasRows(Record section) {
        for (Object value : Keys.stated(section).values()) {
            if (value instanceof Record inner
                    ? hasRows(inner)
                    : value instanceof List<?> list && list.get(0) instanceof Keyed) {
                return true;
            }
        }
        return false;
    }
}
