package org.passby.model;

import java.util.List;
import org.passby.facts.Vehicle;

/**
 * One dossier under several editions.
 *
 * @param reports a report for each edition, in the order asked for
 * @param changes one for each neighbouring pair of reports
 */
public record Comparison(List<Report> reports, List<Change> changes) {
    public Comparison {
        reports = List.copyOf(reports);
        changes = List.copyOf(changes);
    }

    /** The dossier's id, or else its file's name. */
    public String id() {
        return reports.get(0).id();
    }

    /** The vehicle's category; empty for a dossier without a vehicle. */
    public String category() {
        Vehicle vehicle = reports.get(0).dossier().vehicle();
        return vehicle == null ? "" : vehicle.category().name();
    }
}
