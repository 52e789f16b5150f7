package org.passby.authoring.mutation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.passby.authoring.Scenario;
import org.passby.authoring.ScenarioRunner;
import org.passby.authoring.syntax.RuleText;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.edition.Wording;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleSet;

/** Looks for a scenario that tells a mutant from the true rule. Safe to share between threads. */
final class Hunter {
    private final Engine engine;
    private final List<Baseline> baselines;

    Hunter(Engine engine, List<Baseline> baselines) {
        this.engine = engine;
        this.baselines = baselines;
    }

    /** A clause's rules, each in a wording of its own. */
    static List<Wording> parts(Wording wording) {
        return wording.rules().stream()
                .map(rule -> Mutant.alone(wording, rule, wording.text(), wording.file()))
                .toList();
    }

    /**
     * The first scenario that fails once a rule is replaced.
     *
     * @param parts the clause's rules, each alone, with the mutant in the place of the true one
     * @param likely the id of the scenario to try first
     */
    Optional<Baseline> killer(Mutant mutant, List<Wording> parts, Models models, String likely) {
        RuleText rule = mutant.rule();
        Map<String, RuleSet> assembled = new HashMap<>();
        // Assembling an edition costs as much as a hundred checks, so its scenarios stay together.
        return baselines.stream()
                .filter(baseline -> baseline.fires(rule)
                        || (mutant.changesConditions()
                                && has(baseline.edition(), rule.wording())
                                && baseline.couldFire(rule)))
                .sorted(Comparator.comparing((Baseline baseline) -> !likely.equals(baseline.id()))
                        .thenComparing(baseline ->
                                !baseline.edition().equals(rule.wording().edition()))
                        .thenComparing(Baseline::edition)
                        .thenComparing(baseline -> !baseline.fires(rule)))
                .filter(baseline -> fails(
                        baseline.scenario(),
                        assembled.computeIfAbsent(baseline.edition(), id -> assemble(id, parts, models))))
                .findFirst();
    }

    private boolean has(String edition, Wording wording) {
        Clause clause = engine.catalogue().edition(edition).clauses().get(wording.clause());
        return clause != null && clause.wording().file().equals(wording.file());
    }

    private static boolean fails(Scenario scenario, RuleSet rules) {
        return !ScenarioRunner.run(scenario, () -> rules.check(scenario.dossier(), scenario.complete(), List.of()))
                .passed();
    }

    private RuleSet assemble(String id, List<Wording> parts, Models models) {
        Edition edition = engine.catalogue().edition(id);
        List<Clause> clauses = new ArrayList<>();
        for (Clause clause : edition.clauses().values()) {
            if (!clause.id().equals(parts.get(0).clause())) {
                clauses.add(clause);
                continue;
            }
            for (int i = 0; i < parts.size(); i++) {
                clauses.add(new Clause(parts.get(i), List.of(clause.provisions().get(i))));
            }
        }
        return new RuleSet(edition.info(), clauses, models);
    }
}
