package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Checker;
import org.passby.model.EditionInfo;

/** Help, usage errors and the small commands. */
class MainTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @ValueSource(strings = {"check", "explain", "editions", "template", "rules", "completion"})
    void everyCommandIsListedHasHelpAndIsCompleted(String command) {
        assertThat(Ran.passby("--help").out()).contains("\n  " + command + " ");
        assertThat(Ran.passby(command, "--help"))
                .matches(ran -> ran.code() == 0 && ran.out().startsWith("Usage: passby " + command));
        assertThat(Ran.passby("completion").out()).contains("_picocli_passby_" + command);
    }

    @Test
    void tellsItsVersion() {
        assertThat(Ran.passby("--version")).isEqualTo(new Ran(0, "passby " + Checker.version() + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chek examples/bus.yaml | Did you mean check",
                "check | FILE",
                "rules | Usage: passby rules",
                "check examples/bus.yaml --complet | --complete",
                "check examples/bus.yaml --format pdf | JSONL",
                "check examples/bus.yaml --date 1.3.21 | 2025-03-10",
                "check examples/bus.yaml --phase 7 | phase",
                "check examples/bus.yaml --amendments absent | absent",
                "explain examples/bus.yaml nonsense | L_final",
                "explain examples/fleet.jsonl | one dossier",
                "editions r51-99 | r51-99",
                "template boat | truck"
            })
    void misuseGivesOneMessageAndExitsWithTwo(String arguments, String hint) {
        Ran ran = Ran.passby((Object[]) arguments.split(" "));
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains(hint).doesNotContain("Exception", "\tat ", "internal error");
    }

    @Test
    void listsEveryEditionAsTextAndAsJson() throws IOException {
        List<String> ids =
                Checker.create().editions().stream().map(EditionInfo::id).toList();
        assertThat(Ran.passby("editions").out()).containsSubsequence(ids);
        assertThat(JSON.readTree(Ran.passby("editions", "-f", "json").out()))
                .extracting(edition -> edition.get("id").asText())
                .isEqualTo(ids);
    }

    @Test
    void accountsForTheParagraphsOfAnEdition() throws IOException {
        assertThat(Ran.passby("editions", "r51-03-s3").out())
                .containsPattern("Annex 3, 3.1.2.1.4.1 .*acceleration-cap")
                .contains("Nothing to check");
        JsonNode edition =
                JSON.readTree(Ran.passby("editions", "r51-03-s3", "-f", "json").out());
        assertThat(edition.get("amends").asText()).isEqualTo("r51-03-s2");
        assertThat(edition.get("rules").findValuesAsText("clause")).contains("acceleration-cap");
    }

    @Test
    void explainsAValueAsJson() throws IOException {
        JsonNode tree = JSON.readTree(Ran.passby("explain", "examples/family-car.yaml", "a_urban", "-f", "json")
                .out());
        assertThat(tree.get("statement").asText()).startsWith("a_urban = 1.10");
        assertThat(tree.get("reasons").findValuesAsText("statement"))
                .anyMatch(statement -> statement.startsWith("PMR = 77."));
    }

    @ParameterizedTest
    @CsvSource({"car, car.yaml", "workbook, car.xlsx"})
    void writesATemplateThatCheckReads(String kind, String name, @TempDir Path folder) {
        assertThat(Ran.passby("template").out()).contains(kind);
        assertThat(Ran.passby("template", kind, "--output", folder.resolve(name))
                        .code())
                .isZero();
        assertThat(Ran.passby("check", folder.resolve(name)))
                .matches(ran -> ran.code() != 2 && ran.err().isEmpty());
    }
}
