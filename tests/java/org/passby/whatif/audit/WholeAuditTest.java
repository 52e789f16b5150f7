package org.passby.whatif.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Rulebook;
import org.passby.document.Documents;
import org.passby.edition.AmendmentFolder;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.model.Audit;
import org.passby.model.Audit.Accounted;
import org.passby.model.Audit.Excerpt;
import org.passby.model.Audit.Status;
import org.passby.model.Fault;
import org.passby.whatif.source.SourceReader;
import org.passby.whatif.source.SourceText;

/** Audits of an invented, consolidated regulation on horns. Its thresholds stand in square brackets. */
class WholeAuditTest {
    private static final String MARKED = """
            1.   Papers
            1.1.   A horn is what honks.
            1.2.   The maker shall sign the form.
            2.   Honking
            2.1.   Nobody shall honk in a wind above [4.5] m/s, or in gusts above [6] m/s. A wind of [4.5] m/s is a breeze.
            2.2.   A car is exempt:
                   (a)   if it weighs up to [1200] kg and has up to [40] kW;
                   (b)   if it weighs up to [900] kg and has up to [55] kW;
                   (c)   if it is an ambulance.
            2.3.   The level shall not exceed:
                   M ≤ [1500] kg    [92]    [90]
                   M > [1500] kg    [94]    [92]
            2.4.   A horn shall last for [300] days.
            """;
    private static final String TEXT = MARKED.replaceAll("[\\[\\]]", "");
    private static final String MANIFEST = """
            id: horn
            categories: [M1]
            status: proposal
            insert: [wind, exempt, limit]
            nothing_to_check: {"1": Papers., "1.2": A signature.}
            not_encoded: {"2.4": Durability.}
            encoded_in: {"2.2 (c)": exempt}
            numbers: {"2.1": 4.5 6 4.5, "2.4": "300"}
            """;
    private static final String WIND = """
            rule "Wind" @clause("2.1") @evidence("primary") @says("Too much wind.")
            when Conditions(windSpeedMs > 4.5B || windSpeedMs > 6)
            then insert(new Invalid("conditions", "Not on such a day."));
            end
            """;
    private static final String EXEMPT = """
            rule "Light" @clause("2.2 (a)") @evidence("primary") @says("A light car is exempt.")
            when Vehicle(maxLadenMassKg <= 1200, ratedPowerKw <= 40) then insert(new Premise("exempt"));
            end
            rule "Lighter" @clause("2.2 (b)") @evidence("primary") @says("So is a lighter one.")
            when Vehicle(maxLadenMassKg <= 900, ratedPowerKw <= 55) then insert(new Premise("exempt"));
            end
            """;
    private static final String LIMIT = """
            rule "Limits" @clause("2.3") @evidence("primary") @says("The limits.")
            when
            then
                Criterion laden = where("vehicle.max_laden_mass_kg");
                insert(table("limit", "dB(A)", across("phase", 1, 2),
                    row(M1, laden.upTo(1500), 92, 90), row(M1, laden.above(1500), 94, 92)));
            end
            """;

    private static Catalogue catalogue = BuiltIn.load().catalogue();

    // An audit only reads the rules, so these are never compiled.
    @BeforeAll
    static void writeEditions(@TempDir Path folder) throws IOException {
        write(folder.resolve("horn.yaml"), MANIFEST);
        write(folder.resolve("horn/wind.drl"), WIND);
        write(folder.resolve("horn/exempt.drl"), EXEMPT);
        write(folder.resolve("horn/limit.drl"), LIMIT);
        write(folder.resolve("calm.yaml"), "{id: calm, amends: horn, replace: [wind]}");
        write(folder.resolve("calm/wind.drl"), WIND.replace("4.5B", "3.5B"));
        write(folder.resolve("bare.yaml"), "{id: bare, amends: horn, status: proposal, slips: {'2.5': A gap.}}");
        catalogue = catalogue.plus(AmendmentFolder.read(
                BuiltIn.load().amendments(),
                List.of(new AmendmentFolder(folder, folder, Path::toString, Documents::text))));
    }

    @Test
    void eachParagraphAndItemGetsAStatus() {
        Audit audit = audit("horn", TEXT);

        assertThat(audit.faults()).isEmpty();
        assertThat(audit.paragraphs())
                .extracting(Accounted::paragraph, Accounted::status, Accounted::clauses)
                .containsExactly(
                        tuple("1", Status.NOTHING_TO_CHECK, List.of()),
                        tuple("1.1", Status.NOTHING_TO_CHECK, List.of()),
                        tuple("1.2", Status.NOTHING_TO_CHECK, List.of()),
                        tuple("2", Status.NOTHING_TO_CHECK, List.of()),
                        tuple("2.1", Status.ENCODED, List.of("wind")),
                        tuple("2.2", Status.ENCODED, List.of("exempt")),
                        tuple("2.2 (a)", Status.ENCODED, List.of("exempt")),
                        tuple("2.2 (b)", Status.ENCODED, List.of("exempt")),
                        tuple("2.2 (c)", Status.ENCODED, List.of("exempt")),
                        tuple("2.3", Status.ENCODED, List.of("limit")),
                        tuple("2.4", Status.NOT_ENCODED, List.of()));
    }

    @Test
    void anyOneChangedThresholdIsCaughtAtItsParagraph() throws IOException {
        Random random = new Random(51);
        List<MatchResult> thresholds =
                Pattern.compile("\\[([0-9.]+)]").matcher(MARKED).results().toList();
        assertThat(thresholds).hasSize(14);
        for (MatchResult threshold : thresholds) {
            String paragraph = paragraphAt(threshold.start());
            List<String> others = new ArrayList<>(List.of(String.valueOf(10 + random.nextInt(2000))));
            thresholds.stream()
                    .filter(other -> paragraphAt(other.start()).equals(paragraph))
                    .forEach(other -> others.add(other.group(1)));
            others.removeIf(threshold.group(1)::equals);
            for (String other : others) {
                String changed = MARKED.substring(0, threshold.start()) + other + MARKED.substring(threshold.end());
                JsonNode json =
                        new ObjectMapper().readTree(AuditJson.of(audit("horn", changed.replaceAll("[\\[\\]]", ""))));

                assertThat(json.get("faults").findValuesAsText("paragraph"))
                        .as("%s for %s in %s", other, threshold.group(1), paragraph)
                        .isNotEmpty()
                        .containsOnly(paragraph);
            }
        }
    }

    @Test
    void numbersThatChangePlacesBetweenCellsOrItemsAreCaught() {
        assertThat(audit("horn", TEXT.replace("92    90", "90    92")).faults())
                .extracting(Fault::message)
                .contains("92 (decibel) does not stand in 2.3 in a row of 1500, 92, 90");
        assertThat(audit(
                                "horn",
                                TEXT.replace("40 kW", "X")
                                        .replace("55 kW", "40 kW")
                                        .replace("X", "55 kW"))
                        .faults())
                .extracting(Fault::message)
                .contains("40 (power) does not stand in 2.2 (a)", "55 (power) does not stand in 2.2 (b)");
    }

    @Test
    void aCellIsFoundInItsOwnPlace() {
        Audit audit = audit("horn", TEXT);
        String table = audit.text().paragraph("2.3").orElseThrow().text();

        assertThat(audit.citations().get(2).rules().get(0).numbers())
                .filteredOn(number -> number.number().equals("92"))
                .extracting(number ->
                        number.figures().stream().map(figure -> figure.start()).toList())
                .containsExactly(List.of(table.indexOf("92")), List.of(table.lastIndexOf("92")));
    }

    @Test
    void neitherAHeadingsEntryNorAParagraphsRuleSwallowsANewDemand() {
        String more = TEXT.replace("2.   Honking", "1.3.   Horns shall be red.\n1.4.   Horns are old.\n2.   Honking")
                .replace("ambulance.", "ambulance;\n       (d)   if it is a hearse.");

        assertThat(audit("horn", more).unaccounted())
                .extracting(Excerpt::paragraph)
                .containsExactly("1.3", "2.2 (d)");
    }

    @Test
    void aGapFailsUntilItIsAcknowledgedAndALostParagraphFailsToo() {
        String gap = TEXT.replace("2.4.", "2.5.");

        assertThat(audit("horn", gap).remarks()).extracting(Fault::key).containsExactly("2.5");
        assertThat(audit("bare", gap).remarks()).extracting(Fault::key).doesNotContain("2.5");
        assertThat(audit("horn", TEXT.replaceAll("1\\.2\\..*\n", "")).remarks())
                .extracting(Fault::key)
                .containsExactly("1.2");
    }

    @Test
    void aRepeatedThresholdThatIsNotOnRecordIsAskedFor() {
        assertThat(audit("bare", TEXT).remarks())
                .singleElement()
                .extracting(Fault::message)
                .asString()
                .endsWith("\"2.1\": 4.5 6 4.5");
    }

    @Test
    void aDraftInheritsTheAccounts() {
        assertThat(audit("calm", TEXT.replace("4.5", "3.5")).isClean()).isTrue();
        assertThat(audit("calm", TEXT).isClean()).isFalse();
        assertThat(audit("calm", TEXT.replace("4.5", "3.5").replace("300", "200"))
                        .faults())
                .extracting(Fault::key)
                .containsExactly("2.4");
    }

    @Test
    void whatChangedSinceAnOlderCopyIsListedWithItsWordsAndClauses() {
        String older =
                TEXT.replace("is a breeze", "is a gale").replace("what honks", "what\n    honks") + "2.5.   Gone.\n";
        Audit audit = Auditor.since(catalogue, audit("horn", TEXT), read(older));

        assertThat(audit.changed())
                .extracting(Audit.Change::paragraph, Audit.Change::clauses)
                .containsExactly(tuple("2.1", List.of("wind")), tuple("2.5", List.of()));
        assertThat(AuditText.of(audit, true)).contains("[-gale-]{+breeze+}", "Clauses: wind", "[-Gone.-]");
    }

    @Test
    void aParagraphOrAParameterIsShownWithItsRulesAndTheUsersText(@TempDir Path folder) throws IOException {
        Rulebook rulebook = Rulebook.of(Checker.create());
        Path copy = Files.writeString(folder.resolve("copy.txt"), "6.2.2.4.   Words of the copy.\n");

        assertThat(rulebook.showText("6.2.2.4.", "r51-03-s9", copy))
                .containsSubsequence("| Words of the copy.", "petrol-bus (", "rule \"Petrol M3\"");
        assertThat(rulebook.showText("annex 3 3.1.2.1.1", null, null)).contains("rule \"Power-to-mass ratio\"");
        assertThat(rulebook.showText("cap", "r51-03-s9", null)).contains("rule \"Acceleration cap\"");
        assertThatThrownBy(() -> rulebook.showText("99.9", null, null)).hasMessageContaining("paragraph 99.9");
    }

    private static String paragraphAt(int position) {
        int start = MARKED.lastIndexOf("\n2.", position) + 1;
        return MARKED.substring(start, start + 3);
    }

    private static Audit audit(String edition, String text) {
        return Auditor.audit(catalogue, edition, read(text), true);
    }

    private static SourceText read(String text) {
        return SourceReader.read("horn.txt", text.getBytes(UTF_8), true);
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
