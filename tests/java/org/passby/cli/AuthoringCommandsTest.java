package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Workshop;
import org.passby.cli.terminal.Terminal;
import org.passby.model.EditionInfo;
import org.passby.model.Provision;
import org.passby.model.ScenarioResult;

class AuthoringCommandsTest {
    private static final String PARENT = "r51-03-s8";
    private static final long PATIENCE_MS = 120_000;

    @TempDir
    Path drafts;

    @Test
    void theExampleDraftsPassTheirScenariosAndEveryRuleFires() {
        Ran ran = Ran.passby("rules", "test", "--amendments", "examples/drafts");
        assertThat(ran).isEqualTo(new Ran(0, "30 passed, 0 failed; 41 of 41 draft rules fired\n", ""));
    }

    @Test
    void anUnchangedCopyOfEveryClausePassesLintAndChangesNothing() {
        List<String> clauses = Checker.create().edition(PARENT).provisions().stream()
                .map(Provision::clause)
                .distinct()
                .toList();
        Workshop workshop = Workshop.of(drafts);
        workshop.newDraft("copy", PARENT, clauses, List.of());
        Workshop.Trial trial = workshop.trial();
        assertThat(trial.problems()).isEmpty();
        assertThat(trial.scenarios().failures()).isEmpty();
        assertThat(citations(trial.checker(), "copy")).isEqualTo(citations(trial.checker(), PARENT));
    }

    @Test
    void theFirstScenarioUsesAVehicleThatTheClauseConcerns() {
        assertThat(start("heavy", "--replace", "heavy-gear-selection", "--replace", "heavy-level")
                        .code())
                .isZero();
        assertThat(drafts.resolve("scenarios/heavy.yaml")).content().containsPattern("dossiers/(truck|bus).yaml");
    }

    @Test
    void aDraftOfAnyEditionStartsWithAScenarioThatPasses() {
        Workshop workshop = Workshop.of(drafts);
        List<EditionInfo> editions = Checker.create().editions();
        editions.forEach(edition -> workshop.newDraft("on-" + edition.id(), edition.id(), List.of(), List.of()));
        assertThat(workshop.trial().scenarios().results())
                .hasSize(2 * editions.size())
                .allMatch(ScenarioResult::passed);
    }

    @Test
    void nothingIsOverwrittenOrHalfWritten() throws IOException {
        Path mine = Files.writeString(
                Files.createDirectories(drafts.resolve("scenarios")).resolve("mine.yaml"), "# mine");
        Ran ran = start("mine", "--replace", "acceleration-cap");
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("mine.yaml: exists already");
        assertThat(Workshop.of(drafts).files()).containsExactly(mine);
        assertThat(mine).hasContent("# mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mine      | --replace | aceleration-cap  | did you mean acceleration-cap?
            mine      | --insert  | acceleration-cap | already has a clause
            mine      | --insert  | ../outside       | cannot be an id
            ../mine   | --replace | acceleration-cap | cannot be an id
            R51-03-S7 | --replace | acceleration-cap | there is already an edition
            """)
    void aRequestThatCannotBeMetWritesNothing(String id, String option, String clause, String complaint) {
        Ran ran = start(id, option, clause);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains(complaint);
        assertThat(drafts).isEmptyDirectory();
    }

    @Test
    void aFailureNamesTheClauseThatGaveTheValue() throws IOException {
        start("mine");
        Path scenario = drafts.resolve("scenarios/mine.yaml");
        Files.writeString(
                scenario, "name: Wrong\ndossier: dossiers/family-car.yaml\nexpect: {mine: {values: {cap: 9}}}");
        Ran ran = Ran.passby("rules", "test", "--amendments", drafts);
        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.out())
                .contains(
                        "FAIL " + scenario + ":1 Wrong (mine)\n  cap: expected 9, got 2 [acceleration-cap, rules/r51/",
                        "0 passed, 1 failed");
    }

    @Test
    void watchingGoesOnAfterABrokenSave() throws IOException, InterruptedException {
        start("mine");
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), shown, shown);
        Thread watcher =
                new Thread(() -> Main.run(terminal, "rules", "test", "--watch", "--amendments", drafts.toString()));
        watcher.start();
        try {
            await(shown, "2 passed");
            Files.writeString(drafts.resolve("scenarios/more.yaml"), "nme: Broken");
            await(shown, "more.yaml:1");
            Files.writeString(
                    drafts.resolve("scenarios/more.yaml"),
                    "{name: Cap, dossier: dossiers/family-car.yaml, expect: {mine: {values: {cap: 2}}}}");
            await(shown, "3 passed");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    private static void await(ByteArrayOutputStream shown, String text) throws InterruptedException {
        for (long waited = 0;
                waited < PATIENCE_MS && !shown.toString(StandardCharsets.UTF_8).contains(text);
                waited += 50) {
            Thread.sleep(50);
        }
        assertThat(shown.toString(StandardCharsets.UTF_8)).contains(text);
    }

    private static List<String> citations(Checker checker, String edition) {
        return checker.edition(edition).provisions().stream()
                .map(rule -> rule.rule() + " " + rule.paragraph() + " " + rule.evidence())
                .toList();
    }

    private Ran start(String id, String... options) {
        return Ran.passby(
                Stream.concat(Stream.of("rules", "new", id, "--amends", PARENT, "--dir", drafts), Stream.of(options))
                        .toArray());
    }
}
