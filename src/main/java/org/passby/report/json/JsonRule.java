package org.passby.report.json;

import org.jspecify.annotations.Nullable;
import org.passby.model.Evidence;
import org.passby.model.Provision;

/** A rule, as JSON has it. */
record JsonRule(
        String clause,
        String rule,
        String paragraph,
        Evidence evidence,
        String says,
        @Nullable String ruling,
        String file,
        int line) {

    static JsonRule of(Provision rule) {
        String ruling = rule.ruling().isEmpty() ? null : rule.ruling();
        return new JsonRule(
                rule.clause(),
                rule.rule(),
                rule.paragraph(),
                rule.evidence(),
                rule.says(),
                ruling,
                rule.file(),
                rule.line());
    }
}
