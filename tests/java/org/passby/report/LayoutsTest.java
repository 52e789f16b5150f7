package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Reports;
import org.passby.model.BadInputException;
import org.passby.model.Chart;
import org.passby.model.Form;
import org.passby.model.Report;

/** The charts and forms that a draft declares. */
class LayoutsTest {
    // The level rises by 10 dB for each doubling of the speed. The spoilt run would bend that.
    private static final String RUNS = """
            vehicle: {category: M1}
            pass_by:
              runs:
                - {test: wot, gear: 2, v_bb: 20, left: 60, right: 61}
                - {test: wot, gear: 2, v_bb: 40, left: 70, right: 69}
                - {test: wot, gear: 3, v_bb: 80, left: 80, right: 81}
                - {test: wot, gear: 3, v_bb: 50, left: 99, right: 99, valid: false}
            """;

    private static Checker checker;

    @BeforeAll
    static void declare(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of("docs/manifest.md")).replace("\r\n", "\n");
        Files.writeString(
                folder.resolve("manual.yaml"),
                manual.split("my-charts.yaml`:\n\n```yaml\n", -1)[1].split("```", -1)[0]);
        Files.writeString(folder.resolve("later.yaml"), """
                id: later
                amends: my-charts
                delete_charts: [limit-by-phase]
                delete_forms: [addendum]
                charts:
                  acceleration: {title: Another way, bars: {of: a_wot_test}}
                  fit:
                    title: Fit
                    points: {of: pass_by.runs, x: v_bb, y: left, logarithmic: x, regression: true}
                  bound:
                    title: Bound
                    points: {of: pass_by.runs, y: left, bound: right, series: "gear {gear}"}
                """);
        checker = Checker.builder().amendments(folder).build();
    }

    private static Report familyCar(String edition) {
        return checker.check(Dossiers.read(Path.of("examples/family-car.yaml")), edition);
    }

    private static String svg(String title) {
        return Reports.charts(checker.check(Dossiers.parse("runs.yaml", RUNS), "later")).stream()
                .filter(chart -> chart.title().equals(title))
                .findFirst()
                .orElseThrow()
                .svg();
    }

    private static List<Double> numbers(String svg, String pattern) {
        return Pattern.compile(pattern)
                .matcher(svg)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .toList();
    }

    @Test
    void aDraftInheritsReplacesAndDeletesCharts() {
        assertThat(Reports.charts(familyCar("my-charts")))
                .extracting(Chart::title)
                .containsExactly(
                        "Acceleration by gear", "The result against the limit of each phase", "Level over speed");
        assertThat(Reports.charts(familyCar("later")))
                .extracting(Chart::title)
                .containsExactly("Another way", "Level over speed", "Fit", "Bound");
    }

    @Test
    void aDraftInheritsAddsAndDeletesForms() {
        assertThat(Reports.forms(familyCar("my-charts"))).extracting(Form::id).containsExactly("addendum", "summary");
        assertThat(Reports.forms(familyCar("later"))).singleElement().satisfies(form -> {
            assertThat(form.statements()).containsExactly("Tested for ____________________.");
            assertThat(form.items())
                    .extracting(Form.Item::value)
                    .containsExactly("", "", "110 kW at 5500 rpm", "67 dB(A), against a limit of 68 dB(A)", "");
        });
    }

    @Test
    void aRegressionOverALogarithmicAxisGoesThroughPointsOfEqualRatios() {
        String svg = svg("Fit");
        List<Double> x = numbers(svg, "cx=\"([\\d.]+)");
        List<Double> y = numbers(svg, "cy=\"([\\d.]+)");
        assertThat(x).as("three runs and the legend").hasSize(4);
        assertThat(x.get(1) - x.get(0)).isPositive().isCloseTo(x.get(2) - x.get(1), within(0.2));
        String line = "points=\"%s\" fill=\"none\" stroke=\"#1c2430\"";
        assertThat(numbers(svg, line.formatted("[\\d.]+,([\\d.]+) [\\d.,]+")).get(0))
                .isCloseTo(y.get(0), within(0.2));
        assertThat(numbers(svg, line.formatted("[\\d.,]+ [\\d.]+,([\\d.]+)")).get(0))
                .isCloseTo(y.get(2), within(0.2));
    }

    @Test
    void aChartShowsEachRdAsepRunAgainstItsExpectedLevel() {
        assertThat(Reports.charts(Examples.report("rd-asep")))
                .filteredOn(chart -> chart.title().startsWith("RD-ASEP"))
                .singleElement()
                .satisfies(chart -> assertThat(chart.svg()).contains("expected", "above it"));
    }

    @Test
    void ringsOnlyThePointAboveItsBound() {
        String svg = svg("Bound");
        assertThat(svg).contains("gear 2", "gear 3");
        assertThat(numbers(svg, "cx=\"([\\d.]+)\" cy=\"[\\d.]+\" r=\"7.5\""))
                .containsExactly(numbers(svg, "cx=\"([\\d.]+)").get(1));
    }

    @Test
    void refusesEveryNameThatNothingFills(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("bad.yaml"), """
                id: bad
                amends: r51-03-s9
                delete_charts: [aceleration]
                charts:
                  a: {title: A, when: no productoin, bars: {of: a_wot_tset}, lines: [{at: a b}]}
                  b: {title: B, points: {of: asep.rnus, y: left}}
                  c: {title: C, points: {of: asep.runs, x: mode, y: letf, label: "P{point}]"}}
                borrow_forms: {track: r41-05}
                forms:
                  d:
                    title: D
                    source: Ours
                    items:
                      - {label: A, value: vehicle.lenght_m}
                      - {label: B, value: vehicle.length_m in yards, gear: first}
                      - {label: C, rows: track.cores, value: "{voids_percent"}
                """);
        assertThatThrownBy(() -> Checker.builder().amendments(folder).build())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "delete_charts: there is none with the id aceleration",
                        "charts.a: there is no key, quantity or result productoin",
                        "there is no quantity a_wot_tset",
                        "expected a name",
                        "charts.b: the dossier has no table asep.rnus",
                        "asep.runs",
                        "mode is not a number",
                        "result letf",
                        "has no partner",
                        "no edition r41-05 declares a form track",
                        "forms.d.items[1]",
                        "did you mean vehicle.length_m",
                        "cannot be shown in yards",
                        "found first",
                        "forms.d.items[3]");
    }
}
