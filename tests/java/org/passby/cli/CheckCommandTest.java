package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code passby check} on single dossiers and on batches. */
class CheckCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String CAR = "examples/family-car.yaml";
    private static final String LOUD = "examples/asep-fail.yaml";
    private static final String UNTESTED =
            "{\"id\":\"untested\",\"edition\":\"r51-03-s8\",\"vehicle\":{\"category\":\"M1\"}}";

    @TempDir
    Path folder;

    private static String line(String file) throws IOException {
        return new YAMLMapper().readTree(new File(file)).toString();
    }

    private Path batch(String... lines) throws IOException {
        return Files.write(folder.resolve("batch.jsonl"), List.of(lines));
    }

    @Test
    void exitsWithTheCodeOfTheVerdict() throws IOException {
        Path windy = Files.writeString(
                folder.resolve("windy.yaml"),
                Files.readString(Path.of(CAR)).replace("wind_speed_ms: 2.1", "wind_speed_ms: 9"));
        assertThat(Ran.passby("check", CAR).code()).isZero();
        assertThat(Ran.passby("check", LOUD).code()).isEqualTo(1);
        assertThat(Ran.passby("check", windy))
                .matches(ran -> ran.code() == 3 && ran.out().startsWith("INVALID TEST"));
        assertThat(Ran.passby("check", CAR, "--complete"))
                .matches(ran -> ran.code() == 3 && ran.out().startsWith("INCOMPLETE"));
    }

    @ParameterizedTest
    @CsvSource({"--phase, 1, r51-03-s8, 72", "--phase, 2, r51-03-s8, 70", "--date, 2019-01-15, r51-03-s3, 72"})
    void phaseAndDateOverrideTheDossier(String option, String value, String edition, int limit) throws IOException {
        JsonNode report =
                JSON.readTree(Ran.passby("check", CAR, option, value, "--edition", edition, "--format", "json")
                        .out());
        assertThat(report.get("edition").asText()).isEqualTo(edition);
        assertThat(report.at("/results/limit").asInt()).isEqualTo(limit);
    }

    @Test
    void badInputGivesEveryFaultAndNoVerdict() throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.yaml"), "vehicle:\n  category: M1\n  of_road: true\n  length_m: -4\n");
        Ran ran = Ran.passby("check", file);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains("bad.yaml:3", "off_road", "bad.yaml:4").doesNotContain("Exception");
    }

    @Test
    void answersABatchLineForLineAndGoesOnAfterABadOne() throws IOException {
        List<String> lines = new ArrayList<>();
        String car = line(CAR);
        IntStream.range(0, 120).forEach(i -> lines.add(i == 70 ? "{oops" : car.replace("family-car", "car-" + i)));
        Ran ran = Ran.passby("check", batch(lines.toArray(String[]::new)), "--format", "jsonl");
        List<String> answers = ran.out().lines().toList();
        assertThat(ran.code()).isEqualTo(2);
        assertThat(answers).hasSize(120);
        for (int i = 0; i < answers.size(); i++) {
            assertThat(answers.get(i)).startsWith(i == 70 ? "{\"line\":71,\"error\":" : "{\"id\":\"car-" + i + "\"");
        }
    }

    @Test
    void anErrorLineCarriesItsIdAndItsFaults() throws IOException {
        Path register = Files.writeString(folder.resolve("cars.csv"), "id,category,length_m\nin-a-row,M1,-4\n");
        Path lines = batch(
                "{\"id\": \"misspelt\", \"vehicle\": {\"category\": \"M1\", \"of_road\": true}}",
                "{\"id\": \"uncovered\", \"edition\": \"r41-03\", \"vehicle\": {\"category\": \"M1\"}}",
                "{oops");

        List<String> answers = Ran.passby("check", lines, register, "--format", "jsonl")
                .out()
                .lines()
                .toList();

        assertThat(answers.get(0)).contains("\"id\":\"misspelt\"", "\"line\":1,\"key\":\"vehicle.of_road\"");
        assertThat(answers.get(1)).contains("\"id\":\"uncovered\",\"faults\":[{");
        assertThat(answers.get(2)).contains("\"faults\":[{").doesNotContain("\"id\"");
        assertThat(answers.get(3)).contains("\"id\":\"in-a-row\"", "(vehicle.length_m)\",\"message\"");
    }

    @Test
    void aBatchExitsWithItsGravestVerdict() throws IOException {
        assertThat(Ran.passby("check", batch(line(CAR), line(CAR))).code()).isZero();
        assertThat(Ran.passby("check", batch(line(CAR), UNTESTED)).code()).isEqualTo(3);
        Ran ran = Ran.passby("check", batch(UNTESTED, line(LOUD), line(CAR)));
        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.out()).endsWith("3 dossiers: 1 non-compliant, 1 incomplete, 1 compliant.\n");
    }

    @Test
    void anEmptyBatchIsNoPass() throws IOException {
        assertThat(Ran.passby("check", batch()).code()).isEqualTo(2);
        assertThat(Ran.withInput("", "check", "-").code()).isEqualTo(2);
    }

    @Test
    void readsABatchFromStandardInput() throws IOException {
        assertThat(Ran.withInput(line(CAR) + "\n", "check", "-", "-f", "jsonl"))
                .isEqualTo(Ran.passby("check", CAR, "-f", "jsonl"));
    }

    @Test
    void aMissingFileCostsOnlyItsOwnReport() throws IOException {
        Ran ran = Ran.passby("check", CAR, folder.resolve("absent.yaml"), LOUD, "--format", "json");
        JsonNode reports = JSON.readTree(ran.out());
        assertThat(ran.code()).isEqualTo(2);
        assertThat(reports)
                .extracting(report -> report.path("verdict").asText())
                .containsExactly("compliant", "", "non_compliant");
        assertThat(reports.at("/1/error").asText()).contains("absent.yaml");
    }

    @Test
    void putsAFolderOnOnePage() throws IOException {
        Files.copy(Path.of(CAR), folder.resolve("a.yaml"));
        Files.writeString(folder.resolve("b.yaml"), "<b>: 1");
        assertThat(Ran.passby("check", folder, "-f", "html").out())
                .containsOnlyOnce("<html")
                .containsSubsequence("<h1>family-car", "<h1>Not checked", "&lt;b&gt;", "</html>");
    }

    @Test
    void anUnknownEditionIsOneErrorForTheWholeBatch() {
        Ran ran = Ran.passby("check", CAR, LOUD, "--edition", "r51-99", "-f", "jsonl");
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).containsOnlyOnce("r51-99");
    }

    @Test
    void thePageHoldsWhatIsAskedFor() {
        String car = "examples/complete-car.yaml";
        assertThat(Ran.passby("check", car, "--forms").out())
                .contains("<table class=\"form\">")
                .doesNotContain("<details");
        assertThat(Ran.passby("check", car, "-f", "html", "--verbose").out()).contains("fold\" open");
        assertThat(Ran.passby("check", car, car, "--forms").err()).contains("one dossier");
    }
}
