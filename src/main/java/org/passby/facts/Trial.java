package org.passby.facts;

import java.math.BigDecimal;

/** A run that is judged on its own, with the one level in dB(A) that stands for it. */
public record Trial(Run run, Series series, BigDecimal level) implements InSeries {
    /** What the run was driven for, such as {@code gear 3, P2}. A repeat has the same place as the first run. */
    public String place() {
        String purpose = "reference run";
        if (run.point() != null) {
            purpose = "P" + run.point();
        } else if (run.extra() != null) {
            purpose = "extra run " + run.extra();
        }
        return series.gear() == Series.ANY_GEAR && series.kind().isEmpty()
                ? purpose
                : series.describe() + ", " + purpose;
    }

    @Override
    public String describe() {
        return Text.fill("{} ({}) is {} dB(A)", run, place(), level);
    }
}
