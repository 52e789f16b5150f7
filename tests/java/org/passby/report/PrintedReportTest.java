package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Dossiers;
import org.passby.Reports;
import org.passby.Templates;
import org.passby.model.PageContent;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.page.HtmlWriter;

/** What reaches paper. */
class PrintedReportTest {
    private static final Report CAR = Examples.report("complete-car");

    private static String sheets(Report report, PageContent content) {
        return HtmlWriter.part(Reports.page(report, content).body()).replaceAll("<span class=\"hint\">.*?</span>", "");
    }

    /** The words of the report itself, without its markup and what is folded. */
    private static String printed(Report report) {
        String html = sheets(report, PageContent.REPORT);
        return Examples.flat(html.substring(0, html.indexOf("<details"))
                .replace("</td>", " ")
                .replaceAll("<[^>]*>", ""));
    }

    @Test
    void aCarWithEveryTestTakesThreePages(@TempDir Path folder) throws IOException, InterruptedException {
        Path page = Files.writeString(folder.resolve("car.html"), Reports.html(CAR));
        Path pdf = folder.resolve("car.pdf");
        ProcessBuilder print = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--print-to-pdf=" + pdf,
                        page.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        Process chromium;
        try {
            chromium = print.start();
        } catch (IOException absent) {
            chromium = abort("chromium is not on the PATH");
        }
        try {
            assertThat(chromium.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            chromium.destroy();
        }
        assertThat(Pattern.compile("/Type /Page\\b")
                        .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                        .results()
                        .count())
                .isBetween(2L, 3L);
    }

    @Test
    void keysGiveWayToWords() {
        assertThat(printed(CAR)).contains("full throttle", "Urban level").doesNotContain("_");
        Report narrow = Examples.edited("track", yaml -> yaml.replaceAll("width_m: [\\d.]+", "width_m: 2.5"));
        assertThat(Reports.text(narrow)).contains("width_m");
        assertThat(printed(narrow)).doesNotContain("width_m");
        Report gap = Examples.edited("family-car", yaml -> yaml.replaceAll(".*length_m.*\n", ""));
        assertThat(Reports.text(gap)).contains("length_m");
        assertThat(printed(gap)).contains("Overall length").doesNotContain("_");
    }

    @ParameterizedTest
    @ValueSource(strings = {"family-car", "truck", "motorcycle-05", "winter-tyre", "eu-car"})
    void namesWhoseItIsHoweverTheDetailsAreSpeltAndEndsInALineToSign(String example) {
        Report report = Examples.edited(example, yaml -> yaml + """
                details:
                  Make: Aster
                  type: A-1
                  MANUFACTURER: Aster Works
                  Technical service: North Track
                  report-number: NT-7
                  Witness: B. Moss
                """);
        assertThat(printed(report))
                .containsSubsequence(
                        "Make Aster",
                        "Type A-1",
                        "Manufacturer Aster Works",
                        "Technical service North Track",
                        "Report number NT-7",
                        "COMPLIANT",
                        "Witness B. Moss",
                        "Signature")
                .containsOnlyOnce("North Track");
    }

    @ParameterizedTest
    @MethodSource("org.passby.report.Examples#names")
    void noKeyClauseOrMapReachesAnySheet(String example) {
        Report report = Examples.report(example);
        String words = sheets(report, PageContent.EVERYTHING).replaceAll("<[^>]*>", " ");
        assertThat(words)
                .doesNotContain("_", "{", "--")
                .doesNotContainPattern("\\(\\d+: ")
                .contains("SIMULATED");
        // Two words with a hyphen may be plain English.
        assertThat(report.restsOn())
                .map(Provision::clause)
                .filteredOn(id -> id.matches(".*-.*-.*"))
                .noneMatch(words::contains);
    }

    @Test
    void everyTemplateSaysThatItIsSimulatedUntilItsLineGoes() {
        for (Templates.Kind kind : Templates.kinds()) {
            if (kind.fileName().endsWith(".yaml")) {
                String yaml = new String(Templates.bytes(kind.name()), StandardCharsets.UTF_8);
                assertThat(Dossiers.parse(kind.fileName(), yaml).simulated())
                        .as(kind.name())
                        .isTrue();
            }
        }
        assertThat(sheets(CAR, PageContent.FORMS)).contains("SIMULATED");
        Report measured = Examples.edited("family-car", yaml -> yaml.replace("simulated: true\n", ""));
        assertThat(printed(measured) + Reports.text(measured)).doesNotContainIgnoringCase("simulated");
    }

    @Test
    void aTableOfResultsNamesItsGearsAndARemarkIsNoGap() {
        assertThat(printed(CAR))
                .containsPattern("gear 2: [\\d.]+, gear 3: ")
                .containsSubsequence("Remarks", "pass covers")
                .doesNotContain("Not assessed");
    }

    @Test
    void aFormShowsAWholeReadingWithTheDecimalsOfTheOthers() {
        assertThat(sheets(Examples.report("winter-tyre"), PageContent.FORMS)).contains("12.0 °C", "left 74.0 dB(A)");
    }

    @Test
    void theCardTellsOfAnEditionThatTheDateHasOvertaken() {
        Report named = Examples.edited("family-car", yaml -> yaml + "edition: r51-03-s3\n");
        Report asked = Examples.CHECKER.check(CAR.dossier(), "r51-03-s3");
        assertThat(sheets(named, PageContent.FORMS)).contains("calls for r51-03-s9");
        String paper = sheets(named, PageContent.REPORT).split("<details", 2)[0];
        for (String page : List.of(Reports.screen(named), paper, Reports.screen(asked))) {
            assertThat(page)
                    .containsSubsequence("class=\"verdict", "calls for r51-03-s9", "class=\"summary")
                    .containsOnlyOnce("calls for r51-03-s9");
        }
    }

    @Test
    void theAnnexAndTheFormsPrintOnRequest() {
        assertThat(Reports.html(CAR)).contains("fold\">", "Calculation").doesNotContain("fold\" open");
        assertThat(Reports.html(CAR, PageContent.EVERYTHING))
                .contains("fold\" open")
                .doesNotContain("fold\">");
    }

    @Test
    void theFormsStandAloneAndEachNamesTheVehicle() {
        String[] sheets = sheets(CAR, PageContent.FORMS).split("</article>\\s*");
        assertThat(sheets)
                .hasSize(2)
                .allSatisfy(sheet -> assertThat(sheet)
                        .containsSubsequence(
                                "\"running\"", "complete-car (Example, EX-5 estate, SIM-2025-001)", "\"form\""));
        assertThat(sheets(Examples.report("production"), PageContent.FORMS)).contains("No form applies");
    }
}
