package org.passby.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.passby.document.Spellings;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.facts.Selection;
import org.passby.model.CheckOptions;
import org.passby.model.Report;
import org.passby.report.json.JsonWriter;

/** Keeps a dossier as a scenario of a draft, with what the draft and the edition that it amends make of it now. */
public final class SavedScenario {
    private static final int LONGEST_STEM = 60;
    private static final List<String> RESULTS = List.of(Selection.RESULT, Report.RESULT, Report.LIMIT);

    private SavedScenario() {}

    /**
     * Writes the scenario and its dossier under names that are free, and gives the two files.
     *
     * @throws BadInputException before anything is written, if the dossier is bad or the draft does not cover it
     */
    public static List<Path> write(Engine engine, Path folder, String draft, String name, String dossierText) {
        String amends = Scaffold.draft(engine.catalogue(), draft).manifest().amends();
        Dossier dossier = FirstScenario.dossier(engine, name, dossierText);
        StringBuilder expected = new StringBuilder();
        for (String edition : Stream.of(amends, draft).filter(Objects::nonNull).toList()) {
            boolean covers = engine.catalogue().edition(edition).info().covers(dossier);
            if (covers || edition.equals(draft)) {
                Report report = engine.check(dossier, CheckOptions.defaults().withEdition(edition));
                expected.append("  " + quoted(edition) + ": " + expectation(report) + "\n");
            }
        }
        Path scenarios = folder.resolve(ScenarioFiles.OF_DRAFTS);
        String stem = freeStem(scenarios, draft, name);
        DraftFiles files = new DraftFiles();
        files.create(
                scenarios.resolve(stem),
                "# This is what the rules gave when it was saved. Confirm it by hand, or put in what they should give.\n"
                        + "name: " + quoted(name) + "\ndossier: " + ScenarioFiles.SHARED + "/" + stem + "\nexpect:\n"
                        + expected);
        files.create(scenarios.resolve(ScenarioFiles.SHARED).resolve(stem), dossierText);
        return files.write();
    }

    /** What a report comes to, as a scenario expects it. */
    static String expectation(Report report) {
        StringJoiner results = new StringJoiner(", ");
        Stream.concat(RESULTS.stream(), report.edition().ownResults().stream())
                .filter(report.results()::containsKey)
                .forEach(name -> results.add(name + ": " + report.results().get(name)));
        return "{verdict: " + Spellings.spelling(report.verdict()) + ", results: {" + results + "}}";
    }

    /** Any text as one value of YAML. */
    static String quoted(String text) {
        return JsonWriter.line(text).strip();
    }

    private static String freeStem(Path scenarios, String draft, String name) {
        String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = draft + "-"
                + words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        for (int number = 1; ; number++) {
            String file = (stem.endsWith("-") ? stem + "scenario" : stem) + (number == 1 ? "" : "-" + number) + ".yaml";
            if (!Files.exists(scenarios.resolve(file))
                    && !Files.exists(scenarios.resolve(ScenarioFiles.SHARED).resolve(file))) {
                return file;
            }
        }
    }
}
