package org.passby.authoring.mutation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.authoring.Scenario;
import org.passby.authoring.ScenarioRunner;
import org.passby.drl.FactPattern;
import org.passby.drl.SyntaxNode;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.RowQuantity;
import org.passby.graph.RuleText;
import org.passby.model.Report;
import org.passby.model.ScenarioResult;
import org.passby.model.Step;

/**
 * A scenario that passes with the true rules, and what happens in it.
 *
 * @param edition the edition that it is checked against
 * @param fired the places of the rules that fire
 * @param present the types of the facts that arise, and each with its name if it has one
 */
record Baseline(Scenario scenario, String edition, Set<String> fired, Set<String> present) {

    /** The baseline of a scenario; empty if it fails already or ends in a refusal, and so can kill nothing. */
    static Optional<Baseline> of(Engine engine, Scenario scenario) {
        List<Report> reports = new ArrayList<>();
        ScenarioResult result = ScenarioRunner.run(scenario, () -> {
            reports.add(scenario.checkedBy(engine));
            return reports.get(0);
        });
        if (!result.passed() || reports.isEmpty()) {
            return Optional.empty();
        }
        String edition = reports.get(0).edition().id();
        scenario.dossier()
                .furtherVehicles()
                .forEach(further -> reports.add(engine.rules(edition).check(further, false, List.of())));
        Baseline baseline = new Baseline(scenario, edition, new HashSet<>(), new HashSet<>());
        reports.forEach(baseline::note);
        return Optional.of(baseline);
    }

    String id() {
        return scenario.name() + " (" + scenario.edition() + ")";
    }

    boolean fires(RuleText rule) {
        return fired.contains(rule.wording().file() + ":" + rule.header().line());
    }

    /** Whether the facts that a rule needs all arise. If not, no change to its numbers can make it fire. */
    boolean couldFire(RuleText rule) {
        return rule.patterns().stream()
                .filter(pattern -> pattern.use() == FactPattern.Use.NEEDED)
                .allMatch(this::couldMatch);
    }

    private boolean couldMatch(FactPattern pattern) {
        String type = pattern.node().text();
        List<SyntaxNode> sections = Stream.of("section", "test")
                .flatMap(field -> pattern.texts(field).stream())
                .toList();
        if (type.matches("Run|Counted|Reading|Settled|Selection")) {
            return sections.isEmpty() || sections.stream().anyMatch(section -> present.contains(section.text()));
        }
        List<SyntaxNode> names = pattern.texts("name");
        if (type.matches("Quantity|RowQuantity|Premise")) {
            return names.isEmpty() || names.stream().anyMatch(name -> present.contains(type + " " + name.text()));
        }
        return Stream.of(Dossier.class.getRecordComponents())
                        .noneMatch(key -> key.getType().getSimpleName().equals(type))
                || present.contains(type);
    }

    private void note(Report report) {
        Keys.stated(report.dossier())
                .forEach((key, section) ->
                        present.addAll(List.of(key, section.getClass().getSimpleName())));
        for (Step step : report.trace().steps()) {
            fired.add(step.provision().file() + ":" + step.provision().line());
            if (step.fact() instanceof Quantity quantity) {
                present.add("Quantity " + quantity.name());
            } else if (step.fact() instanceof RowQuantity quantity) {
                present.add("RowQuantity " + quantity.name());
            } else if (step.fact() instanceof Premise premise) {
                present.add("Premise " + premise.name());
            }
        }
    }
}
