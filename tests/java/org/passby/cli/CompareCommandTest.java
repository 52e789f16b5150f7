package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.cli.Ran.passby;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code compare} and the commands that read rules, as a user runs them. */
class CompareCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String EDITIONS = "--editions=r51-03-s2,r51-03-s3";

    @TempDir
    private Path folder = Path.of("");

    // One gear at a_wot_ref (1.54 m/s²), so kP is 0.30 and L_urban is the level less 0.3 of 4 dB.
    private static String car(String id, int testMass, int level) {
        String wot = "{'test':'wot','gear':3,'v_aa':45.7,'v_pp':50,'v_bb':55.3,'n_bb':2500,'left':" + level
                + ",'right':" + level + "},";
        String crs = "{'test':'crs','gear':3,'v_aa':50,'v_pp':50,'v_bb':50,'left':" + (level - 4) + ",'right':"
                + (level - 4) + "},";
        String runs = wot.repeat(4) + crs.repeat(4);
        return ("{'id':'" + id
                        + "','approval_date':'2021-03-01','vehicle':{'category':'M1','propulsion':'petrol','rated_power_kw':100,"
                        + "'rated_speed_rpm':6000,'mass_in_running_order_kg':1400,'length_m':4.3,'engine_position':'front',"
                        + "'gearbox':'manual','forward_gears':6},'pass_by':{'test_mass_kg':" + testMass
                        + ",'gear_control':'locked','runs':[" + runs.substring(0, runs.length() - 1) + "]}}\n")
                .replace('\'', '"');
    }

    private Path fleet(String... more) throws IOException {
        String lines = car("plain", 1400, 70)
                + car("laden", 1600, 70)
                + car("laden and loud", 1600, 73)
                + String.join("", more);
        return Files.writeString(folder.resolve("fleet.jsonl"), lines);
    }

    @Test
    void oneDossierGivesAReportForEachEditionAndAChangeForEachPair() throws IOException {
        Path file = Files.writeString(folder.resolve("car.json"), car("laden", 1600, 70));

        JsonNode json = JSON.readTree(passby("compare", file, EDITIONS + ",r51-03-s8", "--format=json")
                .out());

        assertThat(json.path("reports").findValuesAsText("verdict"))
                .containsExactly("invalid_test", "compliant", "compliant");
        assertThat(json.at("/changes/0/causes/0/clause").asText()).isEqualTo("light-test-mass");
        assertThat(json.at("/changes/0/causes/0/paragraph").asText()).isEqualTo("Annex 3, 2.2.1");
        assertThat(json.at("/changes/1/from").asText()).isEqualTo("r51-03-s3");
        assertThat(json.at("/changes/1/causes")).isEmpty();
    }

    @Test
    void textShowsOnlyWhatDiffersUnlessAllIsAskedFor() throws IOException {
        Path file = Files.writeString(folder.resolve("car.json"), car("plain", 1400, 70));

        Ran brief = passby("compare", file, EDITIONS);

        assertThat(brief.code()).isZero();
        assertThat(brief.out())
                .contains("The verdict stays compliant and the result 69")
                .doesNotContain("a_urban");
        assertThat(passby("compare", file, EDITIONS, "--all").out()).containsPattern("a_urban +1.08 +1.08");
    }

    @Test
    void aFleetIsCountedByVerdictCauseAndMargin() throws IOException {
        Ran ran = passby("compare", fleet(), EDITIONS, "--format=json", "--summary");

        JsonNode change = JSON.readTree(ran.out()).at("/changes/0");
        assertThat(change.path("moves"))
                .extracting(move ->
                        move.path("from").asText() + ">" + move.path("to").asText() + " " + move.path("vehicles"))
                .containsExactlyInAnyOrder(
                        "compliant>compliant 1", "invalid_test>compliant 1", "invalid_test>non_compliant 1");
        assertThat(change.at("/causes/0/clauses/0/clause").asText()).isEqualTo("light-test-mass");
        assertThat(change.at("/causes/0/verdicts").asInt()).isEqualTo(2);
        assertThat(change.path("margins")).hasToString("[{\"margin_db\":1,\"before\":1,\"after\":1}]");
        assertThat(ran.code()).isEqualTo(1);
        assertThat(passby("compare", fleet(), EDITIONS).out()).contains("The verdict changes for 2 of 3 vehicles");
    }

    @Test
    void thePhaseAppliesToEveryEdition() throws IOException {
        String first = passby("compare", fleet(), EDITIONS, "--format=jsonl", "--phase=3")
                .out()
                .lines()
                .findFirst()
                .orElseThrow();

        assertThat(JSON.readTree(first).path("reports").findValuesAsText("verdict"))
                .containsExactly("non_compliant", "non_compliant");
    }

    @Test
    void aBadLineIsAnsweredInItsPlaceAndTheSummaryOwnsUpToIt() throws IOException {
        Path fleet = fleet("{oops\n", car("last", 1400, 70));

        Ran ran = passby("compare", fleet, EDITIONS, "--format=jsonl");

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.out().lines()).hasSize(5).element(3).asString().startsWith("{\"line\":4,\"error\":");
        assertThat(JSON.readTree(
                        passby("compare", fleet, EDITIONS, "--format=json").out()))
                .hasSize(5);
        assertThat(passby("compare", fleet, EDITIONS).out()).contains("Left out: 1 dossier");
    }

    @Test
    void csvHasARowForEachLineAndNoFormula() throws IOException {
        String csv = passby("compare", fleet(car("=1+1, then", 1400, 73), "{oops\n"), EDITIONS, "--format=csv")
                .out();

        List<CSVRecord> rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
        assertThat(rows).hasSize(5).allMatch(CSVRecord::isConsistent);
        assertThat(rows.get(1).get("causes_r51-03-s3")).isEqualTo("light-test-mass");
        assertThat(rows.get(3).get("id")).isEqualTo("'=1+1, then");
        assertThat(rows.get(3).get("margin_r51-03-s3")).isEqualTo("-2");
        assertThat(rows.get(4).get("error")).contains("fleet.jsonl:5");
    }

    @Test
    void pagesKeepAnIdAsText() throws IOException {
        String hostile = car("<script>", 1600, 70);

        assertThat(passby("compare", fleet(hostile), EDITIONS, "--format=html").out())
                .contains("<svg", "&lt;script&gt;")
                .doesNotContain("<script>");
        assertThat(passby("compare", Files.writeString(folder.resolve("car.json"), hostile), EDITIONS, "--format=html")
                        .out())
                .contains("light-test-mass", "&lt;script&gt;")
                .doesNotContain("<script>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r51-03|at least two editions",
                "r51-03,r51-03-s33|did you mean",
                "r51-03,r41-03|does not cover category M1"
            })
    void unusableEditionsAreRefused(String editions, String message) throws IOException {
        Ran ran = passby(
                "compare",
                Files.writeString(folder.resolve("car.json"), car("plain", 1400, 70)),
                "--editions",
                editions);

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains(message);
    }

    @Test
    void aDraftIsComparedDiffedAndAuditedLikeAnyEdition() throws IOException {
        Path drafts = Files.createDirectories(folder.resolve("drafts"));
        Files.writeString(
                drafts.resolve("back.yaml"),
                "id: back\namends: r51-03-s8\nreplace: [light-test-mass from r51-02-s4, acceleration-cap]\n");
        Files.writeString(
                Files.createDirectories(drafts.resolve("back")).resolve("acceleration-cap.drl"),
                Files.readString(Path.of("src/main/resources/rules/r51/asep/2011/acceleration-cap.drl")));
        Path text = folder.resolve("back.txt");

        assertThat(passby("compare", fleet(), "--editions=r51-03-s8,back", "--amendments", drafts)
                        .out())
                .contains("DRAFT", "light-test-mass")
                .doesNotContain("acceleration-cap");
        assertThat(passby("rules", "diff", "r51-03-s8", "back", "--amendments", drafts)
                        .out())
                .contains("2 replaced", "[-2.0B-]{+3.0B+}");
        assertThat(passby("rules", "list", "--amendments", drafts).out()).contains("back: ");
        assertThat(passby("rules", "show", "acceleration-cap", "--edition=back", "--amendments", drafts)
                        .out())
                .contains("3.0B")
                .doesNotContain("2.0B");
        for (String cap : List.of("3.0", "3.5")) {
            Files.writeString(text, "Annex 3\n3.1.2.1.4.1. No test gear is brisker than " + cap + " m/s².\n");
            assertThat(passby("rules", "audit", "--edition=back", "--source", text, "--amendments", drafts)
                            .code())
                    .isEqualTo(cap.equals("3.0") ? 0 : 1);
        }
    }
}
