package org.passby.model;

import java.util.List;
import org.passby.facts.Verdict;

/**
 * How a fleet fares from one edition to the next.
 *
 * @param from the first edition
 * @param to the second edition
 * @param moves how many vehicles of each category go from each verdict to each, the same verdict included
 * @param causes the sets of causes, those that move the most verdicts first
 * @param margins how many vehicles have each margin; only those count that have one under both editions
 * @param shifts how many of those gain or lose each amount of margin
 * @param examples the first few vehicles whose verdict moves
 * @param adjustments the changes made to the second edition's parameters and tables
 */
public record FleetChange(
        EditionInfo from,
        EditionInfo to,
        List<Move> moves,
        List<CauseCount> causes,
        List<MarginCount> margins,
        List<ShiftCount> shifts,
        List<Example> examples,
        List<Adjustment> adjustments) {
    /** Some vehicles of one category, which is empty for dossiers without a vehicle, and their two verdicts. */
    public record Move(String category, Verdict from, Verdict to, long vehicles) {}

    /**
     * Clauses that are together the causes for some vehicles.
     *
     * @param clauses the clauses, as the first of these vehicles had them
     * @param verdicts how many vehicles get another verdict
     * @param results how many keep their verdict but get another result
     */
    public record CauseCount(List<Cause> clauses, long verdicts, long results) {}

    /** How many vehicles have this margin, in decibels and rounded down, under each edition. */
    public record MarginCount(int margin, long before, long after) {}

    /** How many vehicles' margins change by this many decibels; a loss is negative. */
    public record ShiftCount(int shift, long vehicles) {}

    /** A vehicle, and what happens to it in words. */
    public record Example(String id, String sentence) {}

    /** How many vehicles get another verdict. */
    public long movedVerdicts() {
        return moves.stream()
                .filter(move -> move.from() != move.to())
                .mapToLong(Move::vehicles)
                .sum();
    }

    /** How many vehicles keep their verdict but get another result. */
    public long movedResults() {
        return causes.stream().mapToLong(CauseCount::results).sum();
    }
}
