package org.passby.model;

import java.util.List;

/**
 * What some editions do to a fleet.
 *
 * @param vehicles how many dossiers were compared
 * @param refused how many more could not be compared
 * @param changes one for each neighbouring pair of editions
 * @param caveats what a reader has to know before trusting the figures
 * @param steps the shares under each edition
 */
public record FleetSummary(
        long vehicles, long refused, List<FleetChange> changes, List<String> caveats, List<FleetShares> steps) {
    public FleetSummary {
        changes = List.copyOf(changes);
        caveats = List.copyOf(caveats);
        steps = List.copyOf(steps);
    }

    /** What each of those that were compared is called. */
    public String subject() {
        return FleetShares.subjectOf(steps);
    }
}
