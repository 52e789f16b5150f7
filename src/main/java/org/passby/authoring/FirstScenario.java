package org.passby.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.Documents;
import org.passby.document.Folders;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.facts.Verdict;
import org.passby.input.DossierReader;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.Fault;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Step;

/**
 * The scenario that a new draft starts with: an example dossier, and what the amended edition makes of it.
 *
 * @param example the name of the example
 */
record FirstScenario(Scaffold.Request request, String example, String dossierText, Report report) {
    private static final List<String> EXAMPLES =
            Scaffold.resource("/drafts/examples.txt").lines().toList();

    /**
     * The scenario on the example whose outcome the changes move, or else rests on the most of the replaced clauses.
     *
     * @param shared the folder of the drafts' own dossiers, which alone can hold the tests that they declare
     */
    static FirstScenario of(Engine engine, Scaffold.Request request, List<Adjustment> changes, Path shared) {
        List<String> declared =
                engine.catalogue().edition(request.amends()).info().ownResults();
        Map<String, String> texts = new LinkedHashMap<>();
        EXAMPLES.forEach(example -> texts.put(example, Scaffold.resource("/examples/" + example + ".yaml")));
        if (!declared.isEmpty() && Files.isDirectory(shared)) {
            Folders.files(shared, 1, ".yaml")
                    .forEach(file -> texts.put(
                            String.valueOf(file.getFileName()).replaceFirst("\\.yaml$", ""), Documents.text(file)));
        }
        DossierReader reader = DossierReader.of(engine.catalogue().types().format());
        List<FirstScenario> candidates = new ArrayList<>();
        List<Fault> refusals = new ArrayList<>();
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            String example = entry.getKey();
            String text = entry.getValue();
            try {
                Dossier dossier = reader.fromNode(example, Documents.read(example, text), shared);
                candidates.add(new FirstScenario(
                        request,
                        example,
                        text,
                        engine.check(dossier, CheckOptions.defaults().withEdition(request.amends()))));
            } catch (BadInputException otherVehicle) {
                refusals.addAll(otherVehicle.faults());
            }
        }
        Comparator<FirstScenario> fitness = Comparator.comparing(
                        (FirstScenario scenario) -> scenario.shows(engine, changes))
                .thenComparingLong(scenario -> scenario.replacedAmong(scenario.report.restsOn().stream()))
                .thenComparingLong(scenario -> scenario.replacedAmong(
                        scenario.report.trace().steps().stream().map(Step::provision)))
                .thenComparing(scenario -> declared.stream().anyMatch(scenario.report.results()::containsKey))
                .thenComparing(scenario -> scenario.report.results().containsKey("limit"))
                .thenComparing(scenario -> scenario.report.verdict() != Verdict.INCOMPLETE);
        return candidates.stream().max(fitness).orElseThrow(() -> new BadInputException(refusals));
    }

    static Dossier dossier(Engine engine, String name, String text) {
        return DossierReader.of(engine.catalogue().types().format()).fromNode(name, Documents.read(name, text), null);
    }

    /** The text of a first scenario that also states what some new clauses read, unless its author has recast it. */
    static String stating(String text, List<String> clauses) {
        String inputs = inputs(clauses);
        if (inputs.isEmpty()) {
            return text;
        }
        return text.contains("with:")
                ? text.replaceFirst("(?m)^with:\\R  extra: \\{(?=\\w)", "$0" + inputs + ", ")
                : text.replaceFirst(
                        "(?m)^dossier: " + ScenarioFiles.SHARED + "/.*", "$0\nwith:\n  extra: {" + inputs + "}");
    }

    /** The key of the {@code extra} section that the pattern of a new clause reads. */
    static String inputOf(String clause) {
        return clause.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_") + "_db";
    }

    String dossierPath() {
        return ScenarioFiles.SHARED + "/" + example + ".yaml";
    }

    String text(Engine engine, List<Adjustment> changes) {
        String text = Scaffold.resource("/drafts/scenario.yaml")
                .replace("$DOSSIER", dossierPath())
                .replace("$EXAMPLE", example)
                .replace("$CHANGED", expectedWith(engine, changes))
                .replace("$EXPECTED", SavedScenario.expectation(report))
                .replace("$AMENDS", request.amends())
                .replace("$ID", request.id());
        return stating(text, request.insert());
    }

    private static String inputs(List<String> clauses) {
        return clauses.stream().map(clause -> inputOf(clause) + ": 70").collect(Collectors.joining(", "));
    }

    private String expectedWith(Engine engine, List<Adjustment> changes) {
        return SavedScenario.expectation(
                engine.rules(request.amends()).adjusted(changes).check(report.dossier(), false, List.of()));
    }

    private boolean shows(Engine engine, List<Adjustment> changes) {
        return !changes.isEmpty() && !expectedWith(engine, changes).equals(SavedScenario.expectation(report));
    }

    private long replacedAmong(Stream<Provision> rules) {
        return rules.map(Provision::clause)
                .distinct()
                .filter(request.replace()::contains)
                .count();
    }
}
