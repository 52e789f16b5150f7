package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Uses the workbench in a real browser. */
class WorkbenchTest {
    private static Browser browser;

    @TempDir
    Path drafts;

    private Running server;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void openWorkbench() {
        server = Running.editing(drafts);
        browser.open(server.server().workbench());
        browser.expect("#report .verdict", "family-car");
    }

    @AfterEach
    void closeWorkbench() {
        List<String> errors = browser.leave();
        server.close();
        assertThat(errors).isEmpty();
    }

    @Test
    void raisingTheCapFailsTheSportsCar() throws IOException {
        browser.choose("#example", "sports-car");
        browser.expect("#report .verdict", "sports-car");
        browser.expect("#report .verdict h1", "Compliant");

        browser.click("a[data-view=rules]");
        browser.click("#clauses a[href$='/acceleration-cap']");
        browser.click("#change-clause");
        browser.press("cap", Keys.ENTER);
        browser.expect("#trial .verdict h1", "Compliant");

        browser.retype("#draft-editor", "2.0B", "2.5");
        browser.expect("#draft-editor .fault-note", "2.5B");
        assertThat(browser.count("#trial .verdict")).isZero();

        browser.press("B");
        browser.expect("#trial .verdict h1", "Non-compliant");
        browser.expect("#trial", "Scenarios");
        assertThat(browser.count(".fault-note")).isZero();

        Path rule = drafts.resolve("cap/acceleration-cap.drl");
        assertThat(rule).content().doesNotContain("2.5B");
        browser.focused().sendKeys(Keys.chord(Keys.CONTROL, "s"));
        browser.expect("#draft-state", "Saved");
        assertThat(rule).content().contains("2.5B");

        Files.writeString(rule, "// by another editor\n" + Files.readString(rule));
        browser.press(" ");
        browser.click("#draft-save");
        browser.expect("#draft-notice", "changed on disk");
        browser.click("#draft-notice button");
        browser.expect("#draft-editor", "by another editor");
    }

    @Test
    void derivesAValueDownToItsRuleByKeyboard() {
        browser.find("[data-value=PMR]").sendKeys(Keys.ENTER);
        browser.expect("#explanation", "110 kW");
        browser.find("#explanation .citation button").sendKeys(Keys.ENTER);
        browser.expect("#explanation .listing", "insert(");

        browser.press(Keys.ESCAPE);
        assertThat(browser.focused().getDomAttribute("data-value")).isEqualTo("PMR");
    }

    @Test
    void namesTheCauseOfADifferenceBetweenEditions() {
        browser.choose("#example", "sports-car");
        browser.click("a[data-view=compare]");
        browser.choose(".choice:nth-of-type(1) select", "r51-asep-2011");
        browser.choose(".choice:nth-of-type(2) select", "r51-03");
        browser.expect("#compare-body", "acceleration-cap");
    }

    @Test
    void showsMarkupInADossierAsTextAndAFaultOnItsLine() {
        String markup = "<img src=x onerror=alert(1)>";
        browser.retype("#dossier-editor", "id: family-car", "id: " + markup);
        browser.expect("#report .verdict", markup);
        assertThat(browser.count("img[src=x]")).isZero();

        browser.retype("#dossier-editor", "propulsion", "propulsoin");
        browser.expect("#dossier-editor .fault-note", "propulsion");
        assertThat(browser.count("#report .verdict")).isZero();

        browser.press(Keys.TAB);
        assertThat(browser.focused().getTagName()).as("Tab leaves the editor").isNotEqualTo("textarea");
    }
}
