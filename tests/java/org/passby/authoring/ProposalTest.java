package org.passby.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Proposal;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;

/** A draft as a working document, on a text of our own. */
class ProposalTest {
    private static final String TEXT = """
            6. Specifications
            6.2. Sound levels
            6.2.2. Limits
            6.2.2.2. A vehicle for <b>rough</b> ground has 1 dB(A) more, and the heaviest have 2 dB(A). A car has it above 2 tons.
            6.2.2.3. An armoured vehicle has some decibels more.
            """;

    private static Checker checker = Checker.create();

    @BeforeAll
    static void writeTheDraft(@TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("law.yaml", """
                id: law
                amends: r51-03
                in_force: 2099-01-01
                extensions: {paragraph: "11.20", from: 2100-01-01}
                summary: <script>Less</script> for rough ground.
                set: {off_road_allowance: 0.5, special_purpose_allowance: 1, cap: 2.5}
                """);
        checker = drafts.checker();
    }

    @Test
    void aNumberIsStruckOutInTheTextOrElseReported() {
        String text = Proposal.of(checker, "law")
                .withSource("mine.txt", TEXT.getBytes(UTF_8))
                .text()
                .replaceAll("\\s+", " ");

        assertThat(text)
                .contains("ground has [-1-] {+0.5+} dB(A) more, and the heaviest have 2 dB(A)")
                .contains("special_purpose_allowance: [-2-] {+1+} dB(A) This number was not found in its paragraph")
                .contains("The rule \"Allowances for off-road vehicles\" has changed, but its sentence has not")
                .contains("From 1 January 2099", "extensions of earlier approvals from 1 January 2100");
    }

    @Test
    void textStaysTextInThePage() {
        assertThat(Proposal.of(checker, "law")
                        .withSource("mine.txt", TEXT.getBytes(UTF_8))
                        .html())
                .contains("<del>1</del> <ins>0.5</ins>", "&lt;b&gt;rough", "&lt;script&gt;Less")
                .doesNotContain("<script>");
    }

    @Test
    void theImpactSaysWhichChangeTurnsHowManyAndWhichNoVehicleTried() {
        // The limit is 68, and 69 off the road; under the draft it is 68.5 there.
        Stream<BatchEntry> fleet = Stream.of(car(69, true), car(68, true), car(69, false), car(67, false));

        String text = Proposal.of(checker, "law")
                .withFleet("four cars", fleet, CheckOptions.defaults())
                .text()
                .replaceAll("\\s+", " ");

        assertThat(text)
                .contains("6.2.2.2 off-road 1 ", "acceleration-cap not tried")
                .contains("taken as approved on 1 January 2099", "levels were declared")
                .containsPattern("r51-03 4 1 25.0%.* law 4 2 50.0%");
    }

    @Test
    void aNewColumnAndItsDayAreMarkedWithoutAText() {
        Checker examples =
                Checker.builder().amendments(Path.of("examples/drafts")).build();

        assertThat(Proposal.of(examples, "r51-04").text().replaceAll("\\s+", " "))
                .contains("M1, PMR up to 120, phase 4: {+67+} dB(A)", "cap: [-2.0-] {+2.5+} m/s²")
                .contains("Paragraph 11.16, add:", "phase_4_from: {+1 July 2029+}");
    }

    private static BatchEntry car(int level, boolean offRoad) {
        return BatchEntry.of(Dossiers.parse("car.yaml", """
                vehicle: {category: M1, rated_power_kw: 90, mass_in_running_order_kg: 1800, max_laden_mass_kg: 2400,
                  off_road: %s}
                declared: {level_db: %d}
                """.formatted(offRoad, level)));
    }
}
