package org.passby.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.passby.facts.Verdict;

/** How many vehicles have each verdict. */
public record VerdictCounts(long compliant, long nonCompliant, long invalidTest, long incomplete) {
    /** No vehicle. */
    public static final VerdictCounts NONE = new VerdictCounts(0, 0, 0, 0);

    /** One vehicle. */
    public static VerdictCounts one(Verdict verdict) {
        return switch (verdict) {
            case COMPLIANT -> new VerdictCounts(1, 0, 0, 0);
            case NON_COMPLIANT -> new VerdictCounts(0, 1, 0, 0);
            case INVALID_TEST -> new VerdictCounts(0, 0, 1, 0);
            case INCOMPLETE -> new VerdictCounts(0, 0, 0, 1);
        };
    }

    /** These vehicles and some others. */
    public VerdictCounts plus(VerdictCounts more) {
        return new VerdictCounts(
                compliant + more.compliant,
                nonCompliant + more.nonCompliant,
                invalidTest + more.invalidTest,
                incomplete + more.incomplete);
    }

    /** So many fleets like this one. */
    public VerdictCounts times(long factor) {
        return new VerdictCounts(factor * compliant, factor * nonCompliant, factor * invalidTest, factor * incomplete);
    }

    /** The vehicles of one verdict. */
    public long of(Verdict verdict) {
        return switch (verdict) {
            case COMPLIANT -> compliant;
            case NON_COMPLIANT -> nonCompliant;
            case INVALID_TEST -> invalidTest;
            case INCOMPLETE -> incomplete;
        };
    }

    /** The vehicles that neither pass nor fail. */
    public long undecided() {
        return invalidTest + incomplete;
    }

    /** All the vehicles. */
    public long total() {
        return compliant + nonCompliant + undecided();
    }

    /** Some of these vehicles as a percentage of all, at one decimal; zero if there are none. */
    public BigDecimal percent(long some) {
        return BigDecimal.valueOf(100 * some).divide(BigDecimal.valueOf(Math.max(total(), 1)), 1, RoundingMode.HALF_UP);
    }
}
