package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.Reports;
import org.passby.facts.Verdict;
import org.passby.model.Assessment;
import org.passby.model.CheckOptions;
import org.passby.model.Report;

/** The short report names what could turn its verdict, and counts neither open items nor rulings. */
class TurningPointsTest {
    private static String text(Report report) {
        return Examples.flat(Reports.text(report));
    }

    @Test
    void namesWhatAVehicleCouldFailOnAndSumsUpTheConditionsOfItsTest() {
        assertThat(text(Examples.report("family-car")))
                .containsSubsequence("Still needed", "no_cycle_detection", "ASEP declaration", "On trust")
                .containsSubsequence("On trust", "void the test", "Instruments", "Site", "Caveats")
                .doesNotContain("meter_class", "more items", "ruling");
        assertThat(text(Examples.report("complete-car"))).doesNotContain("Still needed", "On trust");
    }

    @Test
    void namesAConditionThatIsTheOnlyOneOpen() {
        Report report = Examples.edited("winter-tyre", yaml -> yaml.replaceAll("wind_speed_ms: [\\d.]+,?", ""));
        assertThat(text(report)).containsSubsequence("On trust", "conditions.wind_speed_ms");
    }

    @ParameterizedTest
    @MethodSource("org.passby.report.Examples#names")
    void hidesNothingThatKeepsADossierFromPassing(String name) {
        Report report = Examples.CHECKER.check(
                Examples.report(name).dossier(), CheckOptions.defaults().withComplete(true));
        String text = text(report);
        for (Assessment finding : report.findings()) {
            if (finding.outstanding()) {
                assertThat(text).contains(finding.message());
            }
        }
        assertThat(text).startsWith(new Headline(report).verdict());
    }

    @Test
    void namesTheRulingsBehindAValueOnlyWhereItIsAStepFromTurning() {
        // The car's result is 67, and its limit 68.
        for (int shift : new int[] {0, -1, -2, -3}) {
            Report report = Examples.CHECKER.check(
                    Examples.report("family-car").dossier(),
                    CheckOptions.defaults().withShift("limit", BigDecimal.valueOf(shift)));
            assertThat(report.verdict()).isEqualTo(shift < -1 ? Verdict.NON_COMPLIANT : Verdict.COMPLIANT);
            assertThat(text(report).contains("“Partial power factor with two gears”"))
                    .isEqualTo(shift == -1 || shift == -2);
            // The background is too low to correct any reading.
            assertThat(text(report)).doesNotContain("corrected for background");
        }
    }

    @Test
    void givesInWordsARulingThatLeftOutARun() {
        assertThat(text(Examples.report("motorcycle"))).contains("The text gives the approach no tolerance");
    }

    @Test
    void namesTheUnconfirmedParagraphsBehindTheVerdictAndNoOthers() {
        Report report = Examples.report("motorcycle-05");
        // The stationary test is unconfirmed too, but has no limit.
        assertThat(report.unconfirmed()).anyMatch(rule -> rule.paragraph().startsWith("Annex 3, 2."));
        assertThat(text(report)).contains("No text confirms rules of Annex 7,").doesNotContain("Annex 3, 2.");
    }
}
