package org.passby.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.passby.facts.Verdict;

/**
 * The verdicts of some vehicles, each weighted by its sales.
 *
 * @param relievable those of the non-compliant that would pass on a relief which their dossiers leave open
 */
public record Sales(
        BigDecimal compliant,
        BigDecimal nonCompliant,
        BigDecimal invalidTest,
        BigDecimal incomplete,
        BigDecimal relievable) {
    static Sales of(VehicleOutcome vehicle) {
        boolean relievable = vehicle.reasons().stream().allMatch(VehicleOutcome.Reason::relievable);
        Function<Verdict, BigDecimal> sold =
                verdict -> vehicle.verdict() == verdict ? vehicle.sales() : BigDecimal.ZERO;
        return new Sales(
                sold.apply(Verdict.COMPLIANT),
                sold.apply(Verdict.NON_COMPLIANT),
                sold.apply(Verdict.INVALID_TEST),
                sold.apply(Verdict.INCOMPLETE),
                relievable ? sold.apply(Verdict.NON_COMPLIANT) : BigDecimal.ZERO);
    }

    Sales plus(Sales more) {
        return new Sales(
                compliant.add(more.compliant),
                nonCompliant.add(more.nonCompliant),
                invalidTest.add(more.invalidTest),
                incomplete.add(more.incomplete),
                relievable.add(more.relievable));
    }

    /** Those that neither pass nor fail. */
    public BigDecimal undecided() {
        return invalidTest.add(incomplete);
    }

    /** All of them. */
    public BigDecimal total() {
        return compliant.add(nonCompliant).add(undecided());
    }

    /** Those that fail, whatever their dossiers leave open. */
    public BigDecimal fewestFailing() {
        return nonCompliant.subtract(relievable);
    }

    /** Those that fail, if every undecided one does. */
    public BigDecimal mostFailing() {
        return nonCompliant.add(undecided());
    }

    /** Some of them as a percentage of all, at one decimal; zero if there are none. */
    public BigDecimal percent(BigDecimal some) {
        return some.movePointRight(2).divide(total().signum() == 0 ? BigDecimal.ONE : total(), 1, RoundingMode.HALF_UP);
    }
}
