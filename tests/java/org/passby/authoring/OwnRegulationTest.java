package org.passby.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Fleets;
import org.passby.Reports;
import org.passby.Templates;
import org.passby.document.Documents;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Verdict;
import org.passby.model.BadInputException;
import org.passby.model.Cause;
import org.passby.model.CheckOptions;
import org.passby.model.Problem;
import org.passby.model.Report;
import org.passby.model.RowOutcome;

/** What follows from a manifest's declaration alone. The examples' own scenarios cover their verdicts. */
class OwnRegulationTest {
    private static final Path EXAMPLES = Path.of("examples/drafts");
    private static final Checker CHECKER =
            Checker.builder().amendments(EXAMPLES).build();
    private static final Dossier HORN = CHECKER.loader().read(EXAMPLES.resolve("scenarios/dossiers/horn.yaml"));
    private static final String WITHOUT_RUNS = "device: {kind: car, rated_voltage_v: 12}\nhorn: {supply_voltage_v: 13}";

    @TempDir
    Path root;

    @Test
    void aTableReadsLikeTheDossier() {
        Dossier fromTable = withRuns("""
                Run;Distance (m);Level dB(A);OK
                1;2;109,0;yes
                2;2;96,2;no
                3;2;110,0;yes
                4;2;112,0;yes
                5;7;98,1;yes
                6;7;98,6;yes
                7;7;99,4;yes
                """);

        assertThat(CHECKER.check(fromTable).results())
                .isEqualTo(CHECKER.check(HORN).results());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            distance (ft),level_db|2,100 # expected the unit m
            distance_m,level_db|3,100    # expected 2 or 7, found "3"
            distance_m,level_db|2,1000   # 1000 is impossible; expected 30 to 150
            distance_m,valid|2,yes       # is required
            """)
    void aTableThatCannotBeRightIsRefused(String table, String message) {
        assertThatThrownBy(() -> withRuns(table.replace('|', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            device: {kind: bus, rated_voltage_v: 12} # device.kind: expected motorcycle or car, found "bus"
            horn: {suply_voltage_v: 12}              # did you mean supply_voltage_v?
            hron: {supply_voltage_v: 12}             # did you mean horn?
            """)
    void aDossierThatCannotBeRightIsRefused(String yaml, String message) {
        assertThatThrownBy(() -> CHECKER.loader().parse("d.yaml", yaml.getBytes(UTF_8)))
                .hasMessageContaining(message);
    }

    @Test
    void withoutTheDraftsItsSectionsAreUnknown() {
        assertThatThrownBy(() -> Dossiers.parse("d.yaml", WITHOUT_RUNS)).hasMessageContaining("--amendments");
    }

    @Test
    void aCarIsNotPassedOnItsCategoryWhileItsHornGoesUnjudged() {
        String car = Documents.text(Path.of("examples/family-car.yaml")) + WITHOUT_RUNS;

        assertThatThrownBy(() -> CHECKER.check(CHECKER.loader().parse("car.yaml", car.getBytes(UTF_8))))
                .hasMessageContaining("edition: is required, or else regulation");
    }

    @Test
    void theReportsKnowItsUnitsAndRows() {
        Report report = CHECKER.check(HORN);

        assertThat(Keys.valueAt(HORN, "horn.supply_voltage_v")).isEqualTo(new BigDecimal("13"));
        assertThat(Reports.html(report)).contains("13 V", "Rated voltage");
        assertThat(Reports.rows(report))
                .extracting(RowOutcome::counted)
                .containsExactly(true, false, true, true, true, true, true);
        assertThat(Fleets.outcome(report).margin()).isEqualByComparingTo("5.5");
    }

    @Test
    void aBoundOfTheManifestIsAParameter() {
        assertThat(CHECKER.check(HORN, CheckOptions.defaults().withSet("L_7m_min", "98.8"))
                        .verdict())
                .isEqualTo(Verdict.NON_COMPLIANT);
    }

    @Test
    void aComparisonNamesTheResultThatWasRestated() {
        Dossier moped = CHECKER.loader().read(EXAMPLES.resolve("scenarios/dossiers/quiet-moped.yaml"));

        assertThat(CHECKER.compare(moped, List.of("quiet", "quiet-s1"))
                        .changes()
                        .get(0)
                        .causes())
                .extracting(Cause::label)
                .containsExactly("result-L_forward");
    }

    @Test
    void aKeyMayHaveANameThatDroolsTakesForItsOwn() throws IOException {
        Files.writeString(root.resolve("probe.yaml"), """
                id: probe
                tests:
                  probe:
                    means: a probe
                    clause: "1"
                    keys: {x: {means: place}, beta: {means: angle}, bind: {means: force}}
                    results: {L: {means: level, unit: dB(A), clause: "1", at_most: 80}}
                insert: [level]
                """);
        Files.writeString(Files.createDirectory(root.resolve("probe")).resolve("level.drl"), """
                rule "Level"
                    @clause("1")
                    @says("The level is the sum.")
                when
                    probe : Probe(place : x, x > 1, beta != null)
                then
                    insert(new Quantity("L", place + probe.beta + probe.bind));
                end
                """);
        Checker checker = Checker.builder().amendments(root).build();
        Dossier dossier = checker.loader().parse("t.yaml", "probe: {x: 2, beta: 30, bind: 40}".getBytes(UTF_8));

        assertThat(checker.check(dossier).number("L").orElseThrow()).isEqualByComparingTo("72");
    }

    @Test
    void theSchemaAndTheTemplatesHaveItsKeys() throws IOException {
        JsonNode distance = new ObjectMapper()
                .readTree(Templates.bytes(CHECKER, "schema"))
                .at("/properties/horn/properties/runs/items/properties/distance_m");
        String filled = new String(Templates.bytes(CHECKER, "horn"), UTF_8)
                .replace("kind:", "kind: car")
                .replace("voltage_v:", "voltage_v: 12")
                .replace("distance_m: null, level_db: null", "distance_m: 2, level_db: 100");

        assertThat(distance.get("enum")).hasToString("[2,7]");
        assertThat(distance.get("x-unit").asText()).isEqualTo("m");
        assertThat(new String(Templates.bytes(CHECKER, "horn.runs"), UTF_8)).isEqualTo("distance_m,level_db,valid\n");
        assertThat(CHECKER.check(CHECKER.loader().parse("t.yaml", filled.getBytes(UTF_8)))
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(CHECKER.loader()
                        .parse("t.xlsx", Templates.bytes(CHECKER, "horn-workbook"))
                        .regulation())
                .isEqualTo("horn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            sections: {phase: {keys: {a: {means: a}}}}                   # every dossier can have phase already
            sections: {site: {keys: {a: {means: a}}}}                    # add optional: true
            sections: {site: {keys: {level: {means: a, optional: true}}}} # with another type or unit
            tests: {site: {keys: {a: {means: a, optional: true}}}}       # holds no test
            tests: {asep: {tables: {runs: {keys: {levels: {means: a, optional: true}}}}}} # rules know another levels
            sections: {tyre: {keys: {class: {means: a}}}}                # the word class has a meaning of its own
            sections: {tyre: {keys: {Width: {means: a}}}}                # expected a key of small letters
            sections: {tyre: {keys: {l_1: {means: a}, l1: {means: b}}}}  # cannot tell it from l_1
            sections: {reading: {keys: {a: {means: a}}}}                 # rules know another Reading
            sections: {tyre: {means: a tyre}}                            # expected keys or tables
            sections: {tyre: {keys: {a: {means: a, possible: [2, 1]}}}}  # expected possible as [lowest, highest]
            sections: {tyre: {keys: {a: {means: a, words: [x], unit: m}}}} # only a number has a unit
            tests: {roll: {keys: {a: {means: a}}}}                       # expected a clause
            tests: {beep: {keys: {b: {means: b}}}}                       # add optional: true
            tests: {beep: {keys: {a: {means: a, type: text}}}}           # declares it otherwise
            tests: {beep: {results: {L: {means: l, clause: x, at_least: 2, at_most: 1}}}} # nothing could pass
            tests: {beep: {results: {L_x: {means: l, clause: x, at_most: 1}}}} # L_x
            regulation: r51                                              # r51-02 starts the regulation r51
            dated_by: [phase]                                            # a dossier has no date phase
            """)
    void aDeclarationThatCannotStandIsRefusedAtItsLine(String declaration, String message) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("a.yaml", "id: a\ntests: {beep: {clause: '1', keys: {a: {means: a}}}}");
        Path manifest = drafts.write("b.yaml", "id: b\namends: a\n" + declaration);

        List<Problem> problems = drafts.workshop().lint();

        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).asFault().describe())
                .startsWith(manifest + ":3")
                .contains(message);
    }

    @Test
    void aDraftThatAmendsTheLawAddsItsTestToTheOthers() {
        DraftFolder drafts = alarmFor("beep");
        Checker checker = drafts.checker();
        String car = Documents.text(Path.of("examples/family-car.yaml"));

        assertThat(Stream.of(
                                "alarm: {kind: beep, level_db: 75}",
                                "alarm: {kind: beep, level_db: 75.1}",
                                "alarm: {kind: hiss, level_db: 60}",
                                "")
                        .map(alarm -> checker.loader().parse("car.yaml", (car + alarm).getBytes(UTF_8)))
                        .map(dossier -> checker.check(dossier, "alarm").verdict()))
                .containsExactly(Verdict.COMPLIANT, Verdict.NON_COMPLIANT, Verdict.INCOMPLETE, Verdict.INCOMPLETE);
    }

    @Test
    void aRuleCannotWaitForAWordThatTheKeyLacks() {
        assertThat(alarmFor("beap").workshop().lint())
                .singleElement()
                .satisfies(problem -> assertThat(problem.asFault().describe()).contains("level.drl:4", "beep"));
    }

    private DraftFolder alarmFor(String kind) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("alarm.yaml", """
                id: alarm
                amends: r51-03-s8
                insert: [level]
                tests:
                  alarm:
                    clause: "6.2.9"
                    keys: {kind: {means: its sound, words: [beep, hiss]}, level_db: {means: its level}}
                    results: {L_alarm: {means: level of the alarm, at_most: 75}}
                """);
        drafts.write(
                "alarm/level.drl",
                DraftFolder.rule(
                        "Level",
                        "",
                        "Alarm(kind == \"" + kind + "\", level : levelDb)",
                        "insert(new Quantity(\"L_alarm\", level));"));
        return drafts;
    }

    private static Dossier withRuns(String table) {
        return CHECKER.loader()
                .withRuns("runs.csv", table.getBytes(UTF_8))
                .parse("d.yaml", WITHOUT_RUNS.getBytes(UTF_8));
    }
}
