package org.passby.drl;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.passby.Dossiers;
import org.passby.edition.BuiltIn;
import org.passby.edition.Clause;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.engine.Models;
import org.passby.engine.RuleCache;
import org.passby.engine.RuleSet;
import org.passby.facts.Increase;
import org.passby.facts.Quantity;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.model.Trace;

/** A rule's conditions and actions, and the value that they have to give to {@code $}: 0 if the rule must not fire. */
record Trial(String conditions, String actions, BigDecimal expected) {
    private static final String DOSSIER = """
            phase: 3
            approval_date: 2025-01-01
            vehicle: {category: M1, length_m: 4.0, forward_gears: 4}
            pass_by: {runs: [{gear: 2, wind_speed_ms: 3.5}, {gear: 3, wind_speed_ms: 2}, {gear: 4, wind_speed_ms: 4.00}]}
            """;
    private static final String RULE = """
            rule "%d" @clause("1") @says("A trial.") ruleflow-group "judge"
            when
                Dossier(n : phase) Quantity(name == "a", a : value) car : Vehicle(b : lengthM, k : forwardGears)
                %s
            then
                %s
            end
            """;

    /** Some trials as one rule file, after what they need beside their rules. */
    static String fileOf(List<Trial> trials, String preamble) {
        StringBuilder text = new StringBuilder(preamble)
                .append(
                        "rule \"a\" @clause(\"1\") @says(\"It is 3.5.\") when then insert(new Quantity(\"a\", 3.5B)); end\n");
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            text.append(RULE.formatted(i, trial.conditions, trial.actions.replace("($,", "(\"q" + i + "\",")));
        }
        return text.toString();
    }

    /** Compiles and runs some trials, with no lint, which would refuse the random conditions that never hold. */
    static void assertAll(List<Trial> trials, String preamble, Path cache) {
        Wording wording = RuleFile.read("trials", "trials", "trials.drl", fileOf(trials, preamble));
        List<Provision> provisions = wording.rules().stream()
                .map(rule -> new Provision(
                        "trials", rule.name(), "1", Evidence.UNCONFIRMED, "", "", "trials.drl", rule.line()))
                .toList();
        RuleSet rules = new RuleSet(
                BuiltIn.load().catalogue().edition("r51-03").info(),
                List.of(new Clause(wording, provisions, List.of())),
                new Models(new RuleCache(cache).compiled(List.of(wording)).values()));
        Map<String, BigDecimal> given = new HashMap<>();
        Trace trace = rules.check(Dossiers.parse("car.yaml", DOSSIER), false, List.of())
                .trace();
        trace.facts(Quantity.class).forEach(quantity -> given.put(quantity.name(), quantity.value()));
        trace.facts(Increase.class).forEach(more -> given.merge(more.name(), more.value(), BigDecimal::add));
        assertSoftly(softly -> {
            for (int i = 0; i < trials.size(); i++) {
                softly.assertThat(given.getOrDefault("q" + i, BigDecimal.ZERO))
                        .as("when %s then %s", trials.get(i).conditions, trials.get(i).actions)
                        .isEqualByComparingTo(trials.get(i).expected);
            }
        });
    }
}
