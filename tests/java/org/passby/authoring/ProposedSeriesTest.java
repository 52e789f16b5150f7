package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.Report;

/** A draft with dates and a fourth phase, and the bounds of a table as parameters. */
class ProposedSeriesTest {
    private static final Checker CHECKER =
            Checker.builder().amendments(Path.of("examples/drafts")).build();
    private static final CheckOptions ADOPTED = CheckOptions.defaults().withAdopted("r51-04");
    private static final Dossier MINIBUS = Dossiers.parse("minibus.yaml", """
            approval_date: 2025-03-01
            vehicle: {category: M2, rated_power_kw: 120, max_laden_mass_kg: 4000}
            declared: {level_db: 72}
            """);

    @ParameterizedTest
    @CsvSource(textBlock = """
            2028-06-30,           , r51-03-s9, 68
            2028-07-01,           , r51-04,    68
            2029-06-30,           , r51-04,    68
            2029-07-01,           , r51-04,    67
            2031-06-30, 2025-03-01, r51-03-s9, 68
            2031-07-01, 2025-03-01, r51-04,    68
            """)
    void datesChooseAnAdoptedDraftAndItsPhase(String approved, String first, String edition, BigDecimal limit) {
        Report report = CHECKER.check(car(approved, first), ADOPTED);

        assertThat(report.edition().id()).isEqualTo(edition);
        assertThat(report.number("limit")).contains(limit);
        assertThat(report.notes()).anyMatch(note -> note.contains("not law"));
    }

    @Test
    void noDateChoosesADraftThatIsNotAdopted() {
        assertThat(CHECKER.check(car("2030-01-01", null)).edition().id()).isEqualTo("r51-03-s9");
        assertThatThrownBy(() -> CHECKER.validate(CheckOptions.defaults().withAdopted("cap-2.5")))
                .hasMessageContaining("in_force");
    }

    @Test
    void theTableSaysWhichPhasesThereAre() {
        CheckOptions fourth =
                CheckOptions.defaults().withDate(LocalDate.of(2025, 1, 1)).withPhase(4);

        assertThat(CHECKER.check(car("2025-01-01", null), fourth.withEdition("r51-04"))
                        .number("limit"))
                .contains(new BigDecimal(67));
        assertThatThrownBy(() -> CHECKER.check(car("2025-01-01", null), fourth))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("expected 1 to 3");
    }

    @Test
    void aReportSaysWhichOfTwoEqualFiguresMoved() {
        CheckOptions split = CheckOptions.defaults().withSet("m2_split", "4250");
        Report one = CHECKER.check(MINIBUS, split);
        Report both = CHECKER.check(MINIBUS, split.withSet("limit.6.max_laden_mass_kg", "4250"));

        assertThat(one.number("limit")).contains(new BigDecimal(72));
        assertThat(one.notes()).contains("m2_split has moved to 4250 kg, but limit.6.max_laden_mass_kg stays at 3500.");
        assertThat(both.number("limit")).contains(new BigDecimal(71));
        assertThat(both.notes()).noneMatch(note -> note.contains("has moved"));
    }

    @Test
    void aBoundMayNotPassAnother() {
        assertThatThrownBy(() ->
                        CHECKER.check(MINIBUS, CheckOptions.defaults().withSet("limit.6.max_laden_mass_kg", "2000")))
                .hasMessageContaining("covers nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set: {cop: 2.5}       | has no parameter or table cop
            set: {cap: high}      | expected a number
            set: {limit.99.1: 70} | the table's cells run from
            """)
    void aChangeThatCannotBeMadeIsRefusedWithItsManifest(String change, String message, @TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("mine.yaml", "id: mine\namends: r51-03\n" + change);

        assertThatThrownBy(drafts::checker).hasMessageContainingAll("mine.yaml", message);
    }

    private static Dossier car(String approved, String first) {
        return Dossiers.parse("car.yaml", """
                approval_date: %s
                first_approval_date: %s
                vehicle: {category: M1, rated_power_kw: 110, mass_in_running_order_kg: 1490}
                declared: {level_db: 68}
                """.formatted(approved, first));
    }
}
