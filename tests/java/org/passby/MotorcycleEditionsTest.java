package org.passby;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.RowOutcome;

/** What scenarios cannot say of the 04 and 05 series of Regulation No. 41. */
class MotorcycleEditionsTest {
    private static final Checker CHECKER = Checker.create();
    private static final Set<String> ATTESTED = Set.of(
            "3",
            "6",
            "6.2.3",
            "8.2",
            "Annex 3",
            "Annex 3, 1",
            "Annex 3, 1.3",
            "Annex 3, 1.3.3",
            "Annex 3, 1.3.3.2",
            "Annex 3, 1.3.3.3.1.3",
            "Annex 3, 1.4",
            "Annex 7");
    private static final String NUMBERED_AS_IN_03 = "motorcycle-(stationary-.*|silencer|production)|track-.*";

    // Renumbering keeps the tail of a number, so a new rule in a borrowed clause could make one up.
    @ParameterizedTest
    @ValueSource(strings = {"r41-04", "r41-05"})
    void noRuleCitesAParagraphThatNoSourceGives(String edition) {
        assertThat(CHECKER.edition(edition).provisions())
                .noneMatch(rule -> rule.evidence() == Evidence.PRIMARY)
                .filteredOn(rule -> !rule.clause().matches(NUMBERED_AS_IN_03))
                .extracting(Provision::paragraph)
                .isSubsetOf(ATTESTED);
    }

    @Test
    void theReportNamesTheModeThatDecided() {
        Report report = CHECKER.check(Dossiers.parse("scooter.yaml", """
                approval_date: 2019-05-01
                vehicle: {category: L3, propulsion: electric, rated_power_kw: 3, kerb_mass_kg: 90, max_speed_kmh: 70,
                          gearbox: single_ratio}
                pass_by:
                  test_mass_kg: 165
                  runs: [&a {mode: eco, test: wot, v_pp: 40, v_bb: 44, left: 70, right: 70}, *a, *a,
                         &b {mode: boost, test: wot, v_pp: 40, v_bb: 44, left: 75, right: 75}, *b, *b]
                """));

        assertThat(Reports.text(report).lines().findFirst().orElseThrow()).contains("result 74", "Mode boost");
        assertThat(Reports.html(report)).contains("mode eco, result");
    }

    @Test
    void theReportCountsFurtherRunsAndDrawsAsepOverTheSpeedAtTheMicrophones() {
        Report report = CHECKER.check(Dossiers.read(Path.of("examples/motorcycle-05.yaml")));

        assertThat(Reports.rows(report))
                .filteredOn(row -> row.list().equals("asep.runs"))
                .hasSize(9)
                .allMatch(RowOutcome::counted);
        assertThat(Reports.html(report)).contains("engine speed at PP′", ">anchor<", "Acceleration by gear");
    }
}
