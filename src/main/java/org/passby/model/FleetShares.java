package org.passby.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.passby.facts.Verdict;

/**
 * What a fleet comes to.
 *
 * @param verdicts the vehicles that were checked
 * @param refused how many more dossiers could not be checked
 * @param categories the vehicles by category; {@link #NO_CATEGORY} has the dossiers without a vehicle
 * @param rows the vehicles by their row of the table of limits, or by their category where the row is not known
 * @param groups the vehicles by the key that was asked for; none if none was
 * @param margins the vehicles that have a margin, by that margin in decibels and rounded down
 * @param reasons like causes, the commonest first; a vehicle may count for several
 * @param editions the ids of the editions that were used
 * @param caveats what a reader has to know before trusting the figures
 * @param subject what each of them is called, such as a vehicle
 */
public record FleetShares(
        VerdictCounts verdicts,
        long refused,
        Map<String, VerdictCounts> categories,
        Map<String, VerdictCounts> rows,
        Map<String, VerdictCounts> groups,
        SortedMap<Integer, VerdictCounts> margins,
        List<ReasonCount> reasons,
        List<String> editions,
        List<String> caveats,
        String subject) {
    /** The subject of a dossier that describes one. */
    public static final String VEHICLE = "vehicle";

    /** Stands for subjects of several kinds, and for one that has no name. */
    public static final String ANY_SUBJECT = "dossier";

    /** Stands for the category of a dossier without a vehicle. */
    public static final String NO_CATEGORY = "other";

    /** What follows a category to stand for the row of its vehicles whose row is not known. */
    public static final String OPEN_ROW = ", row not known";

    /** What the whole fleet is called beside its parts. */
    public static final String ALL = "all";

    /**
     * The vehicles that have one {@link VehicleOutcome.Reason#kind kind} of reason for one verdict.
     *
     * @param firstId the first of them
     * @param firstMessage its finding
     */
    public record ReasonCount(Verdict verdict, String kind, long vehicles, String firstId, String firstMessage) {}

    /** The subject of one fleet that was counted several times. */
    public static String subjectOf(List<FleetShares> steps) {
        return steps.stream()
                .max(Comparator.comparingLong(step -> step.verdicts().total()))
                .map(FleetShares::subject)
                .orElse(VEHICLE);
    }
}
