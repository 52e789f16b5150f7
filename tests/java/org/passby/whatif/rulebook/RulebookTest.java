package org.passby.whatif.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.passby.Checker;
import org.passby.Rulebook;
import org.passby.document.NaturalOrder;
import org.passby.model.BadInputException;
import org.passby.model.ClauseChange;
import org.passby.model.ClauseInfo;
import org.passby.model.Passage;
import org.passby.model.Passage.Kind;

/** Listing, showing and diffing clauses. */
class RulebookTest {
    private static final Checker CHECKER = Checker.create();
    private static final Rulebook RULEBOOK = Rulebook.of(CHECKER);

    @Test
    void theHistoryOfTheCapHasEachWordingOnce() {
        assertThat(RULEBOOK.history("acceleration-cap"))
                .extracting(change -> change.edition() + " " + change.kind() + " " + change.paragraph())
                .containsExactly(
                        "r51-02-s4 INSERTED Annex 10, 3.1.2.1.4.1",
                        "r51-asep-2011 REPLACED Annex 3, 3.1.2.1.4.1",
                        "r51-03 REPLACED Annex 3, 3.1.2.1.4.1",
                        "eu-540-2014 REPLACED Annex II, 4.1.2.1.4.1");
        assertThat(RULEBOOK.historyText("acceleration-cap")).containsSubsequence("2.0B", "3.0B", "2.0B");
    }

    @Test
    void aWordingThatAProposalBorrowsIsCreditedToTheEditionThatWroteIt() {
        assertThat(RULEBOOK.history("limit-table").get(0).edition()).isEqualTo("r51-03");
        assertThat(RULEBOOK.diff("r51-02-s4", "r51-03-s8"))
                .extracting(change -> change.clause() + " " + change.edition())
                .contains("limit-table r51-03", "phase r51-03", "asep-slope r51-asep-2011");
    }

    @Test
    void aDiffMarksTheChangedWordAndShowsNothingUnchanged() {
        String text = RULEBOOK.diffText("r51-02-s4", "r51-asep-2011");

        assertThat(text)
                .contains(
                        "insert(parameter(\"cap\", [-2.0B-]{+3.0B+}, \"m/s²\"));",
                        "(was Annex 10, 2.1): renumbered weather");
        assertThat(RULEBOOK.diff("r51-03-s7", "r51-03-s8"))
                .extracting(ClauseChange::clause)
                .contains("louder-cruising")
                .doesNotContain("acceleration-cap", "weather");
        assertThat(RULEBOOK.diff("r51-03", "r51-03")).isEmpty();
    }

    @Test
    void aDiffIsInParagraphOrderAndNamesTheAmendmentBehindEachChange() {
        List<ClauseChange> changes = RULEBOOK.diff("r51-03", "r51-03-s8");

        assertThat(changes).extracting(ClauseChange::paragraph).isSortedAccordingTo(NaturalOrder::compare);
        assertThat(changes)
                .extracting(change -> change.clause() + " " + change.kind() + " " + change.source())
                .contains("cold-test INSERTED ECE/TRANS/WP.29/2018/7");
        assertThat(RULEBOOK.diff("r51-03-s8", "r51-03"))
                .extracting(change -> change.clause() + " " + change.kind() + " " + change.edition())
                .contains("cold-test DELETED r51-03-s3");
    }

    @Test
    void thePassagesOfEveryChangeMakeUpBothFiles() {
        for (ClauseChange change : RULEBOOK.diff("r51-02-s4", "r51-03-s8")) {
            assertThat(without(Kind.ADDED, change)).isEqualTo(textOf(change.before()));
            assertThat(without(Kind.REMOVED, change)).isEqualTo(textOf(change.after()));
        }
    }

    @Test
    void aDiffShowsNoChangeOfANumberThatOnlyAnOlderFileCites() {
        ClauseChange cap = RULEBOOK.diff("r51-asep-2011", "r51-03").stream()
                .filter(change -> change.clause().equals("acceleration-cap"))
                .findFirst()
                .orElseThrow();

        assertThat(cap.words().stream().filter(passage -> passage.kind() != Kind.KEPT))
                .extracting(Passage::text)
                .containsExactly("3.0B", "2.0B");
    }

    @Test
    void aMisspeltClauseIsRefusedWithTheNearest() {
        assertThatThrownBy(() -> RULEBOOK.history("aceleration-cap"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("did you mean acceleration-cap?");
        assertThatThrownBy(() -> RULEBOOK.clause("r51-03", "cold-test")).hasMessageContaining("r51-03 has no clause");
    }

    private static String textOf(@Nullable ClauseInfo clause) {
        return clause == null ? "" : clause.text().replaceAll("\\s*@(evidence|unstated)\\(\"[^\"]*\"\\)", "");
    }

    private static String without(Kind kind, ClauseChange change) {
        return change.words().stream()
                .filter(passage -> passage.kind() != kind)
                .map(Passage::text)
                .collect(Collectors.joining());
    }
}
