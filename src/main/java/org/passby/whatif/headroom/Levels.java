package org.passby.whatif.headroom;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.OwnKeys;
import org.passby.facts.Sections;
import org.passby.facts.TestSection;
import org.passby.facts.own.OwnRow;
import org.passby.whatif.RecordCopies;

/** Makes a vehicle louder or quieter in its test in motion, in a declared level, or in a manifest's own tests. */
final class Levels {
    private static final Set<String> SECTIONS = Stream.concat(
                    Sections.IN_MOTION.stream(), Stream.of("declared", "production", "further_vehicles", "runs"))
            .collect(Collectors.toSet());
    private static final Set<String> READINGS = Set.of("left", "right", "level_db");

    /** Where a key has no range, this ends a search that finds no turn. */
    private static final BigDecimal FARTHEST = BigDecimal.valueOf(150);

    private final BigDecimal added;
    private boolean found;
    private boolean possible = true;

    private Levels(BigDecimal added) {
        this.added = added;
    }

    /** The dossier with this added to each reading; empty if it has none, or if one would be impossible. */
    static Optional<Dossier> raised(Dossier dossier, BigDecimal added) {
        Levels levels = new Levels(added);
        Dossier raised = levels.within(dossier);
        return levels.found && levels.possible ? Optional.of(raised) : Optional.empty();
    }

    private <T extends Record> T within(T record) {
        boolean declared = Keys.isDeclared(record);
        return RecordCopies.mapped(record, (key, value) -> {
            Field field = Shape.of(record.getClass()).field(key);
            if (field != null
                    && value instanceof BigDecimal level
                    && (declared
                            ? record instanceof OwnRow && field.unit().startsWith("dB")
                            : READINGS.contains(key))) {
                Field.Range range = field.possible();
                found = true;
                possible &= range == null ? added.abs().compareTo(FARTHEST) <= 0 : range.holds(level.add(added));
                return level.add(added);
            }
            if (value instanceof List<?> rows && (SECTIONS.contains(key) || declared)) {
                return rows.stream()
                        .map(row -> row instanceof Record keys ? within(keys) : row)
                        .toList();
            }
            boolean leadsOn =
                    declared ? value instanceof TestSection : SECTIONS.contains(key) || value instanceof OwnKeys;
            return leadsOn && value instanceof Record section ? within(section) : value;
        });
    }
}
