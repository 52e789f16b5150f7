package org.passby.authoring;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Clause;
import org.passby.engine.Engine;
import org.passby.model.BadInputException;
import org.passby.model.Mismatch;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;
import org.passby.model.ScenarioResult;
import org.passby.model.ScenarioRun;
import org.passby.model.Standing;

/** Runs scenarios, and measures which rules they make fire. */
public final class ScenarioRunner {
    private ScenarioRunner() {}

    /** What some scenarios come to. Coverage is of the engine's drafts, or if it has none of the built-in rules. */
    public static ScenarioRun run(Engine engine, List<Scenario> scenarios) {
        Set<String> fired = new HashSet<>();
        List<ScenarioResult> results = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            results.add(run(scenario, () -> {
                Report report = scenario.checkedBy(engine);
                report.trace().steps().forEach(step -> fired.add(placeOf(step.provision())));
                return report;
            }));
        }
        List<Provision> rules = rulesUnderTest(engine.catalogue());
        return new ScenarioRun(
                List.copyOf(results),
                rules,
                rules.stream().filter(rule -> !fired.contains(placeOf(rule))).toList());
    }

    /** What one scenario comes to, with the report made in any way. */
    public static ScenarioResult run(Scenario scenario, Supplier<Report> check) {
        return new ScenarioResult(
                scenario.name(),
                scenario.file(),
                scenario.line(),
                scenario.edition(),
                mismatches(scenario.expected(), check));
    }

    private static List<Mismatch> mismatches(Expectation expected, Supplier<Report> check) {
        try {
            return ExpectationCheck.of(expected, check.get());
        } catch (BadInputException | RuleFaultException e) {
            String refusal = expected.refused();
            String message = String.valueOf(e.getMessage());
            if (refusal != null && message.contains(refusal)) {
                return List.of();
            }
            return List.of(new Mismatch(
                    "check",
                    refusal == null ? "a report" : ExpectationCheck.quoted(refusal),
                    "an error: " + message,
                    null));
        }
    }

    private static List<Provision> rulesUnderTest(Catalogue catalogue) {
        List<Amendment> drafts = catalogue.amendments().stream()
                .filter(amendment -> amendment.manifest().standing() == Standing.DRAFT)
                .toList();
        List<Amendment> amendments = drafts.isEmpty() ? catalogue.amendments() : drafts;
        Set<String> writers = amendments.stream().map(Amendment::id).collect(Collectors.toSet());
        Map<String, Provision> rules = new LinkedHashMap<>();
        for (Amendment amendment : amendments) {
            for (Clause clause : catalogue.edition(amendment.id()).clauses().values()) {
                clause.provisions().stream()
                        .filter(rule -> writers.contains(clause.writerOf(rule)))
                        .forEach(rule -> rules.putIfAbsent(placeOf(rule), rule));
            }
        }
        return List.copyOf(rules.values());
    }

    // The same rule has another paragraph in another edition, so only its place identifies it.
    private static String placeOf(Provision rule) {
        return rule.file() + ":" + rule.line();
    }
}
