package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Workshop;
import org.passby.document.Documents;
import org.passby.document.Folders;
import org.passby.model.BadInputException;

/** Renames and deletes drafts, clauses and scenarios. */
class DraftPartsTest {
    private static final String SCENARIOS = """
            # On the bell.
            name: First  # the plain case
            dossier: dossiers/car.yaml
            expect: {bell: {findings: {ring: none}}}
            ---
            name: 'Second'
            dossier: dossiers/car.yaml
            expect:
              bell: {findings: {ring: none}}
            """;

    private DraftFolder drafts;
    private Workshop workshop;

    @BeforeEach
    void writeTwoDrafts(@TempDir Path root) {
        drafts = new DraftFolder(root);
        workshop = drafts.workshop();
        drafts.write("bell.yaml", "# A bell.\r\nid: bell\r\ncategories: [M1]\r\ninsert: [ring, ring-twice]\r\n");
        drafts.write("bell/ring.drl", DraftFolder.giving("tone", "", "1"));
        drafts.write("bell/ring-twice.drl", DraftFolder.giving("echo", "", "2"));
        drafts.write("bell-s1.yaml", "id: bell-s1\namends: \"bell\"\nreplace:\n  - ring  # louder\n");
        drafts.write("bell-s1/ring.drl", DraftFolder.giving("tone", "", "3"));
        drafts.write("scenarios/bell.yaml", SCENARIOS);
        drafts.write("scenarios/dossiers/car.yaml", "vehicle: {category: M1}\n");
    }

    @Test
    void aNewNameReachesAllThatRefersToTheOldAndNothingElse() {
        assertThat(workshop.rename(file("bell.yaml"), 0, "gong")).isEqualTo(file("gong.yaml"));
        workshop.rename(file("gong/ring.drl"), 0, "strike");
        workshop.rename(file("scenarios/gong.yaml"), 0, "One: \"quoted\"");

        assertThat(file("gong.yaml"))
                .content()
                .isEqualTo("# A bell.\r\nid: \"gong\"\r\ncategories: [M1]\r\ninsert: [strike, ring-twice]\r\n");
        assertThat(file("bell-s1.yaml")).hasContent("id: bell-s1\namends: \"gong\"\nreplace:\n  - strike  # louder\n");
        assertThat(file("scenarios/gong.yaml"))
                .hasContent(SCENARIOS
                        .replace("bell:", "gong:")
                        .replace("ring:", "strike:")
                        .replace("First", "\"One: \\\"quoted\\\"\""));
        assertThat(file("bell-s1/strike.drl")).exists();
        assertThat(file("bell")).doesNotExist();
        assertThat(workshop.sound().leftOut()).isEmpty();
    }

    @Test
    void aNameThatIsTakenOrUnfitChangesNothing() {
        List<String> before = texts();

        for (String name : List.of("bell-s1", "r51-03", "../up")) {
            assertThatThrownBy(() -> workshop.rename(file("bell.yaml"), 0, name))
                    .isInstanceOf(BadInputException.class);
        }
        assertThatThrownBy(() -> workshop.rename(file("bell-s1/ring.drl"), 0, "peal"))
                .hasMessageContaining("keeps the name of the clause that it rewords");
        assertThatThrownBy(() -> workshop.delete(file("bell.yaml"), 0)).hasMessageContaining("bell-s1 amends bell");
        assertThatThrownBy(() -> workshop.delete(file("scenarios/dossiers/car.yaml"), 0))
                .hasMessageContaining("uses this dossier");
        assertThat(texts()).isEqualTo(before);
    }

    @Test
    void aDeletionTakesOnlyItsOwnAndKeepsACopy() {
        workshop.delete(file("bell-s1/ring.drl"), 0);
        assertThat(file("bell-s1.yaml")).hasContent("id: bell-s1\namends: \"bell\"\nreplace:\n");
        workshop.delete(file("bell/ring-twice.drl"), 0);
        assertThat(file("bell.yaml")).content().contains("insert: [ring]");
        workshop.delete(file("scenarios/bell.yaml"), 0);
        assertThat(file("scenarios/bell.yaml")).hasContent(SCENARIOS.substring(SCENARIOS.indexOf("name: 'Second'")));
        assertThat(workshop.sound().leftOut()).isEmpty();

        workshop.delete(file("bell-s1.yaml"), 0);
        assertThat(workshop.deletion(file("bell.yaml"), 0).removed())
                .containsExactlyInAnyOrderElementsOf(workshop.files());
        workshop.delete(file("bell.yaml"), 0);
        assertThat(workshop.files()).isEmpty();
        assertThat(Folders.files(file(".deleted"), ".bak").stream().map(Documents::text))
                .contains(SCENARIOS, DraftFolder.giving("tone", "", "3"), "vehicle: {category: M1}\n");
    }

    private Path file(String name) {
        return drafts.folder().resolve(name);
    }

    private List<String> texts() {
        return workshop.files().stream()
                .map(file -> file + Documents.text(file))
                .toList();
    }
}
