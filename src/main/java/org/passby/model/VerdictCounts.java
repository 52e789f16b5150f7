package org.passby.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.passby.facts.Verdict;

/** How many vehicles have each verdict, and the same weighted by their sales. */
public record VerdictCounts(long compliant, long nonCompliant, long invalidTest, long incomplete, Sales sales) {
    /** No vehicle. */
    public static final VerdictCounts NONE = new VerdictCounts(0, 0, 0, 0);

    /** Vehicles that each stand for one, and whose failures are certain. */
    public VerdictCounts(long compliant, long nonCompliant, long invalidTest, long incomplete) {
        this(
                compliant,
                nonCompliant,
                invalidTest,
                incomplete,
                new Sales(
                        BigDecimal.valueOf(compliant),
                        BigDecimal.valueOf(nonCompliant),
                        BigDecimal.valueOf(invalidTest),
                        BigDecimal.valueOf(incomplete),
                        BigDecimal.ZERO));
    }

    /** So many vehicles with one outcome, whose sales are those of them all. */
    public static VerdictCounts of(VehicleOutcome vehicle, long times) {
        VerdictCounts one = one(vehicle.verdict());
        return new VerdictCounts(
                times * one.compliant,
                times * one.nonCompliant,
                times * one.invalidTest,
                times * one.incomplete,
                Sales.of(vehicle));
    }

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
                incomplete + more.incomplete,
                sales.plus(more.sales));
    }

    /** Whether any of them stands for more or fewer than one. */
    public boolean isWeighted() {
        Sales plain = new VerdictCounts(compliant, nonCompliant, invalidTest, incomplete).sales;
        return sales.compliant().compareTo(plain.compliant()) != 0
                || sales.nonCompliant().compareTo(plain.nonCompliant()) != 0
                || sales.undecided().compareTo(plain.undecided()) != 0;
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
