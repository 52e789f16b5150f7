package org.passby.report.json;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Margin;
import org.passby.facts.Status;
import org.passby.model.Assessment;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.report.ShownMargin;
import org.passby.report.Spelling;

/** A finding, as JSON has it. Its flags are there only where they are true. */
record JsonFinding(
        String clause,
        String paragraph,
        Status status,
        Evidence evidence,
        String test,
        String message,
        @Nullable Boolean outstanding,
        @Nullable Measured measured) {

    record Measured(
            String subject,
            BigDecimal value,
            BigDecimal limit,
            BigDecimal margin,
            String unit,
            @Nullable Boolean minimum) {}

    static JsonFinding of(Assessment finding) {
        Provision rule = finding.provision();
        Margin margin = finding.margin();
        return new JsonFinding(
                rule.clause(),
                rule.paragraph(),
                finding.status(),
                rule.evidence(),
                finding.test(),
                finding.message(),
                finding.outstanding() ? true : null,
                margin == null ? null : measured(margin));
    }

    /** A number with the decimals that a reader is given. */
    static BigDecimal shown(BigDecimal number) {
        return number.scale() > Spelling.MOST_DECIMALS ? new BigDecimal(Spelling.number(number)) : number;
    }

    private static Measured measured(Margin margin) {
        ShownMargin shown = ShownMargin.of(margin, Spelling.MOST_DECIMALS);
        if (shown.decimals() <= Spelling.MOST_DECIMALS) {
            shown = new ShownMargin(shown(margin.value()), shown(margin.limit()), shown(margin.spare()));
        }
        return new Measured(
                margin.subject(),
                shown.value(),
                shown.bound(),
                shown.spare(),
                margin.unit(),
                margin.minimum() ? true : null);
    }
}
