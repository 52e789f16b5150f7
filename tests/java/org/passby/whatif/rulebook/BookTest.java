package org.passby.whatif.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Rulebook;
import org.passby.document.NaturalOrder;
import org.passby.edition.BuiltIn;
import org.passby.edition.RuleHeader;
import org.passby.facts.Category;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import org.passby.model.LawBook;
import org.passby.model.ParameterInfo;
import org.passby.model.Phrase;
import org.passby.model.Provision;
import org.passby.model.Step;

/** The law as it stands. */
class BookTest {
    private static final Checker CHECKER = Checker.create();
    private static final Rulebook RULEBOOK = Rulebook.of(CHECKER);

    private static final Set<String> ADVICE = BuiltIn.load().amendments().stream()
            .flatMap(amendment -> amendment.wordings().values().stream())
            .flatMap(wording -> wording.rules().stream())
            .filter(RuleHeader::advises)
            .map(RuleHeader::name)
            .collect(Collectors.toSet());

    @Test
    void anEditionsBookHasEveryRuleInParagraphOrderWithItsNumbers() {
        LawBook book = RULEBOOK.book("r51-03-s8", null);

        List<Provision> rules = book.entries().stream().map(LawBook.Entry::rule).toList();
        assertThat(rules).doesNotHaveDuplicates().isSubsetOf(book.edition().provisions());
        assertThat(book.edition().provisions())
                .filteredOn(rule -> !rules.contains(rule))
                .extracting(Provision::rule)
                .contains("Gear to try next", "Loading advice")
                .allMatch(ADVICE::contains);
        assertThat(book.entries())
                .extracting(entry -> ReadingOrder.paragraphOf(entry.rule()))
                .isSortedAccordingTo(NaturalOrder::compare);
        assertThat(Rulebook.bookText(book))
                .contains("cap = 2.0 m/s²", "0.63")
                .containsPattern("M1, PMR up to 120 +72 +70 +68");
        assertThat(Rulebook.bookHtml(book)).containsSubsequence("M1, PMR up to 120", ">72<", ">70<", ">68<");
    }

    @Test
    void formulasAndConditionsAreWrittenOutWithTheParametersValues() {
        LawBook book = RULEBOOK.book("r51-03-s8", Category.N1);

        assertThat(logicOf(book, "Target acceleration").formulas())
                .map(Phrase::toString)
                .containsExactly("a_urban = 0.63 × log₁₀(PMR) − 0.09, rounded to the precision of a_urban");
        assertThat(logicOf(book, "N1 with a high payload").conditions())
                .map(Phrase::toString)
                .anyMatch(condition -> condition.contains("payload ≥ 850 kg"))
                .contains("PMR_laden ≤ 40 kW/t");
        assertThat(Rulebook.bookText(book))
                .doesNotContainPattern("\\dB\\b|==|!=|&&|\\bnull\\b|\\bnew [A-Z]|limit\\.\\d")
                .containsSubsequence("Contents", "Annex 3, 3.1.2.1.4.1", "Main text");
    }

    @Test
    void aSentenceIsNeverPartedFromTheOneThatItRefersTo() {
        String text = Rulebook.bookText(RULEBOOK.book("r51-03-s8", Category.N1)).replaceAll("\\s+", " ");

        assertThat(text)
                .containsPattern("follows this one of 6\\.2\\.3: [^.]+exemption[^.]+\\. - Every other vehicle")
                .containsSubsequence("Main text", " 6.2.3 asep-scope ", " asep-n1-exemption ", " asep-claims ");
    }

    @Test
    void eachRowMarksThePhaseOfItsOwnCategory() {
        // N2 reached phase 2 only in July 2022, two years after the others.
        List<LawBook.Row> rows = RULEBOOK.book(LocalDate.of(2021, 3, 1), null).entries().stream()
                .filter(entry -> entry.rule().clause().equals("limit-table"))
                .flatMap(entry -> entry.tables().stream())
                .flatMap(table -> table.rows().stream())
                .toList();

        assertThat(rows)
                .hasSize(18)
                .allMatch(row -> row.inForce() == (row.label().toString().startsWith("N2") ? 0 : 1));
    }

    @ParameterizedTest
    @CsvSource({
        "r51-03-s8, limit-table, r51-03, r51-03",
        "r51-03-s8, acceleration-cap, r51-03, r51-02-s4",
        "r51-03-s8, asep-slope, r51-03, r51-asep-2011",
        "r51-03-s8, cold-test, r51-03-s3, r51-03-s3",
        "r51-03-s8, air-limit, r51-02, r51-02",
        "r51-asep-2011, acceleration-cap, r51-asep-2011, r51-asep-2011"
    })
    void aClauseIsCreditedToTheAmendmentThatMadeItLaw(
            String edition, String clause, String changedBy, String wordingOf) {
        ClauseIndex index = new ClauseIndex(BuiltIn.load().catalogue());

        assertThat(index.lastChange(edition, clause).id()).isEqualTo(changedBy);
        assertThat(index.clause(edition, clause).writtenBy()).isEqualTo(wordingOf);
    }

    @Test
    void aDayChoosesTheEditionAndNamesThePhase() {
        LawBook book = RULEBOOK.book(LocalDate.of(2021, 3, 1), null);

        assertThat(book.edition().id()).isEqualTo("r51-03-s6");
        assertThat(book.notes()).anyMatch(note -> note.contains("phase 1 applies to N2."));
        assertThat(RULEBOOK.book(LocalDate.of(2010, 3, 1), Category.L3)
                        .edition()
                        .id())
                .isEqualTo("r41-03");
        assertThatThrownBy(() -> RULEBOOK.book(LocalDate.of(1950, 1, 1), null))
                .hasMessageContaining("no encoded edition was in force");
        assertThatThrownBy(() -> RULEBOOK.book("r51-03", Category.L3))
                .hasMessageContaining("does not cover category L3");
    }

    @Test
    void aCategorysBookLeavesOutOtherVehiclesRulesAndRows() {
        LawBook lorries = RULEBOOK.book("r51-03-s8", Category.N3);
        LawBook cars = RULEBOOK.book("r51-03-s8", Category.M1);

        assertThat(Rulebook.bookText(lorries))
                .contains("N3, power above 250 kW")
                .doesNotContain("M1, PMR", "small-van", "petrol-bus");
        // An M1 that is derived from an N1 can claim that row.
        assertThat(Rulebook.bookText(cars))
                .contains("M1, sports car", "N1, laden mass above 2500 kg")
                .doesNotContain("N3, power");
        assertThat(rulesOf(cars, "heavy-targets")).isLessThan(rulesOf(lorries, "heavy-targets"));
    }

    @Test
    void everyRuleThatFiresForAVehicleIsInItsCategorysBook() {
        Map<List<Object>, Set<Provision>> books = new HashMap<>();
        try (Stream<BatchEntry> examples = Dossiers.batch(Stream.of(
                        "fleet.jsonl",
                        "asep-fail.yaml",
                        "complete-car.yaml",
                        "production.yaml",
                        "method-a-car.yaml",
                        "motorcycle.yaml")
                .map(name -> Path.of("examples", name))
                .toList())) {
            examples.map(entry -> CHECKER.check(
                            entry.dossier(),
                            CheckOptions.defaults()
                                    .withDate(entry.file().endsWith(".jsonl") ? LocalDate.of(2025, 1, 1) : null)))
                    .forEach(report -> {
                        Set<Provision> stating = RULEBOOK
                                .parameters(report.edition().id())
                                .stream()
                                .map(ParameterInfo::provision)
                                .collect(Collectors.toSet());
                        Category category = Objects.requireNonNull(
                                        report.dossier().vehicle())
                                .category();
                        Set<Provision> book = books.computeIfAbsent(
                                List.of(report.edition().id(), category),
                                unused -> RULEBOOK.book(report.edition().id(), category).entries().stream()
                                        .map(LawBook.Entry::rule)
                                        .collect(Collectors.toSet()));
                        assertThat(report.trace().steps())
                                .extracting(Step::provision)
                                .filteredOn(rule -> !stating.contains(rule) && !ADVICE.contains(rule.rule()))
                                .isSubsetOf(book);
                    });
        }
        assertThat(books).hasSizeGreaterThan(6);
    }

    private static LawBook.Logic logicOf(LawBook book, String rule) {
        return book.entries().stream()
                .filter(entry -> entry.rule().rule().equals(rule))
                .findFirst()
                .orElseThrow()
                .logic();
    }

    private static long rulesOf(LawBook book, String clause) {
        return book.entries().stream()
                .filter(entry -> entry.rule().clause().equals(clause))
                .count();
    }
}
