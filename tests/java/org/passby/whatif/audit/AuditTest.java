package org.passby.whatif.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.document.Documents;
import org.passby.edition.AmendmentFolder;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.model.Audit;
import org.passby.model.Audit.Excerpt;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.whatif.source.SourceReader;

/** Audits of an invented amendment on horns, whose texts are written for this test. */
class AuditTest {
    private static final String MANIFEST = """
            id: horn
            categories: [M1]
            status: proposal
            insert: [wind, level]
            nothing_to_check: {"2.1": Defines a term.}
            """;
    private static final String WIND = """
            rule "Wind" @clause("Annex 2, 1.1") @evidence("primary") @says("Too much wind.")
            when Conditions(windSpeedMs > 4.5B || airTemperatureC < 8)
            then insert(new Invalid("conditions", "Not on such a day."));
            end
            """;
    private static final String LEVEL = """
            rule "Level" @clause("Annex 2, 1.2") @evidence("primary") @says("The level of a horn.")
                @unstated("7: a ruling of this test")
            when Vehicle(maxLadenMassKg <= 3200, S : ratedSpeedRpm, seats > 7) List(size > 0) Series(count >= 3)
            then insert(new Quantity("n", round(0.6B * S, 1)));
            end
            """;
    private static final String ENGLISH = """
            Paragraph 2.1., amend to read:
            "2.1. A horn is what honks at 9 m/s."
            Annex 1,
            Paragraph 1.1., delete.
            Annex 2,
            Paragraphs 1.1. and 1.2., amend to read:
            "1. Honking
            1.1. Nobody honks in a wind above 4.5 m/s or below 8 °C. Gusts above 4.5 m/s count as in paragraph
            2.1. above.
            1.2. A car of up to 3,200 kg honks three times at 60 per cent of S, rounded to one decimal."
            """;
    private static final String RUSSIAN = """
            Пункт 2.1 изменить следующим образом:
            - «2.1 Гудком считают все, что гудит».
            ### Приложение 2
            «1. Гудение
            1.1 При ветре сильнее $4,5 \\text{ м/с}$ и холоднее $8^{\\circ}\\text{C}$ не гудят.
            1.2 Машина массой до $3\\,200$ кг гудит три раза при 60% от $S$, округленных до одной десятой».
            """;

    @TempDir
    private Path folder = Path.of("");

    @Test
    void rulesThatAgreeWithTheirTextAreCleanInBothLanguages() throws IOException {
        for (String text : List.of(ENGLISH, RUSSIAN, ENGLISH.replace("\n", "\r\n"))) {
            Audit audit = audit(text, WIND, LEVEL);

            assertThat(audit.faults()).isEmpty();
            assertThat(audit.unaccounted()).isEmpty();
            assertThat(AuditText.of(audit, false))
                    .containsSubsequence("Annex 2, 1.1", "|", "ok    wind", "6 numbers found in the text, 1 declared");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.5B   | 5.5B   | wind
            4.5B   | 9B     | wind
            4.5B   | 8B     | wind
            < 8    | < 4.5B | wind
            3200   | 3500   | level
            0.6B   | 0.65B  | level
            >= 3   | >= 4   | level
            S, 1)  | S, 2)  | level
            > 7    | > 6    | level
            """)
    void aNumberChangedInARuleFailsAtThatClause(String old, String changed, String clause) throws IOException {
        assertThat(audit(ENGLISH, WIND.replace(old, changed), LEVEL.replace(old, changed))
                        .faults())
                .extracting(Fault::key)
                .containsOnly(clause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.5 m/s         | 5.5 m/s         | wind
            Gusts above 4.5 | Gusts above 6.5 | wind
            8 °C            | 8 m/s           | wind
            3,200 kg        | 3,250 kg        | level
            three times     | four times      | level
            60 per cent     | 6 per cent      | level
            one decimal     | two decimals    | level
            """)
    void aNumberChangedInTheTextFailsAtThatClause(String old, String changed, String clause) throws IOException {
        assertThat(audit(ENGLISH.replace(old, changed), WIND, LEVEL).faults())
                .extracting(Fault::key)
                .containsOnly(clause);
    }

    @Test
    void theSameNumberingInAnotherAnnexDoesNotCount() throws IOException {
        Audit audit = audit(ENGLISH.replace("1.2. A car", "Annex 3\n1.2. A car"), WIND, LEVEL);

        assertThat(audit.faults()).extracting(Fault::message).containsExactly("the text has no paragraph Annex 2, 1.2");
        assertThat(audit.unaccounted()).extracting(Excerpt::paragraph).containsExactly("Annex 3, 1.2");
    }

    @Test
    void aParagraphThatNothingAccountsForFailsTheAudit() throws IOException {
        Audit audit = audit(ENGLISH + "Appendix 1\n4.2. Horns are red.\n", WIND, LEVEL);

        assertThat(audit.isClean()).isFalse();
        assertThat(audit.unaccounted()).containsExactly(new Excerpt("Annex 2, Appendix 1, 4.2", 12, "Horns are red."));
    }

    @Test
    void aNumberDeclaredToStandElsewhereIsLookedUpThere() throws IOException {
        String level = LEVEL.replace("7: a ruling of this test", "9: see 2.1").replace("> 7", "> 9");

        assertThat(audit(ENGLISH, WIND, level).faults()).isEmpty();
        assertThat(audit(ENGLISH.replace("9 m/s", "6 m/s"), WIND, level).faults())
                .extracting(Fault::message)
                .containsExactly("9 does not stand in 2.1");
    }

    @Test
    void aDeclarationNeedsAReason() throws IOException {
        assertThat(audit(ENGLISH, WIND, LEVEL.replace("7: a ruling of this test", "7"))
                        .faults())
                .extracting(Fault::key)
                .containsOnly("level");
    }

    @Test
    void whatIsNotTextOrNotTheAmendmentIsRefused() {
        assertThatThrownBy(() -> audit("{\\rtf1 1.1 Horns}", WIND, LEVEL))
                .hasMessageContaining("neither a PDF nor plain text");
        assertThatThrownBy(() -> audit("\0\0\0\1", WIND, LEVEL)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> audit("Milk, eggs, bread.", WIND, LEVEL))
                .hasMessageContaining("no numbered paragraph");
        assertThatThrownBy(() -> audit("Annex 5\n1.1. Lamps are white.", WIND, LEVEL))
                .hasMessageContaining("wrong document");
    }

    // An audit only reads the rules, so these are never compiled.
    private Audit audit(String text, String wind, String level) throws IOException {
        Path rules = Files.createDirectories(folder.resolve("drafts/horn"));
        Files.writeString(rules.resolve("wind.drl"), wind);
        Files.writeString(rules.resolve("level.drl"), level);
        Files.writeString(rules.resolveSibling("horn.yaml"), MANIFEST);
        Path drafts = folder.resolve("drafts");
        Catalogue catalogue = BuiltIn.load()
                .catalogue()
                .plus(AmendmentFolder.read(
                        BuiltIn.load().amendments(),
                        List.of(new AmendmentFolder(drafts, drafts, Path::toString, Documents::text))));
        return Auditor.audit(
                catalogue,
                "horn",
                SourceReader.read(Files.writeString(folder.resolve("horn.txt"), text), false),
                false);
    }
}
