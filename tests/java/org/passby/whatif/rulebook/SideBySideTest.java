package org.passby.whatif.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Rulebook;
import org.passby.SourceCopy;
import org.passby.model.BadInputException;
import org.passby.model.LawBook;

/** An invented regulation on bells, beside its rules. */
class SideBySideTest {
    private static final String TEXT = """
            1.   Bells
            1.1.   A bell is <script src=x> what rings.
            1.2.   No bell is tried in a wind above 4.5 m/s.
            1.3.   A van is exempt:
                   (a)   if it weighs up to 1.2 t;
                   (b)   if it is red.
            1.4.   The level shall not exceed:
                   M ≤ 1500 kg    92    90
                   M > 1500 kg    94    92
            1.5.   A bell shall last for 300 days.
            1.6.   A bell shall be round.
            """;
    private static final String MANIFEST = """
            id: bell
            categories: [M1, N1]
            status: draft
            insert: [bell]
            nothing_to_check: {"1.1": A definition.}
            not_encoded: {"1.5": Durability.}
            """;
    private static final String RULES = """
            @evidence("primary")
            rule "Most wind" @clause("1.2") @says("The wind has a bound.")
            when then insert(parameter("most_wind", 4.5B, "m/s"));
            end
            rule "Wind" @clause("1.2") @says("More spoils the test.")
            when Conditions(wind : windSpeedMs != null) Quantity(name == "most_wind", value < wind)
            then insert(new Invalid("conditions", "A wind of {} is too much.", wind));
            end
            rule "Light" @clause("1.3 (a)") @says("A light van is exempt.")
            when Vehicle(category == N1, maxLadenMassKg <= 1200) then insert(new Premise("exempt"));
            end
            rule "Limits" @clause("1.4") @says("The limits.")
            when
            then
                Criterion laden = where("vehicle.max_laden_mass_kg");
                insert(table("bell", "dB(A)", across("step", 1, 2),
                    row(laden.atMost(1500), 92, 90),
                    row(laden.above(1500), 94, 92)));
            end
            """;

    private static Rulebook rulebook = Rulebook.of(Checker.create());

    @BeforeAll
    static void draft(@TempDir Path drafts) throws IOException {
        Files.writeString(drafts.resolve("bell.yaml"), MANIFEST);
        Files.writeString(Files.createDirectory(drafts.resolve("bell")).resolve("bell.drl"), RULES);
        rulebook = Rulebook.of(Checker.builder().amendments(drafts).build());
    }

    @Test
    void numbersThatAgreeAreMarkedInBoth() {
        assertThat(Rulebook.bookText(beside(TEXT)))
                .containsSubsequence(
                        "| No bell is tried in a wind above [4.5] m/s.",
                        "most_wind = [4.5] m/s",
                        "if wind speed > [4.5] m/s",
                        "(a) if it weighs up to [1.2] t",
                        "if category = N1 and max laden mass ≤ [1200] kg",
                        "then “exempt”")
                .containsPattern("M > \\[1500] kg +\\[94] +\\[92]")
                .doesNotContain("Disagree");
    }

    @Test
    void aChangedNumberIsMarkedInBothAndWhereverItIsRead() {
        assertThat(Rulebook.bookText(beside(TEXT.replace("4.5", "5.5"))))
                .containsPattern("Disagreeing +1.2\n")
                .containsSubsequence("above [!5.5!] m/s", "most_wind = [!4.5!] m/s", "wind speed > [!4.5!] m/s");
    }

    @Test
    void aCellIsNotMarkedForTheSameNumberInAnotherRow() {
        assertThat(Rulebook.bookText(beside(TEXT.replace("94    92", "94    93"))))
                .containsPattern("up to \\[1500].* +\\[92] +\\[90]")
                .containsPattern("above .*1500.* +\\[!92!]");
    }

    @Test
    void whatHasNoRuleSaysSo() {
        assertThat(Rulebook.bookText(beside(TEXT)))
                .containsPattern("Unaccounted +1.3; 1.6\n")
                .containsSubsequence(
                        "what rings.",
                        "No rule: nothing to check. A definition.",
                        "if it is red.",
                        "No rule, and nothing accounts for it.",
                        "300 days.",
                        "No rule: not encoded. Durability.",
                        "shall be round.",
                        "No rule, and nothing accounts for it.");
    }

    @Test
    void thePageKeepsTheCopyAsTextAndItsTableAsATable() {
        assertThat(Rulebook.bookHtml(beside(TEXT)))
                .contains("&lt;script src=x&gt;", "<table class=\"quoted\">", "id=\"p-1.5\" class=\"passage open\"")
                .contains("href=\"#p-1.2\"", "type=\"search\"", "<mark class=\"agrees\">4.5</mark>")
                .containsOnlyOnce("<script>");
    }

    @Test
    void anotherDocumentIsRefused() {
        assertThatThrownBy(() -> beside("7.   Horns\n7.1.   A horn honks.\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("wrong document");
    }

    private static LawBook beside(String text) {
        return rulebook.beside(rulebook.book("bell", null), SourceCopy.of("bell.txt", text.getBytes(UTF_8)));
    }
}
