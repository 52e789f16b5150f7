package org.passby.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.passby.model.Provision;
import org.passby.model.Step;

/** Runs each rule without conditions once, however many editions have it. Safe to share between threads. */
final class StatedFacts {
    /** Those of the jar's rules. A draft's go with its checker. */
    private static final StatedFacts BUILT_IN = new StatedFacts();

    private final Map<String, List<Stated>> byPackage = new HashMap<>();

    private record Stated(String rule, Object fact) {}

    /** What some such rules give, by their packages, in the order of the rules' clauses. */
    Map<String, List<Step>> of(List<Network.Member> rules, Models models) {
        Map<String, Map<String, Network.Member>> packages = new LinkedHashMap<>();
        List<Network.Member> builtIn = new ArrayList<>();
        List<Network.Member> drafted = new ArrayList<>();
        for (Network.Member rule : rules) {
            packages.computeIfAbsent(rule.wording().packageName(), key -> new HashMap<>())
                    .putIfAbsent(rule.header().name(), rule);
            (Models.isBuiltIn(rule.wording()) ? builtIn : drafted).add(rule);
        }
        Map<String, List<Stated>> given = BUILT_IN.given(builtIn, models);
        given.putAll(given(drafted, models));
        Map<String, List<Step>> steps = new LinkedHashMap<>();
        packages.forEach((name, members) -> {
            List<Step> own = new ArrayList<>();
            for (Stated stated : Objects.requireNonNull(given.get(name))) {
                Network.Member rule = Objects.requireNonNull(members.get(stated.rule));
                own.add(new Step(
                        stated.fact, rule.provision(), List.of(), rule.header().keys()));
            }
            steps.put(name, own);
        });
        return steps;
    }

    private synchronized Map<String, List<Stated>> given(List<Network.Member> rules, Models models) {
        List<Network.Member> unknown = new ArrayList<>(rules);
        unknown.removeIf(rule -> byPackage.containsKey(rule.wording().packageName()));
        if (!unknown.isEmpty()) {
            run(unknown, models);
        }
        return new HashMap<>(byPackage);
    }

    private void run(List<Network.Member> rules, Models models) {
        List<Step> steps = Network.of(rules, models).runConstants();
        Map<Provision, List<Stated>> packageOf = new IdentityHashMap<>();
        for (Network.Member rule : rules) {
            packageOf.put(
                    rule.provision(),
                    byPackage.computeIfAbsent(rule.wording().packageName(), key -> new ArrayList<>()));
        }
        for (Step step : steps) {
            Objects.requireNonNull(packageOf.get(step.provision()))
                    .add(new Stated(step.provision().rule(), step.fact()));
        }
    }
}
