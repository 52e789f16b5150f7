package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Rulebook;
import org.passby.Workshop;
import org.passby.document.Binder;
import org.passby.document.Documents;
import org.passby.edition.Amendment;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.edition.Manifest;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.model.BatchEntry;
import org.passby.model.Change;
import org.passby.model.CheckOptions;
import org.passby.model.Evidence;
import org.passby.model.ParameterInfo;
import org.passby.model.Report;
import org.passby.model.ScenarioResult;
import org.passby.model.Shift;

/** Changed parameters and cells, kept as a draft. */
class KeptDraftTest {
    private static final String LAW = "r51-03-s8";
    private static final CheckOptions CHANGED = CheckOptions.defaults()
            .withSet("cap", "2.5")
            .withSet("limit.2.3", "68.5")
            .withSet("phase_3_from", "2025-01-01")
            .withShift("limit", "-2");

    @TempDir
    private static Path drafts = Path.of("");

    private static Checker checker = Checker.create();

    @BeforeAll
    static void keepADraft() {
        Workshop workshop = Workshop.of(drafts);
        workshop.keepAsDraft("kept", LAW, CHANGED.adjustments());
        Workshop.Trial trial = workshop.trial();
        assertThat(trial.problems()).isEmpty();
        assertThat(Objects.requireNonNull(trial.scenarios()).results())
                .isNotEmpty()
                .allMatch(ScenarioResult::passed);
        checker = Objects.requireNonNull(trial.checker());
    }

    @Test
    void theDraftJudgesAFleetAsTheChangesDid() {
        try (Stream<BatchEntry> fleet = Dossiers.batch(List.of(Path.of("examples/fleet.jsonl")))) {
            assertThat(fleet.map(BatchEntry::dossier)).hasSize(40).allSatisfy(dossier -> {
                Report tried = checker.check(dossier, CHANGED.withEdition(LAW));
                Report kept = checker.check(dossier, "kept");
                assertThat(kept.verdict()).isEqualTo(tried.verdict());
                assertThat(kept.results()).isEqualTo(tried.results());
            });
        }
    }

    @Test
    void theDiffPrintsTheTableWithItsChangedCells() {
        assertThat(Rulebook.of(checker).diffText(LAW, "kept"))
                .containsPattern(
                        "M1, PMR above 120 up to 160 +\\Q[-73-]{+71+}\\E +\\Q[-71-]{+69+}\\E +\\Q[-69-]{+66.5+}")
                .doesNotContain("row(M1");
        assertThat(Rulebook.of(checker).clauseText("kept", "limit-table"))
                .containsPattern("2 +M1, PMR above 120 up to 160 +71 +69 +66.5");
    }

    @Test
    void aComparisonNamesTheOneCellThatTheVehicleReads() {
        Change change = checker.compare(
                        Dossiers.read(Path.of("examples/family-car.yaml")),
                        List.of(LAW, "kept"),
                        CheckOptions.defaults().withPhase(3))
                .changes()
                .get(0);

        assertThat(change.causes()).singleElement().satisfies(cause -> {
            assertThat(cause.clause()).isEqualTo("limit-table");
            assertThat(cause.values())
                    .containsExactly(new Shift("limit (M1, PMR up to 120, phase 3)", "68", "66", "dB(A)"));
        });
    }

    @Test
    void theDraftHasNoRuleFileAndClaimsNoSource() {
        assertThat(drafts.resolve("kept")).doesNotExist();
        assertThat(Rulebook.of(checker).clause("kept", "acceleration-cap").evidence())
                .isEqualTo(Evidence.UNCONFIRMED);
    }

    @Test
    void aCellThatIsSetAfterAShiftKeepsItsValue(@TempDir Path folder) {
        CheckOptions changed = CheckOptions.defaults().withShift("limit", "-2").withSet("limit.1.3", "67");
        Workshop.of(folder).keepAsDraft("late", LAW, changed.adjustments());

        Report report = Checker.builder()
                .amendments(folder)
                .build()
                .check(Dossiers.read(Path.of("examples/family-car.yaml")), "late");

        assertThat(report.number("limit")).contains(new BigDecimal(67));
    }

    @Test
    void aManifestCanChangeEveryParameterOfEveryEdition() {
        Catalogue builtIn = BuiltIn.load().catalogue();
        Engine law = new Engine(builtIn, new Models(List.of()));
        Set<String> seen = new HashSet<>();
        for (Amendment edition : builtIn.amendments()) {
            List<ParameterInfo> fresh = law.rules(edition.id()).parameters().stream()
                    .filter(parameter -> seen.add(parameter.provision().file() + parameter.name()))
                    .toList();
            String yaml = fresh.stream()
                    .map(parameter -> '"' + parameter.name() + "\": 1")
                    .collect(Collectors.joining(", ", "{id: all, amends: " + edition.id() + ", shift: {", "}}"));
            Manifest manifest = Binder.bind("all.yaml", Documents.read("all.yaml", yaml), Manifest.class);
            Engine changed =
                    new Engine(builtIn.plus(List.of(new Amendment("all.yaml", manifest, Map.of()))), law.models());

            assertThat(changed.rules("all").parameters())
                    .extracting(parameter -> parameter.name() + parameter.value())
                    .noneMatch(value -> fresh.stream().anyMatch(old -> value.equals(old.name() + old.value())));
        }
        assertThat(seen).hasSizeGreaterThan(10);
    }

    @Test
    void changesThatChangeNothingAreRefused(@TempDir Path empty) {
        assertThatThrownBy(() -> Workshop.of(empty)
                        .keepAsDraft(
                                "same",
                                LAW,
                                CheckOptions.defaults().withShift("limit", "0").adjustments()))
                .hasMessageContaining("nothing to keep");
        assertThat(empty).isEmptyDirectory();
    }
}
