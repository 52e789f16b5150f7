package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.Checker;
import org.passby.Reports;
import org.passby.facts.Quantity;
import org.passby.facts.Text;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Step;
import org.passby.model.Trace;
import org.passby.page.TextPage;

/** The report that an engineer reads on the track. */
class TextReportTest {
    @Test
    void startsWithTheVerdictThenGivesGearsAndOmissions() {
        String text = Reports.text(Examples.report("family-car"));
        assertThat(text.lines().findFirst().orElseThrow())
                .matches("COMPLIANT: result \\d+ dB\\(A\\), limit 68 dB\\(A\\), margin .*");
        assertThat(text).containsSubsequence("Gears", "Not counted", "run 2:", "Results", "passby ");
    }

    @ParameterizedTest
    @MethodSource("org.passby.report.Examples#names")
    void fitsAScreen(String name) {
        List<String> lines = Reports.text(Examples.report(name)).lines().toList();
        boolean plainPass = lines.get(0).startsWith("COMPLIANT") && !name.equals("rd-asep");
        assertThat(lines).hasSizeLessThanOrEqualTo(plainPass ? 25 : 40);
        assertThat(lines.subList(1, lines.size())).allMatch(line -> line.length() <= TextPage.WIDTH);
    }

    @Test
    void aLevelIsNotShownAsIfItRoundedToAnotherResult() {
        Report car = Examples.report("family-car");
        Provision rule = car.findings().get(0).provision();
        Quantity level = new Quantity("L_urban", new BigDecimal("70.4962"));
        Step rounding = new Step(new Quantity("result", new BigDecimal("70")), rule, List.of(level), List.of());
        Report report = new Report(
                car.dossier(),
                car.edition(),
                car.verdict(),
                Map.of("L_urban", new BigDecimal("70.5"), "result", new BigDecimal("70")),
                car.findings(),
                List.of(),
                List.of(),
                List.of(),
                new Trace(List.of(rounding)),
                Report.Unused.NOTHING);
        assertThat(Reports.text(report)).contains("L_urban 70.496 dB(A)");
    }

    @Test
    void aSentenceKeepsTheDecimalsThatTellItsNumbersApart() {
        assertThat(Text.fill("{} dB, more than 0.5 dB", new BigDecimal("0.500012")))
                .isEqualTo("0.50001 dB, more than 0.5 dB");
        assertThat(Text.fill("{} is above {}", new BigDecimal("2.0000004"), 2)).isEqualTo("2.0000004 is above 2");
        assertThat(Text.fill("{} is below {}", new BigDecimal("1.23451"), new BigDecimal("1.23454")))
                .isEqualTo("1.23451 is below 1.23454");
        assertThat(Text.fill("{} is below 2", new BigDecimal("1.2345678"))).isEqualTo("1.2346 is below 2");
    }

    @Test
    void anUnfinishedTestSaysWhichRunToDriveNext() {
        String text =
                Reports.text(Examples.edited("family-car", yaml -> yaml.replaceAll(".*test: crs, gear: 4.*\n", "")));
        assertThat(text).startsWith("INCOMPLETE").containsPattern("Next +.*gear 4");
    }

    @Test
    void theAdviceOnAGearToTryDoesNotForgetTheGearBesideIt() {
        // Of gear 3's four runs at full throttle, the one with n_bb 2550 stays.
        Report car = Examples.edited("family-car", yaml -> yaml.replaceAll("(?m)^ +- \\{test:(?!.*2550).*\n", ""));
        assertThat(Examples.flat(Reports.text(car)))
                .contains("Drive gear 4", "gear 3 is used, it needs 3 more at full", "4 more at constant speed");
    }

    @Test
    void saysOnceWhatHoldsForBothSides() {
        assertThat(BothSides.merged(
                        List.of("gear 3, left: 2", "gear 3, right: 2", "gear 4, left: 1", "gear 4, right: 3")))
                .containsExactly("gear 3: 2", "gear 4, left: 1", "gear 4, right: 3");
    }

    @Test
    void listsEachAsepPointAndNamesTheWorst() {
        String text = Reports.text(Examples.report("asep-fail"));
        for (String point : List.of("2, P1", "2, P2", "2, P3", "3, P1", "3, P2", "3, P3", "3, P4")) {
            assertThat(text).containsPattern("gear " + point + " +[\\d.]+ +[\\d.]+ +\\+[\\d.]+ +dB\\(A\\) +pass");
        }
        // The mean of 83.1, 82.8 and 83.3 is 83.07.
        assertThat(text)
                .containsPattern("gear 2, P4 +83\\.(07|1) +[\\d.]+ +-[\\d.]+ +dB\\(A\\) +fail")
                .contains("Worst: gear 2, P4");
    }

    @Test
    void theFullTextLeavesNothingOut() {
        Report report = Examples.report("complete-car");
        String text = Examples.flat(Reports.fullText(report));
        assertThat(report.findings())
                .isNotEmpty()
                .allSatisfy(finding -> assertThat(text).contains(finding.message()));
        assertThat(report.rulings())
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(text).contains(Examples.flat(rule.ruling())));
        assertThat(text).contains(report.edition().digest());
    }

    @Test
    void everyFormatShowsTheReadersWarnings() {
        Report report = Examples.edited("family-car", yaml -> yaml.replace("length_m: 4.38", "length_m: 43.8"));
        assertThat(List.of(Reports.text(report), Reports.json(report), Reports.html(report)))
                .allSatisfy(text -> assertThat(text).contains("vehicle.length_m"));
        assertThat(Reports.textLine(report)).contains("1 warning");
    }

    @Test
    void aDraftIsNamedOnTheFirstLine(@TempDir Path folder) throws IOException {
        Path drafts = Files.createDirectory(folder.resolve("drafts"));
        Files.writeString(drafts.resolve("mine.yaml"), "id: mine\namends: r51-03-s8\nstatus: draft\n");
        Report report = Checker.builder()
                .amendments(drafts)
                .cache(folder.resolve("cache"))
                .build()
                .check(Examples.report("family-car").dossier(), "mine");
        for (String text : List.of(Reports.text(report), Reports.textLine(report), Reports.explain(report, "kP"))) {
            assertThat(text.lines().findFirst().orElseThrow()).contains("mine").containsIgnoringCase("draft");
        }
        assertThat(Reports.html(report)).containsSubsequence("DRAFT: mine", "<h1>");
    }
}
