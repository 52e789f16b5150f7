package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.Reports;
import org.passby.facts.Run;
import org.passby.model.Chart;
import org.passby.model.Report;
import org.passby.model.RowOutcome;
import org.passby.report.chart.Axis;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** The printed page and its charts. */
class HtmlReportTest {
    private static Document parsed(Chart chart) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(chart.svg())));
    }

    /** The rows of the first table of runs under a heading. */
    private static List<String> runs(Report report, String title) {
        String html = Reports.html(report);
        int start = html.indexOf("<tbody>", html.indexOf("<h2>" + title + "</h2>"));
        return html.substring(start, html.indexOf("</tbody>", start)).lines().toList();
    }

    @ParameterizedTest
    @MethodSource("org.passby.report.Examples#names")
    void isOneSelfContainedPage(String name) throws Exception {
        Report report = Examples.report(name);
        assertThat(Reports.html(report))
                .startsWith("<!DOCTYPE html>")
                .endsWith("</html>\n")
                .contains("size: A4", report.edition().digest(), new Headline(report).verdict())
                .doesNotContain("<script", "<link", " src=", " href=", "url(", "NaN", "Infinity", ">null<");
        for (Chart chart : Reports.charts(report)) {
            assertThat(parsed(chart).getDocumentElement().getTagName()).isEqualTo("svg");
        }
    }

    @Test
    void marksTheRunsThatCountedAndSaysWhyOthersDidNot() {
        assertThat(runs(Examples.report("family-car"), "Pass-by test"))
                .hasSize(17)
                .filteredOn(row -> !row.contains("●"))
                .singleElement()
                .asString()
                .containsSubsequence("omitted", ">2<", "it is marked as not valid");
    }

    @Test
    void tellsAProgramWhatBecameOfEachRun() {
        assertThat(Reports.rows(Examples.report("family-car")))
                .filteredOn(row -> row.list().equals("pass_by.runs"))
                .hasSize(17)
                .filteredOn(row -> !row.counted())
                .containsExactly(new RowOutcome("pass_by.runs", 2, false, "it is marked as not valid"));
    }

    @Test
    void showsAValueOfEachSideForBothSides() {
        Report report = Examples.report("complete-car");
        Run first = report.dossier().passBy().runs().get(0);
        assertThat(new RowFates(report).worked(first).get("L_corrected")).matches("L.68\\.\\d+, R.68\\.\\d+");
        assertThat(Reports.explain(report, "L_wot"))
                .contains("L_corrected (runs 1-4, left)", "L_corrected (runs 1-4, right)");
    }

    @Test
    void marksAsepsPointsAndTheirRepeats() {
        assertThat(runs(Examples.report("asep-fail"), "ASEP")).hasSize(10).allMatch(row -> row.contains("●"));
    }

    @Test
    void drawsAChartOnlyWhereItsQuantitiesAreThere() {
        assertThat(Reports.charts(Examples.report("bus")))
                .extracting(Chart::title)
                .containsExactly("The result against the limit of each phase");
        assertThat(Reports.charts(Examples.report("family-car"))).hasSize(2);
        assertThat(Reports.charts(Examples.report("asep-fail"))).hasSize(3);
    }

    @Test
    void chartsNameTheirLinesAndPoints() throws Exception {
        List<String> words = new ArrayList<>();
        for (Chart chart : Reports.charts(Examples.report("asep-fail"))) {
            words.add(parsed(chart).getDocumentElement().getTextContent());
        }
        assertThat(words.get(0)).contains("gear 3", "aurban", "awot ref", "cap 2");
        assertThat(words.get(1))
                .containsSubsequence("phase 1", "phase 2", "phase 3", "applies")
                .contains("727068");
        assertThat(words.get(2)).contains("P1", "P4", "gear 2", "gear 3", "anchor", "limit line", "fails");
    }

    @Test
    void theUrbanLevelMethodHasItsChartWithoutAnAnchor() throws Exception {
        List<Chart> charts =
                Reports.charts(Examples.edited("asep-fail", yaml -> yaml.replace("method: slope", "method: l_urban")));
        assertThat(charts).hasSize(3);
        assertThat(parsed(charts.get(2)).getDocumentElement().getTextContent())
                .contains("Lurban ASEP, dB", "P1", "P4", "gear 2", "gear 3", "limit line", "fails")
                .doesNotContain("anchor");
    }

    @Test
    void aResultWithoutPhasesIsDrawnAgainstItsOneLimit() {
        assertThat(Reports.charts(Examples.report("motorcycle")))
                .extracting(Chart::title)
                .containsExactly("The result against the limit");
    }

    @Test
    void anAxisCoversItsNumbersInAFewRoundSteps() {
        Random random = new Random(51);
        for (int i = 0; i < 500; i++) {
            double scale = Math.pow(10, random.nextInt(7) - 2);
            List<Double> numbers = List.of(random.nextGaussian() * scale, random.nextGaussian() * scale)
                    .subList(0, 1 + i % 2);
            Axis axis = Axis.covering(numbers);
            assertThat(numbers)
                    .allSatisfy(number -> assertThat(axis.share(number)).isBetween(0.0, 1.0));
            assertThat(axis.ticks()).hasSizeBetween(3, 9);
            assertThat(axis.step().stripTrailingZeros().unscaledValue().intValue())
                    .isIn(1, 2, 5);
        }
    }
}
