package org.passby.authoring.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.passby.authoring.Expectation;
import org.passby.authoring.ScenarioFiles;
import org.passby.edition.Manifest;
import org.passby.edition.Stages;

/** Keeps the pages for rule authors true. */
class RuleReferenceTest {
    private static final String COMMAND = "mvn test -Dtest=RuleReferenceTest -Dregenerate";
    private static final Path VOCABULARY = Path.of("docs/vocabulary.md");

    @Test
    void theVocabularyIsCurrent() throws IOException {
        String generated = VocabularyPage.text(COMMAND);
        if (System.getProperty("regenerate") != null) {
            Files.writeString(VOCABULARY, generated);
        }
        assertThat(Files.readString(VOCABULARY).replace("\r\n", "\n"))
                .withFailMessage("%s is out of date; run: %s", VOCABULARY, COMMAND)
                .isEqualTo(generated);
        assertThat(generated)
                .contains(Lexicon.helperNames().stream()
                        .map(name -> "| `" + name + "(")
                        .toList());
    }

    @Test
    void theReferenceNamesEveryKeyAndStage() throws IOException {
        assertThat(Files.readString(Path.of("docs/manifest.md"))).contains(keys(Manifest.class));
        assertThat(Files.readString(Path.of("docs/drafts.md")))
                .contains(keys(ScenarioFiles.Stated.class))
                .contains(keys(Expectation.class));
        assertThat(Files.readString(Path.of("docs/rules.md")))
                .containsSubsequence(Stages.ORDER.stream()
                        .map(stage -> "\n| `" + stage + "` |")
                        .toList());
    }

    private static List<String> keys(Class<?> type) {
        return Lexicon.keys(type).keySet().stream().map(key -> "`" + key + "`").toList();
    }
}
