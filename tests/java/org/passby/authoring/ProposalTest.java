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
import org.passby.FleetChecker;
import org.passby.Proposal;
import org.passby.SourceCopy;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;

/** A draft as a working document, on a text of our own. */
class ProposalTest {
    private static final String TEXT = """
            1. Scope
            This text is about horns.
            2. Levels
            2.1. A horn & its mount may reach 112 dB(A), and has to reach 87 dB(A).
            2.2. A second horn may be some decibels louder.
            2.3. It rests for 30 s before the test, and for 30 s after it.
            """;

    private static final String TABLE = """
            rule "Table" @clause("2.1") @says("The levels by stage.") when then
                insert(table("level", "dB(A)", across("stage", 1, 2%s),
                    row(M1, 104, 101%s)));
            end
            """;

    private static final String BANDS = """
            rule "Bands" @clause("2.1") @says("The levels by mass.") when then
                Criterion mass = where("vehicle.max_laden_mass_kg").called("mass", "kg");
                insert(table("level", "dB(A)", across("stage", 1, 2),
                    row(M1, mass.%s(2000), 104, %d),
                    row(M1, mass.%s(2000), 106, 103)));
            end
            rule "Margin" @clause("2.2") @says("There is a margin.") when then
                insert(parameter("margin", 1.5B, "dB(A)"));
            end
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
                set: {off_road_allowance: 0.5, cap: 2.5, limit.1.2: 69, limit.18.3: 78}
                """);
        drafts.write("horn.yaml", "{id: horn, categories: [M1], insert: [levels]}");
        drafts.write("horn/levels.drl", """
                rule "Levels" @clause("2.1") @says("A horn has 87 to 112 dB(A).") when then
                    insert(parameter("loudest", 112, "dB(A)"));
                    insert(parameter("quietest", 87, "dB(A)"));
                end
                rule "Second horn" @clause("2.2") @says("A second one has more.") when then
                    insert(parameter("more", 3, "dB(A)"));
                end
                rule "Pauses" @clause("2.3") @says("There are two pauses.") when then
                    insert(parameter("before", 30, "s"));
                    insert(parameter("after", 30, "s"));
                end
                """);
        drafts.write("steps.yaml", "{id: steps, categories: [M1], insert: [table]}");
        drafts.write("steps/table.drl", TABLE.formatted("", ""));
        drafts.write("further.yaml", "{id: further, amends: steps, replace: [table]}");
        drafts.write("further/table.drl", TABLE.formatted(", 3", ", 97"));
        drafts.write("bands.yaml", "{id: bands, categories: [M1], insert: [bands]}");
        drafts.write("bands/bands.drl", BANDS.formatted("atMost", 101, "above"));
        drafts.write("moved.yaml", "{id: moved, amends: bands, set: {level.1.max_laden_mass_kg: 2500, margin: 2}}");
        drafts.write("strict.yaml", "{id: strict, amends: bands, replace: [bands]}");
        drafts.write("strict/bands.drl", BANDS.formatted("below", 100, "atLeast"));
        drafts.write("softer.yaml", """
                {id: softer, amends: horn, summary: <script>Softer</script>, set: {loudest: 105, more: 2, after: 40}}
                """);
        checker = drafts.checker();
    }

    @Test
    void aNumberIsStruckOutInTheTextOrElseReported() {
        String text = Proposal.of(checker, "softer")
                .withSource(SourceCopy.of("mine.txt", TEXT.getBytes(UTF_8)))
                .text()
                .replaceAll("\\s+", " ");

        assertThat(text)
                .contains("may reach [-112-] {+105+} dB(A), and has to reach 87 dB(A)")
                .contains("more: [-3-] {+2+} dB(A) This number was not found in its paragraph")
                .contains("after: [-30-] {+40+} s This number was not found", "for 30 s before the test")
                .doesNotContain("its sentence has not");
        assertThat(Proposal.of(checker, "softer").text())
                .as("without a text, the page rests on the rules' sentences")
                .contains("The rule \"Levels\" has changed, but its sentence has not")
                .doesNotContain("\"Second horn\" has changed");
    }

    @Test
    void aNewColumnGetsItsHeadInTheTextsTable() {
        String text = "1. Scope\nHorns.\n2. Levels\n2.1. The levels are:\nKind\tStage 1\tStage 2\nCars\t104\t101\n";

        assertThat(Proposal.of(checker, "further")
                        .withSource(SourceCopy.of("mine.txt", text.getBytes(UTF_8)))
                        .text())
                .containsPattern("Stage 2 +\\{\\+Stage 3\\+}")
                .containsPattern("101 +\\{\\+97\\+}");
    }

    @Test
    void aBoundMovesInEachRowThatHasItAndIsWrittenAsTheTextWritesIt() {
        String text = """
                1. Scope
                This text is about the horns of the cars.
                2. Levels
                2.1. The levels are:
                Mass\tStage 1\tStage 2
                up to 2,000 kg\t104\t101
                above 2 000 kg\t106\t103
                2.2. The margin is 1,5 dB(A).
                """;

        assertThat(Proposal.of(checker, "moved")
                        .withSource(SourceCopy.of("mine.txt", text.getBytes(UTF_8)))
                        .text())
                .contains("up to [-2,000-] {+2,500+} kg", "above [-2 000-] {+2 500+} kg", "[-1,5-] {+2,0+} dB(A)");
    }

    @Test
    void aChangedCellHidesNoOtherChangeOfItsTable() {
        assertThat(Proposal.of(checker, "strict").text().replaceAll("\\s+", " "))
                .contains("[-101-] {+100+}", "[-M1, mass up to 2000 kg-] {+M1, mass below 2000 kg+}")
                .contains("Wording for a person to finish", "\"Bands\" has changed, but its sentence has not");
    }

    @Test
    void textStaysTextInThePage() {
        assertThat(Proposal.of(checker, "softer")
                        .withSource(SourceCopy.of("mine.txt", TEXT.getBytes(UTF_8)))
                        .html())
                .contains("<del>112</del> <ins>105</ins>", "horn &amp; its", "&lt;script&gt;Softer")
                // A word processor knows neither the entity nor that del is struck out.
                .contains("del { text-decoration: line-through; }")
                .doesNotContain("<script>", "&apos;");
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
                .contains("No vehicle tried the changed cells of phase 2; N3, power above 250 kW.")
                .contains("From 1 January 2099", "extensions of earlier approvals from 1 January 2100")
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
        String tried = Proposal.of(examples, "r51-04")
                .withFleet("one quiet car", Stream.of(car(60, false)), CheckOptions.defaults())
                .html();
        assertThat(tried)
                .contains("No vehicle tried acceleration-cap,", "data:image/svg+xml")
                .doesNotContain("<svg");

        // The motorcycle's limit is 80 dB(A), and a change under a draft for cars leaves it.
        BatchEntry bike = BatchEntry.of(Dossiers.parse("bike.yaml", """
                {edition: r41-03, vehicle: {category: L3, engine_capacity_cm3: 600}, declared: {level_db: 80}}
                """));
        CheckOptions lowered = CheckOptions.defaults().withAdopted("r51-04").withShift("limit", "-2");
        assertThat(FleetChecker.of(examples, lowered).outcome(bike).limit()).isEqualByComparingTo("80");
    }

    private static BatchEntry car(int level, boolean offRoad) {
        return BatchEntry.of(Dossiers.parse("car.yaml", """
                vehicle: {category: M1, rated_power_kw: 90, mass_in_running_order_kg: 1800, max_laden_mass_kg: 2400,
                  off_road: %s}
                declared: {level_db: %d}
                """.formatted(offRoad, level)));
    }
}
