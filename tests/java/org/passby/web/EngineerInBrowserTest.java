package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** From an empty form to a report with names on it, for a tyre and for a car. All figures are simulated. */
class EngineerInBrowserTest extends InBrowser {
    private static final String VERDICT = "#report .verdict";
    private static final String RUNS_TAB = "button[data-tab=runs]";

    /** Speed, surface temperature and both levels, with no header. The levels rise by 30 dB for a tenfold speed. */
    private static final String COAST_BY = """
            71;20;69,0;69,0
            73;20;69,4;69,4
            76;20;69,9;69,9
            78;20;70,3;70,3
            82;20;70,9;70,9
            84;20;71,2;71,2
            87;20;71,7;71,7
            89;20;72,0;72,0
            """.replace(';', '\t');

    @TempDir
    Path desk;

    @Test
    void aTyreGoesFromBareRowsToAReportWithItsNames() throws IOException {
        browser.click("#new-dossier");
        browser.choose("#new-kind", "tyre");
        browser.find("#new-name").sendKeys("Summer", Keys.ENTER);
        browser.expect(VERDICT, "Summer under r117");
        browser.expect(".field:has(" + field("conditions.air_temperature_c") + ")", "Needed");
        assertThat(browser.find(VERDICT).getText()).doesNotContain("simulated", "_");
        assertThat(browser.count("option[data-key=pass_by]:disabled")).isEqualTo(1);
        browser.enter(field("id"), "Summer 2.0 R.Line");
        browser.enter(field("details.make"), "Aster");
        browser.enter(field("details.technical_service"), "North Track");
        browser.enter(field("tyre.use"), "normal");
        browser.enter(field("tyre.width_mm"), "205");
        browser.enter(field("conditions.air_temperature_c"), "20");

        browser.click(RUNS_TAB);
        browser.paste("#paste", "71\t20\t69,0\n73\t20\t69,4\n");
        browser.expect("#reading", "no table here has 3 columns");
        browser.paste("#paste", COAST_BY);
        browser.expect("#reading [data-tone=good]", "8 rows");
        assertThat(browser.valueOf(field("coast_by.runs[1].left_db"))).isEqualTo("69.0");
        // The line passes 70.6 at 80 km/h. Less 1 dB and rounded down, that is 69; the limit is 71.
        browser.expect(VERDICT + " h1", "Compliant");
        browser.expect(VERDICT + " .figure", "69");

        browser.expect("#example option:checked", "Summer 2.0 R.Line");
        browser.downloadInto(desk);
        browser.click("#save-dossier");
        assertThat(browser.textOf(desk.resolve("Summer 2.0 R.Line.yaml"))).contains("make: Aster");
        browser.click("#save-report");
        assertThat(browser.textOf(desk.resolve("Summer 2.0 R.Line.html")))
                .containsSubsequence("Aster", "North Track", "COMPLIANT", "Signature")
                .doesNotContain("SIMULATED");

        // A truck's message names its axle loads without their section.
        browser.click("#new-dossier");
        browser.choose("#new-kind", "truck");
        browser.find("#new-name").sendKeys("Tipper", Keys.ENTER);
        browser.expect(".field:has(" + field("vehicle.max_rear_axle_kg") + ")", "Needed");
    }

    @Test
    void aCarsRowsGoWhereTheyAreMeantAndItsFailureIsExplainedAlone() throws IOException {
        browser.choose("#example", "asep-fail");
        browser.expect(VERDICT, "asep-fail");
        assertThat(browser.count(".foreign " + field("vehicle.kerb_mass_kg"))).isEqualTo(1);
        assertThat(browser.count(".foreign " + field("vehicle.chassis_mass_kg")))
                .isEqualTo(1);
        assertThat(browser.count(".foreign " + field("vehicle.seats"))).isZero();
        browser.click(VERDICT + " .figure button");
        browser.expect("#explanation-body > details > summary", "gear 2, P4: the mean");
        browser.press(Keys.ESCAPE);

        browser.click(RUNS_TAB);
        browser.choose("#paste-into", "pass_by.runs");
        String header = "test\tgear\tv_aa\tv_pp\tv_bb\tleft\tright\n";
        browser.paste(
                "#paste",
                header + "flat out\t3\t45\t50\t56\t69\t68\n".repeat(9) + "rolling\t3\t50\t50\t50\t64\t64\n".repeat(8));
        browser.expect("#reading", "and 8 more");
        assertThat(browser.count("#reading li")).isEqualTo(2);
        assertThat(browser.find("#reading").getText()).doesNotContain("{");
        browser.choose("#unknown-words label:nth-child(1) select", "wot");
        browser.choose("#unknown-words label:nth-child(2) select", "crs");
        browser.click("#unknown-words button");
        browser.click("#question button[value=Replace]");
        browser.expect("#reading", "17 rows in “Pass-by test");

        browser.choose("#paste-into", "asep.runs");
        browser.drop(
                "#report", Files.writeString(desk.resolve("runs.txt"), "gear;v_aa;v_bb;left;right\n2;21;44;70;70\n"));
        browser.click("#question button[value='Add below']");
        browser.expect("#reading", "1 row in “ASEP");

        browser.paste("#paste", "1\t2\n3\t4\n");
        browser.expect("#reading", "not taken");
        browser.paste(field("pass_by.runs[1].left"), "169\t68,4");
        browser.expect("#report-body", "Pass-by test, runs, row 1, level on the left");
        assertThat(browser.count("#reading *")).isZero();
    }

    @Test
    void theViewsFitATabletAndFollowTheDarkTheme() {
        for (int width : List.of(768, 1024)) {
            browser.imitate(width, "dark");
            for (String view : List.of("compare", "fleet", "drafts", "report")) {
                browser.click("a[data-view=" + view + "]");
                browser.find("#" + view);
                assertThat(browser.pageWidth()).as(view).isLessThanOrEqualTo(width);
            }
        }
        assertThat(browser.find("#dossier").getCssValue("background-color")).isEqualTo("rgba(28, 30, 35, 1)");
        browser.imitate(1366, "light");
        assertThat(browser.find("#dossier").getCssValue("background-color")).isEqualTo("rgba(255, 255, 255, 1)");
    }

    private static String field(String key) {
        return "[name='" + key + "']";
    }
}
