package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Templates;
import org.passby.facts.Verdict;

/** What a test engineer does with the form, the grid and their own files, in a real browser. */
class DossierPaneTest extends InBrowser {
    private static final String VERDICT = "#report .verdict";
    private static final String RUNS_TAB = "button[data-tab=runs]";

    /** Simulated runs, as a spreadsheet with decimal commas puts them on the clipboard. */
    private static final String CLIPBOARD = """
            Test;Gear;v AA (km/h);v PP (km/h);v BB (km/h);n BB (rpm);Left dB(A);Mikro 2;Valid
            WOT;3;45,3;49,7;55,5;2470;68,7;68,6;yes
            WOT;3;45,1;49,6;55,3;2461;74,9;71,0;no
            WOT;3;45,2;49,5;55,2;2456;69,2;68,3;yes
            WOT;3;45,9;50,2;55,8;2483;68,9;68,5;yes
            WOT;3;45,3;49,6;55,4;2465;68,7;68,3;yes
            CRS;3;49,5;49,6;49,9;;64,9;64,6;yes
            CRS;3;50,1;49,5;49,9;;64,9;64,9;yes
            CRS;3;50,0;49,9;50,0;;65,2;64,8;yes
            CRS;3;49,5;50,0;49,7;;64,8;65,1;yes
            """.replace(';', '\t').replace("\n", "\r\n");

    private static final String VEHICLE = """
            approval_date 2025-03-10
            vehicle.propulsion petrol
            vehicle.rated_power_kw 110
            vehicle.rated_speed_rpm 5500
            vehicle.mass_in_running_order_kg 1490
            vehicle.max_laden_mass_kg 2020
            vehicle.length_m 4,62
            vehicle.engine_position front
            vehicle.gearbox manual
            vehicle.forward_gears 5
            conditions.air_temperature_c 20
            tyre_reference.class C1
            tyre_reference.speed_kmh 50
            tyre_reference.left.level_db 58
            tyre_reference.left.slope 33
            tyre_reference.right.level_db 58
            tyre_reference.right.slope 33
            pass_by.test_mass_kg 1500
            pass_by.gear_control locked
            """;

    @TempDir
    Path desk;

    @Test
    void aNewcomerGetsFromTheClipboardToPaperWithoutTypingYaml() throws IOException {
        browser.click("#new-dossier");
        browser.find("#new-name").sendKeys("Saloon", Keys.ENTER);
        browser.expect(VERDICT, "Saloon");
        browser.expect(VERDICT, "Incomplete");
        assertThat(browser.valueOf(field("conditions.wind_speed_ms")))
                .as("no simulated figure stays")
                .isEmpty();
        browser.find(".field[data-tone=open] " + field("vehicle.rated_power_kw"));
        VEHICLE.lines().map(line -> line.split(" ", 2)).forEach(pair -> browser.enter(field(pair[0]), pair[1]));

        browser.click(RUNS_TAB);
        browser.paste("#paste", CLIPBOARD);
        browser.expect("#reading", "Mikro 2");
        browser.click("#legend summary");
        browser.enter("#legend-column input", "Mikro 2");
        browser.choose("#legend-column select", "right");
        browser.click("#legend-column button");
        browser.expect("#reading [data-tone=good]", "9 rows");

        // At 20 °C the tyres need no correction.
        // L_wot is 68.9, L_crs 65.0 and kP 0.31, so L_urban is 67.7; the limit for a PMR of 74 is 68.
        browser.expect(VERDICT + " h1", "Compliant");
        browser.expect(VERDICT + " .figure", "68");
        browser.expect(run(2), "not used");
        browser.expect(run(2), "marked as not valid");
        assertThat(browser.count(".grid tbody[data-state=used]")).isEqualTo(8);

        browser.click("#print-report");
        assertThat(browser.printNewTab("Saloon"))
                .asString(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");

        browser.downloadInto(desk);
        browser.click("#save-dossier");
        String dossier = browser.textOf(desk.resolve("Saloon.yaml"));
        assertThat(Checker.create()
                        .check(Dossiers.parse("Saloon.yaml", dossier))
                        .verdict())
                .isEqualTo(Verdict.COMPLIANT);
        browser.click("#save-report");
        assertThat(browser.textOf(desk.resolve("Saloon.html"))).contains("<title>Saloon: compliant");
    }

    @Test
    void keepsEditsAndOptionsWithTheirOwnDossier() {
        browser.enter("#phase", "1");
        browser.expect(VERDICT, "72");
        browser.click(RUNS_TAB);
        browser.enter(field("pass_by.runs[1].left"), "loud");
        browser.expect(run(1), "Expected a number");

        browser.choose("#example", "sports-car");
        browser.expect(VERDICT, "sports-car");
        assertThat(browser.valueOf("#phase")).isEmpty();

        browser.choose("#example", "family-car");
        browser.reload();
        browser.expect(run(1), "Expected a number");
        assertThat(browser.valueOf("#phase")).isEqualTo("1");

        browser.paste(field("pass_by.runs[1].left"), "69,0\t68,4\r\n");
        browser.expect(run(1) + "[data-state=used]", "used");
        assertThat(browser.valueOf(field("pass_by.runs[1].right"))).isEqualTo("68,4");
        browser.click("button[data-tab=text]");
        browser.expect("#dossier-editor", "# A petrol hatchback");
    }

    @Test
    void editsADroppedWorkbookAndReplacesNothingUnasked() throws IOException {
        Path workbook = Files.write(desk.resolve("car.xlsx"), Templates.bytes("workbook"));
        browser.drop("#report", workbook);
        browser.expect(VERDICT, "my-car");
        browser.enter(field("id"), "edited");
        browser.expect(VERDICT, "edited");

        browser.drop("#report", workbook);
        browser.expect(VERDICT, "my-car");
        browser.choose("#example", "own/car.xlsx");
        browser.expect(VERDICT, "edited");

        Path table = Files.writeString(
                desk.resolve("more.csv"), "test,gear,v_aa,v_pp,v_bb,left,right\nwot,4,46,50,54,67,66\n");
        browser.drop("#report", table);
        browser.expect("#question", "8 rows");
        browser.click("#question button[value='Add below']");
        assertThat(browser.valueOf(field("pass_by.runs[9].gear"))).isEqualTo("4");
        browser.click("#undo");
        browser.expect(".grid header", "8 rows");
    }

    @Test
    void asksWhatAMarkMeans() throws IOException {
        browser.drop("#report", Files.writeString(desk.resolve("marks.csv"), """
                test,gear,v_aa,v_pp,v_bb,left,right,valid
                wot,3,45,50,56,69,68,ok
                wot,3,45,50,56,75,71,x
                """));
        browser.expect("#reading", "not taken");
        browser.click("#reading .proposal");
        browser.click("#question button[value=Replace]");
        browser.expect(".grid header", "2 rows");
        assertThat(browser.valueOf(field("pass_by.runs[2].valid"))).isEqualTo("false");
    }

    private static String field(String key) {
        return "[name='" + key + "']";
    }

    private static String run(int number) {
        return "tbody[data-key='pass_by.runs[" + number + "]']";
    }
}
