package org.passby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.facts.Dossier;
import org.passby.facts.Table;
import org.passby.facts.Verdict;
import org.passby.facts.law.TableFaults;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.ParameterInfo;
import org.passby.model.Report;

/** Parameters and tables change with no compiling. The family car is an M1 of the first row, approved on 2025-03-10. */
class ParametersTest {
    private static final Checker CHECKER = Checker.create();
    private static final Dossier CAR = Dossiers.read(Path.of("examples/family-car.yaml"));

    @ParameterizedTest
    @CsvSource({
        "shift, limit, -2, 66",
        "shift, limit, +0.5, 68.5",
        "set, limit.1.3, 60, 60",
        "set, limit.1.2, 60, 68",
        "shift, limit.1.3, 3, 71",
        "set, phase_3_from, 2025-03-11, 70",
        "set, phase_3_from, 2025-03-10, 68",
        "shift, phase_3_from, 252, 68",
        "shift, phase_3_from, 253, 70"
    })
    void aChangeMovesTheLimit(String how, String name, String value, BigDecimal limit) {
        Report report = CHECKER.check(CAR, options(how, name, value));

        assertThat(report.number("limit").orElseThrow()).isEqualByComparingTo(limit);
        assertThat(report.adjustments()).hasSize(1);
        assertThat(CHECKER.check(CAR).number("limit").orElseThrow()).isEqualByComparingTo("68");
    }

    @Test
    void aHigherCapAdmitsTheGearThatADraftWithThatCapAdmits() {
        Dossier sportsCar = Dossiers.read(Path.of("examples/sports-car.yaml"));

        Report report = CHECKER.check(sportsCar, CheckOptions.defaults().withSet("cap", new BigDecimal("2.5")));

        assertThat(report.results()).containsEntry("gears", List.of(3));
        assertThat(report.verdict()).isEqualTo(Verdict.NON_COMPLIANT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set   | Cap          | 2          | did you mean cap?
            shift | limits       | 1          | did you mean limit?
            set   | cap.1        | 2          | no parameter or table of this name
            set   | limit        | 70         | it is a table
            set   | limit.19.1   | 70         | from limit.1.1 to limit.18.3
            set   | cap          | 2,5        | expected a number
            set   | cap          | 1e999999   | expected a number
            set   | phase_3_from | 2025-13-01 | expected a date
            shift | phase_3_from | 0.5        | whole number of days
            """)
    void aChangeThatCannotBeMeantIsRefused(String how, String name, String value, String message) {
        CheckOptions options = options(how, name, value);

        assertThatThrownBy(() -> CHECKER.check(CAR, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, message);
    }

    @Test
    void aPhaseThatDoesNotExistIsRefused() {
        assertThatThrownBy(
                        () -> Checker.create().validate(CheckOptions.defaults().withPhase(9)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("expected 1 to 3");
    }

    @Test
    void everyEditionHasALimitTableAndNoTableHasAGapOrAnOverlap() {
        for (EditionInfo edition : CHECKER.editions()) {
            List<ParameterInfo> parameters = Rulebook.of(CHECKER).parameters(edition.id());
            assertThat(parameters).extracting(ParameterInfo::name).contains("limit");
            for (ParameterInfo parameter : parameters) {
                if (parameter.value() instanceof Table table) {
                    assertThat(TableFaults.of(table))
                            .as("%s in %s", table.name(), edition.id())
                            .isEmpty();
                }
            }
        }
    }

    private static CheckOptions options(String how, String name, String value) {
        return how.equals("set")
                ? CheckOptions.defaults().withSet(name, value)
                : CheckOptions.defaults().withShift(name, value);
    }
}
