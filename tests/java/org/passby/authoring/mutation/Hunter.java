package org.passby.authoring.mutation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.passby.authoring.Scenario;
import org.passby.authoring.ScenarioRunner;
import org.passby.edition.Clause;
import org.passby.edition.Wording;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleSet;
import org.passby.graph.RuleText;

/**
 * Looks for the scenarios that tell a batch of mutants from the true rules. Assembling rules costs as much as a hundred
 * checks, so each edition is assembled once with all the mutants, and one at a time is switched on.
 */
final class Hunter {
    private final Engine engine;
    private final List<Baseline> baselines;
    private final Map<Mutant, Wording> mutants;
    private final Map<Wording, List<Wording>> parts;
    private final Models models;
    private final Map<String, RuleSet> withAllMutants = new HashMap<>();

    /**
     * A hunter for one batch.
     *
     * @param mutants each mutant with its wording
     * @param parts the {@link #parts} of each wording that has a mutant
     */
    Hunter(
            Engine engine,
            List<Baseline> baselines,
            Map<Mutant, Wording> mutants,
            Map<Wording, List<Wording>> parts,
            Models models) {
        this.engine = engine;
        this.baselines = baselines;
        this.mutants = mutants;
        this.parts = parts;
        this.models = models;
    }

    /** A clause's rules, each in a wording of its own. */
    static List<Wording> parts(Wording wording) {
        return wording.rules().stream()
                .map(rule -> Mutant.alone(wording, rule, wording.text(), wording.file()))
                .toList();
    }

    /**
     * The first scenario that fails with a mutant in the place of its rule.
     *
     * @param likely the id of the scenario to try first
     */
    Optional<Baseline> killer(Mutant mutant, String likely) {
        RuleText rule = mutant.rule();
        Map<String, RuleSet> switched = new HashMap<>();
        return baselines.stream()
                .filter(baseline -> baseline.fires(rule)
                        || (mutant.changesConditions()
                                && clauseOf(mutant, baseline.edition()).isPresent()
                                && baseline.couldFire(rule)))
                .sorted(Comparator.comparing((Baseline baseline) -> !likely.equals(baseline.id()))
                        .thenComparing(baseline -> !baseline.fires(rule)))
                .filter(baseline -> likely.equals(baseline.id())
                        || fails(
                                baseline,
                                switched.computeIfAbsent(
                                        baseline.edition(),
                                        id -> withAllMutants(id).only(clausesWith(mutant, id)))))
                // Another mutant's condition may have thrown, so a kill counts only if the mutant alone repeats it.
                .filter(baseline ->
                        fails(baseline, assemble(baseline.edition(), clausesWith(mutant, baseline.edition()))))
                .findFirst();
    }

    private static boolean fails(Baseline baseline, RuleSet rules) {
        Scenario scenario = baseline.scenario();
        return !ScenarioRunner.run(
                        scenario,
                        () -> rules.given(scenario.given()).check(scenario.dossier(), scenario.complete(), List.of()))
                .passed();
    }

    private RuleSet withAllMutants(String edition) {
        return withAllMutants.computeIfAbsent(edition, id -> {
            List<Clause> clauses = trueClauses(id);
            mutants.keySet().forEach(mutant -> clauseOf(mutant, id).ifPresent(clauses::add));
            return assemble(id, clauses);
        });
    }

    private RuleSet assemble(String edition, List<Clause> clauses) {
        return new RuleSet(engine.catalogue().edition(edition).info(), clauses, models);
    }

    private List<Clause> clausesWith(Mutant mutant, String edition) {
        Clause changed = clauseOf(mutant, edition).orElseThrow();
        List<Clause> clauses = trueClauses(edition);
        clauses.replaceAll(clause -> clause.provisions().equals(changed.provisions()) ? changed : clause);
        return clauses;
    }

    private List<Clause> trueClauses(String edition) {
        List<Clause> clauses = new ArrayList<>();
        for (Clause clause : engine.catalogue().edition(edition).clauses().values()) {
            List<Wording> split = parts.get(clause.wording());
            if (split == null) {
                clauses.add(clause);
            } else {
                IntStream.range(0, split.size())
                        .forEach(i -> clauses.add(new Clause(
                                split.get(i), List.of(clause.provisions().get(i)), List.of())));
            }
        }
        return clauses;
    }

    // Empty if the edition has another wording of the mutant's clause, or none.
    private Optional<Clause> clauseOf(Mutant mutant, String edition) {
        Wording original = mutant.rule().wording();
        return Optional.ofNullable(engine.catalogue().edition(edition).clauses().get(original.clause()))
                .filter(clause -> clause.wording().file().equals(original.file()))
                .map(clause -> new Clause(
                        mutants.get(mutant),
                        List.of(clause.provisions()
                                .get(original.rules().indexOf(mutant.rule().header()))),
                        List.of()));
    }
}
