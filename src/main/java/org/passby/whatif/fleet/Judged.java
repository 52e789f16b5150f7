package org.passby.whatif.fleet;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.model.VehicleOutcome;

/**
 * What one vehicle comes to at each step of a sweep.
 *
 * @param ofKind the outcomes without their labels, and none for a step that refused it; like vehicles share this list
 * @param dossier its dossier, unless an earlier row spared reading it
 * @param refusal why the last of the steps that refused it did so
 */
public record Judged(
        Labels labels,
        List<Optional<VehicleOutcome>> ofKind,
        @Nullable Dossier dossier,
        @Nullable RuntimeException refusal) {
    /** Its outcome at a step, unless that refused it. */
    public Optional<VehicleOutcome> at(int step) {
        return ofKind.get(step).map(labels::on);
    }
}
