package org.passby.model;

import java.util.List;
import org.passby.facts.Keys;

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

    /** The vehicle's category, or the class of another subject; empty if it has none. */
    public String category() {
        return Keys.categoryOf(reports.get(0).dossier());
    }
}
