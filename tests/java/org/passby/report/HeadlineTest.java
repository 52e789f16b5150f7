package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.passby.Dossiers;
import org.passby.Reports;
import org.passby.facts.Dossier;
import org.passby.facts.Margin;
import org.passby.facts.Status;
import org.passby.facts.Verdict;
import org.passby.model.Assessment;
import org.passby.model.CheckOptions;
import org.passby.model.Report;
import org.passby.model.Trace;

/** The first line tells what decided, from the findings alone. */
class HeadlineTest {
    private static final Report CAR = Examples.report("family-car");

    private static Assessment finding(String test, Status status, String message, @Nullable Margin margin) {
        return new Assessment(
                test, status, message, margin, false, CAR.findings().get(0).provision());
    }

    private static Assessment held(String test, Margin margin) {
        return finding(test, margin.spare().signum() < 0 ? Status.FAIL : Status.PASS, "Held.", margin);
    }

    private static Margin atMost(String subject, String value, String bound, String unit) {
        return Margin.atMost(subject, new BigDecimal(value), new BigDecimal(bound), unit);
    }

    private static Margin atLeast(String subject, String value, String bound, String unit) {
        return Margin.atLeast(subject, new BigDecimal(value), new BigDecimal(bound), unit);
    }

    private static Report report(Verdict verdict, Assessment... findings) {
        return new Report(
                CAR.dossier(),
                CAR.edition(),
                verdict,
                Map.of(),
                List.of(findings),
                List.of(),
                List.of(),
                List.of(),
                new Trace(List.of()),
                Report.Unused.NOTHING);
    }

    private static String line(Verdict verdict, Assessment... findings) {
        return new Headline(report(verdict, findings)).line();
    }

    @Test
    void everyFormatNamesTheAsepPointThatFailed() {
        Report report = Examples.report("asep-fail");
        // The mean of 83.1, 82.8 and 83.3 is 83.07.
        String line = Reports.text(report).lines().findFirst().orElseThrow();
        assertThat(line)
                .startsWith("NON-COMPLIANT: ASEP, gear 2, P4 = 83.07 dB(A), limit 80.")
                .contains("margin -2.");
        assertThat(List.of(Reports.textLine(report), Reports.json(report), Reports.explain(report, Reports.VERDICT)))
                .allSatisfy(text -> assertThat(text).contains(line));
        assertThat(Reports.html(report)).contains("<small>ASEP, gear 2, P4</small>\n<b>83.07</b>");
        assertThat(report.margin()).hasValue(BigDecimal.ZERO);
    }

    @Test
    void everyFormatSaysThatALevelIsDeclaredAndThatAShiftIsNotLaw() {
        Dossier dossier = Dossiers.parse("d.yaml", """
                approval_date: 2025-03-10
                vehicle: {category: M1, rated_power_kw: 110, mass_in_running_order_kg: 1400}
                declared: {level_db: 67}
                """);
        Report report = Examples.CHECKER.check(dossier, CheckOptions.defaults().withShift("limit", "1"));
        assertThat(List.of(
                        Reports.text(report).lines().findFirst().orElseThrow(),
                        Reports.textLine(report),
                        new Headline(report).bareLine(),
                        Reports.json(report),
                        Reports.html(report)))
                .allSatisfy(
                        text -> assertThat(text).contains("declared, and was not tested", "limit +1, this is not law"));
        assertThat(Reports.jsonLine(report))
                .contains("\"declared_level\":true,\"adjustments\":[{\"name\":\"limit\",\"shift\":\"1\"}]");
        assertThat(Reports.explain(report, "limit"))
                .startsWith("With limit +1, this is not law.")
                .contains("M1, PMR up to 120");
        assertThat(Reports.html(CAR)).doesNotContain("not law", "is declared, and");
    }

    @Test
    void aMinimumThatIsJustMetIsStillCalledOne() {
        Report report = report(Verdict.COMPLIANT, held("track", atLeast("depth", "0.400", "0.4", "mm")));
        assertThat(new Headline(report).line()).endsWith("0.4 mm, minimum 0.4 mm, margin 0 mm");
        assertThat(Reports.jsonLine(report)).contains("\"minimum\":true");
    }

    @Test
    void aFailureThatFurtherVehiclesOverruledDoesNotHeadAPass() {
        assertThat(new Headline(Examples.report("production")).line())
                .startsWith("COMPLIANT: Both further vehicles pass.")
                .doesNotContain("-1");
    }

    @Test
    void thatPassCountsNoFailingVehicleAndAllowsNone() {
        assertThat(Examples.report("production").findings())
                .filteredOn(finding -> finding.message().startsWith("Both further vehicles pass"))
                .singleElement()
                .extracting(
                        finding -> finding.margin().value(),
                        finding -> finding.margin().limit())
                .containsExactly(BigDecimal.ZERO, BigDecimal.ZERO);
    }

    @Test
    void aPassNamesTheLeastRoomOfMinimaAndMaxima() {
        assertThat(line(
                        Verdict.COMPLIANT,
                        held("horn", atMost("level at 2 m", "110", "118", "dB(A)")),
                        held("horn", atLeast("level at 7 m", "88.5", "87", "dB(A)"))))
                .isEqualTo("COMPLIANT: Horn, level at 7 m = 88.5 dB(A), minimum 87 dB(A), margin +1.5 dB(A)");
    }

    @Test
    void anUnknownTestGetsItsTableAndChartFromItsMargins() {
        Report report = report(
                Verdict.NON_COMPLIANT,
                held("horn", atLeast("at 7 m", "86", "87", "dB(A)")),
                held("horn", atMost("at 7 m", "86", "112", "dB(A)")),
                held("horn", atMost("at 2 m", "110", "118", "dB(A)")));
        assertThat(Examples.flat(Reports.text(report))).contains("2 of 3 values pass", "86 ≥ 87 -1 dB(A) fail");
        assertThat(Reports.charts(report))
                .singleElement()
                .satisfies(chart -> assertThat(chart.svg()).contains("Horn:", "at 2 m", "at 7 m", "minimum", "limit"));
    }

    @Test
    void differentUnitsAreComparedAsSharesOfTheirBounds() {
        // 100 of 4000 is 2.5 %, and 0.1 of 0.4 is 25 %.
        assertThat(line(
                        Verdict.COMPLIANT,
                        held("track", atLeast("depth", "0.5", "0.4", "mm")),
                        held("horn", atMost("pitch", "3900", "4000", "Hz"))))
                .contains("pitch");
    }

    @Test
    void decibelsAreComparedAsTheyStand() {
        assertThat(line(
                        Verdict.COMPLIANT,
                        held("pass_by", atMost("result", "67", "68", "dB(A)")),
                        held("asep", atMost("P1", "2.8", "3", "dB"))))
                .contains("P1");
    }

    @Test
    void resultsOfSeveralTestsAreNamedAndTheWorstFailureDecides() {
        assertThat(line(
                        Verdict.NON_COMPLIANT,
                        finding("silencer", Status.FAIL, "It is not marked.", null),
                        held("front", atMost("result", "71", "70", "dB(A)")),
                        held("rear", atMost("result", "73", "70", "dB(A)"))))
                .isEqualTo("NON-COMPLIANT: Rear, result = 73 dB(A), limit 70 dB(A), margin -3 dB(A)");
    }

    @Test
    void aValueThatPassedNeverHeadsAnotherVerdict() {
        Assessment passed = held("pass_by", atMost("result", "67", "68", "dB(A)"));
        assertThat(line(Verdict.NON_COMPLIANT, finding("silencer", Status.FAIL, "It is not marked.", null), passed))
                .isEqualTo("NON-COMPLIANT: It is not marked.");
        assertThat(line(Verdict.INVALID_TEST, finding("conditions", Status.INVALID, "It rained.", null), passed))
                .isEqualTo("INVALID TEST: It rained.");
        Assessment paper = new Assessment("site", Status.MISSING, "A paper.", null, true, passed.provision());
        assertThat(line(Verdict.INCOMPLETE, paper, finding("asep", Status.MISSING, "P4 is needed.", null), passed))
                .isEqualTo("INCOMPLETE: P4 is needed.");
    }

    @Test
    void aNarrowFailureKeepsTheDigitsThatShowIt() {
        Report report = report(Verdict.NON_COMPLIANT, held("asep", atMost("P1", "80.479012", "80.479", "dB")));
        assertThat(new Headline(report).line()).endsWith("80.47901 dB, limit 80.479 dB, margin -0.00001 dB");
        assertThat(Reports.jsonLine(report)).contains("\"value\":80.47901,\"limit\":80.479,\"margin\":-0.00001");
    }

    @Test
    void shownNumbersAlwaysAddUpAndKeepTheSign() {
        Random random = new Random(13);
        for (int i = 0; i < 5000; i++) {
            BigDecimal bound = BigDecimal.valueOf(random.nextInt(900_000), random.nextInt(7));
            BigDecimal value = bound.add(BigDecimal.valueOf(random.nextInt(201) - 100L, random.nextInt(35)));
            Margin margin = Margin.atMost("x", value, bound, "");
            ShownMargin shown = ShownMargin.of(margin);
            assertThat(shown.bound().subtract(shown.value())).isEqualByComparingTo(shown.spare());
            assertThat(shown.spare().signum()).isEqualTo(margin.spare().signum());
            assertThat(shown.value().subtract(value).abs()).isLessThanOrEqualTo(new BigDecimal("0.005"));
        }
    }
}
