package org.passby.whatif.fleet;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.facts.Verdict;
import org.passby.model.Sales;
import org.passby.model.VerdictCounts;
import org.passby.report.Spelling;
import org.passby.report.chart.Svg;

/** The three parts into which a fleet falls. Their colours differ in lightness too, for print and the colour-blind. */
public enum Portion {
    FAILING("non-compliant", Svg.RED, Svg.WHITE),
    UNDECIDED("undecided", "#f2c879", Svg.INK),
    PASSING("compliant", "#8db8d8", Svg.INK);

    private final String label;
    private final String fill;
    private final String ink;

    Portion(String label, String fill, String ink) {
        this.label = label;
        this.fill = fill;
        this.ink = ink;
    }

    /** Its name for a reader. */
    public String label() {
        return label;
    }

    /** How many of some vehicles are in it. */
    public long of(VerdictCounts counts) {
        return switch (this) {
            case FAILING -> counts.nonCompliant();
            case UNDECIDED -> counts.undecided();
            case PASSING -> counts.compliant();
        };
    }

    /** How many of their sales are in it. */
    BigDecimal of(Sales sales) {
        return switch (this) {
            case FAILING -> sales.nonCompliant();
            case UNDECIDED -> sales.undecided();
            case PASSING -> sales.compliant();
        };
    }

    /** Its part of some vehicles' sales, from 0 to 1. */
    double fraction(VerdictCounts counts) {
        Sales sales = counts.sales();
        return sales.total().signum() == 0
                ? 0
                : of(sales).doubleValue() / sales.total().doubleValue();
    }

    /** Its share of some vehicles' sales. */
    public String share(VerdictCounts counts) {
        return share(of(counts.sales()), counts.sales());
    }

    /** The least and the most that could fail; empty if nothing is left open. */
    static String range(VerdictCounts counts) {
        Sales sales = counts.sales();
        return sales.fewestFailing().compareTo(sales.mostFailing()) == 0
                ? ""
                : share(sales.fewestFailing(), sales) + " to " + share(sales.mostFailing(), sales);
    }

    // A few among many never show as none, nor the rest as all.
    private static String share(BigDecimal some, Sales all) {
        String percent = all.percent(some).toPlainString();
        if (some.signum() > 0 && percent.equals("0.0")) {
            return "<0.1%";
        }
        return (some.compareTo(all.total()) < 0 && percent.equals("100.0") ? ">99.9" : percent) + "%";
    }

    /** Its verdicts as files spell them, parted by commas. */
    String verdicts() {
        return Stream.of(Verdict.values())
                .filter(verdict -> of(VerdictCounts.one(verdict)) > 0)
                .map(Spelling::key)
                .collect(Collectors.joining(","));
    }

    String fill() {
        return fill;
    }

    String ink() {
        return ink;
    }
}
