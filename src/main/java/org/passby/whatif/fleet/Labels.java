package org.passby.whatif.fleet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.engine.LabelsRead;
import org.passby.facts.Dossier;
import org.passby.facts.Extra;
import org.passby.facts.Text;
import org.passby.facts.law.DossierValues;
import org.passby.model.BadInputException;
import org.passby.model.Likeness;
import org.passby.model.VehicleOutcome;

/**
 * What a vehicle's outcome has of its own, and shares with no like vehicle.
 *
 * @param place what it goes by without an id
 * @param warnings those that reading it gave
 */
public record Labels(
        @Nullable String id,
        String place,
        String make,
        String model,
        BigDecimal sales,
        String group,
        List<String> warnings) {
    private static final String DETAILS = LabelsRead.DETAILS + ".";
    private static final String MAKE = DETAILS + "make";
    private static final String MODEL = DETAILS + "model";

    /** Those of a dossier, in a fleet that may be grouped by a dotted key. */
    static Labels of(Dossier dossier, @Nullable String by) {
        return new Labels(
                dossier.id(),
                dossier.source().name(),
                text(dossier, MAKE),
                text(dossier, MODEL),
                Objects.requireNonNullElse(dossier.sales(), BigDecimal.ONE),
                by == null ? "" : groupOf(dossier, by),
                dossier.source().warnings());
    }

    /** Those of a like row. What its own cells do not give, it has from the same cells or the same base as these. */
    Labels ofRow(Likeness row, @Nullable String by) {
        Map<String, Object> own = row.own();
        return new Labels(
                own.get(LabelsRead.ID) instanceof String stated ? stated : id,
                row.place(),
                (String) own.getOrDefault(MAKE, make),
                (String) own.getOrDefault(MODEL, model),
                (BigDecimal) own.getOrDefault(LabelsRead.SALES, sales),
                by == null ? "" : orUnstated(Text.of(own.getOrDefault(by, group))),
                row.warnings());
    }

    Labels withoutWarnings() {
        return new Labels(id, place, make, model, sales, group, List.of());
    }

    /** These labels, for several vehicles with so many sales in all. */
    Labels selling(BigDecimal all) {
        return new Labels(id, place, make, model, all, group, warnings);
    }

    /** The outcome of this vehicle, given that of its kind. */
    VehicleOutcome on(VehicleOutcome kind) {
        return new VehicleOutcome(
                id == null ? place : id,
                (make + " " + model).strip(),
                kind.category(),
                kind.row(),
                kind.edition(),
                kind.verdict(),
                kind.result(),
                kind.limit(),
                kind.margin(),
                kind.reasons(),
                kind.caveats(),
                kind.replaced(),
                warnings.isEmpty()
                        ? kind.warnings()
                        : Stream.concat(warnings.stream(), kind.warnings().stream())
                                .distinct()
                                .toList(),
                sales,
                kind.subject(),
                group);
    }

    private static String groupOf(Dossier dossier, String key) {
        try {
            return orUnstated(text(dossier, key));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("", "--by: " + unknown.getMessage());
        }
    }

    private static String orUnstated(String value) {
        return value.isBlank() ? "not stated" : value;
    }

    private static String text(Dossier dossier, String key) {
        if (key.startsWith(DETAILS)) {
            return dossier.details().getOrDefault(key.substring(DETAILS.length()), "");
        }
        for (Extra extra : dossier.extra()) {
            if (key.equals(LabelsRead.EXTRA + "." + extra.name())) {
                return extra.text();
            }
        }
        Object value = DossierValues.at(dossier, key);
        return value == null ? "" : Text.of(value);
    }
}
