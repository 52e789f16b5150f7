package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.passby.authoring.DraftFolder.CAR;
import static org.passby.authoring.DraftFolder.ID;
import static org.passby.authoring.DraftFolder.giving;
import static org.passby.authoring.DraftFolder.rule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.document.Folders;
import org.passby.facts.Dossier;
import org.passby.facts.Quantity;
import org.passby.model.BadInputException;
import org.passby.model.RuleFaultException;

class DraftsTest {
    private DraftFolder drafts;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        drafts = new DraftFolder(root);
    }

    @Test
    void draftsStackAndDelete() {
        drafts.draft(giving("cap", "", "2.0B"));
        drafts.write("second.yaml", "id: second\namends: trial\nreplace: [clause]\ninsert: [floor]");
        drafts.write("second/clause.drl", giving("cap", "", "2.5B"));
        drafts.write("second/floor.drl", giving("floor", "", "1"));
        drafts.write("a-third.yaml", "id: third\namends: second\ndelete: [floor]");
        Checker checker = drafts.checker();
        assertThat(quantities(checker, ID)).containsExactly("cap = 2");
        assertThat(quantities(checker, "second")).containsExactly("cap = 2.5", "floor = 1");
        assertThat(quantities(checker, "third")).containsExactly("cap = 2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id: r51-02                        | is a built-in edition
            id: R51-02                        | is a built-in edition
            {id: mine, status: in_force}      | expected draft
            """)
    void aDraftCannotPoseAsBuiltIn(String manifest, String complaint) {
        drafts.write("mine.yaml", manifest);
        assertThatThrownBy(drafts::checker)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void onlyChangedContentIsCompiledAndLintedAgain() throws IOException {
        Path file = drafts.draft(giving("cap", "", "2.0B"));
        drafts.checker();
        List<Path> kept = Folders.files(drafts.cache(), "");
        for (Path entry : kept) {
            Files.setLastModifiedTime(entry, FileTime.fromMillis(0));
        }
        assertThat(quantities(drafts.checker(), ID)).containsExactly("cap = 2");
        assertThat(Folders.files(drafts.cache(), ""))
                .hasSize(2)
                .isEqualTo(kept)
                .allMatch(entry -> entry.toFile().lastModified() == 0);

        Files.writeString(file, giving("cap", "", "2.5"));
        assertThatThrownBy(drafts::checker)
                .hasMessageContaining("clause.drl:6: 2.5: ")
                .hasMessageContaining("write 2.5B");
        Files.writeString(file, giving("cap", "", "2.5B"));
        assertThat(quantities(drafts.checker(), ID)).containsExactly("cap = 2.5");
    }

    @Test
    void aDamagedCacheIsMadeAgain() throws IOException {
        drafts.draft("package my.rules;\n" + giving("cap", "", "2.0B"));
        drafts.checker();
        Files.writeString(Folders.files(drafts.cache(), ".zip").get(0), "damaged");
        assertThat(quantities(drafts.checker(), ID)).containsExactly("cap = 2");
    }

    @Test
    void unsavedTextIsTriedAndNotWritten() {
        String saved = giving("cap", "", "2.0B");
        Path file = drafts.draft(saved);
        drafts.write(
                "scenarios/cap.yaml",
                "{name: The cap, dossier: {vehicle: {category: M1}}, expect: {trial: {values: {cap: 2.5}}}}");
        assertThat(drafts.workshop().trial().scenarios().failures()).hasSize(1);
        assertThat(drafts.workshop()
                        .withUnsaved(file, giving("cap", "", "2.5B"))
                        .trial()
                        .scenarios()
                        .failures())
                .isEmpty();
        assertThat(drafts.workshop()
                        .withUnsaved(file, giving("cap", "", "2.5"))
                        .trial()
                        .checker())
                .isNull();
        assertThat(file).hasContent(saved);
    }

    @Test
    void twoRulesThatDisagreeAreBothNamed() {
        drafts.draft(giving("cap", "", "2.0B") + giving("cap", "", "2.5B"));
        assertThatThrownBy(() -> drafts.checker().check(CAR, ID))
                .isInstanceOf(RuleFaultException.class)
                .hasMessageContainingAll(
                        "different values", "\"cap is 2.0B\"", "clause.drl:1", "\"cap is 2.5B\"", "clause.drl:8");
    }

    @Test
    void rulesThatNeverStopAreNamed() {
        drafts.draft(giving("n", "", "1")
                + rule("Count on", "", "Quantity(name == \"n\", n : value)", "insert(new Quantity(\"n\", n + 1));"));
        assertThatThrownBy(() -> drafts.checker().check(CAR, ID))
                .isInstanceOf(RuleFaultException.class)
                .hasMessageContainingAll("never stop", "\"Count on\"", "clause.drl:8");
    }

    @Test
    void aRuleThatThrowsLeavesTheNextCheckUntouched() {
        drafts.draft(giving("first", "", "1")
                + rule("Double", "derive", "Vehicle(p : ratedPowerKw)", "insert(new Quantity(\"twice\", p * 2));"));
        Checker checker = drafts.checker();
        Dossier powerless = Dossiers.parse("powerless.yaml", "vehicle: {category: M1}");
        for (int round = 0; round < 3; round++) {
            assertThatThrownBy(() -> checker.check(powerless, ID))
                    .isInstanceOf(RuleFaultException.class)
                    .hasMessageContainingAll("\"Double\"", "!= null");
            assertThat(quantities(checker, ID)).containsExactly("first = 1", "twice = 200");
        }
    }

    private static List<String> quantities(Checker checker, String edition) {
        return checker.check(CAR, edition).trace().facts(Quantity.class).stream()
                .map(Quantity::describe)
                .sorted()
                .toList();
    }
}
