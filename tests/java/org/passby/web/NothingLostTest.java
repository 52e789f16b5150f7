package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The workbench loses no work, and shows no verdict of something other than what is meant. In a real browser. */
class NothingLostTest extends InBrowser {
    private static final String VERDICT = "#report .verdict";
    private static final String ID = "[name=id]";
    private static final String MASS = "[name='vehicle.max_laden_mass_kg']";

    @TempDir
    Path desk;

    @Test
    void aSecondTabFollowsAndCostsNoKey() {
        String mass = browser.valueOf(MASS);
        String idle = browser.openTab(server.server().address());
        browser.expect(VERDICT, "family-car");
        browser.type(MASS, "13880");
        browser.type(ID, "typed-in-one-of-two-tabs");
        browser.expect(VERDICT, "typed-in-one-of-two-tabs");
        assertThat(browser.valueOf(MASS)).isEqualTo("13880");

        String typing = browser.turnTo(idle);
        browser.expectValue(ID, "typed-in-one-of-two-tabs");
        assertThat(browser.valueOf(MASS)).isEqualTo("13880");
        browser.click("#discard");
        browser.click("#question .primary");
        browser.turnTo(typing);
        browser.expectValue(MASS, mass);

        browser.click("#new-dossier");
        browser.find("#new-name").sendKeys("Passing", Keys.ENTER);
        browser.expectValue(ID, "Passing");
        browser.turnTo(idle);
        browser.choose("#example", "own/Passing");
        browser.click("#discard");
        browser.click("#question .primary");
        browser.turnTo(typing);
        browser.expectValue(ID, "family-car");
        assertThat(browser.count("#example option[value='own/Passing']")).isZero();
        browser.closeTabFor(idle);
    }

    @Test
    void whatWasStoredOpensWholeAndARemovalCanBeUndoneAfterAReload() {
        // As release 0.1.0 stored it.
        browser.store(
                "dossier:own/kept.yaml",
                WebJson.write(Map.of(
                        "text", Running.example("family-car").replace("id: family-car", "id: kept"),
                        "options", Map.of("phase", "1"),
                        "columns", Map.of("pass_by.runs", List.of("n_pp")))));
        browser.reload();
        browser.choose("#example", "own/kept.yaml");
        browser.expect(VERDICT, "kept");
        assertThat(browser.valueOf("#phase")).isEqualTo("1");

        browser.click("[aria-label='Remove pass_by']");
        browser.expect("#question", "17 rows");
        browser.click("#question .primary");
        browser.expect("#dossier-form .adder", "Pass-by test");
        browser.reload();
        browser.expect("#dossier-form .adder", "Pass-by test");
        browser.click("#undo");
        browser.click("button[data-tab=runs]");
        browser.expect(".grid header", "17 rows");
        browser.find("[name='pass_by.runs[1].n_pp']");

        browser.enter("#date", "2019-05-01");
        browser.expect("#report-body", "the dossier states 2025-03-10");
        browser.click("#print-report");
        browser.printNewTab("the dossier states 2025-03-10");
        browser.click("a[data-view=compare]");
        browser.expect("#compare-body", "the dossier states 2025-03-10");
    }

    @Test
    void droppedRunsDoNotHideBehindAnExample() throws IOException {
        Path runs = Files.writeString(
                desk.resolve("loud.csv"),
                "test,gear,v_aa,v_pp,v_bb,left,right\n" + "wot,3,45.3,49.7,55.5,79,79\n".repeat(4));
        browser.drop("#report", runs);
        browser.find("#question .primary");
        browser.click("#question .primary");
        browser.expect(VERDICT, "loud");
        browser.expect(VERDICT + " h1", "Incomplete");
        browser.expect(".grid header", "4 rows");

        browser.choose("#example", "family-car");
        browser.expect(".grid header", "17 rows");
        browser.drop("#report", runs);
        browser.click("#question button[value='Add below']");
        browser.expect("#idle-runs", "No added run counts");
    }

    @Test
    void eachDraftStandsAlone() throws IOException {
        for (String id : List.of("first", "second")) {
            server.post(
                    "/edit/drafts",
                    WebJson.write(new EditRoutes.NewDraft(id, "r51-03-s8", List.of("acceleration-cap"), List.of())),
                    "Authorization",
                    server.bearer());
        }
        Path slip = drafts.resolve("first/acceleration-cap.drl");
        Files.writeString(slip, Files.readString(slip).replace("2.0B", "2.0"));
        browser.choose("#example", "sports-car");
        browser.click("a[data-view=drafts]");
        browser.click("#draft-files a[href$='second%2Facceleration-cap.drl']");
        browser.expect("#draft-name", "second/");
        browser.retype("#draft-editor", "2.0B", "2.5B");
        browser.expect("#trial .verdict h1", "Non-compliant");

        browser.click("a[data-view=compare]");
        browser.expect("#draft-banners", "The draft first is left out");
        browser.expect("#draft-banners", "second/acceleration-cap.drl are not saved");
        browser.choose(".choice:nth-of-type(2) select", "second");
        browser.expect("#compare-body", "to second");

        browser.click("a[data-view=drafts]");
        browser.click("#add-scenario");
        browser.find("#scenario-name").sendKeys("Loud", Keys.ENTER);
        browser.expect("#draft-name", "second-loud.yaml");
        browser.expect("#trial .verdict", "Draft second");
        assertThat(drafts.resolve("scenarios/second-loud.yaml"))
                .content()
                .contains("\"second\": {verdict: non_compliant");
        browser.click("#draft-files a[href$='dossiers%2Fsecond-loud.yaml']");
        browser.expect("#draft-name", "dossiers/");
        browser.click("#add-scenario");
        assertThat(browser.valueOf("#scenario-draft")).isEqualTo("second");
    }
}
