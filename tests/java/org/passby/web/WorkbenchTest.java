package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.passby.Checker;
import org.passby.document.NaturalOrder;
import org.passby.model.Provision;

/** Reports, comparisons, rules and drafts in a real browser. */
class WorkbenchTest extends InBrowser {
    @Test
    void raisingTheCapFailsTheSportsCar() throws IOException {
        browser.choose("#example", "sports-car");
        browser.expect("#report .verdict", "sports-car");
        browser.expect("#report .verdict h1", "Compliant");

        browser.click("a[data-view=rules]");
        browser.click("#clauses a[href$='/acceleration-cap']");
        browser.click("#change-clause");
        browser.find("#draft-id").sendKeys("cap", Keys.ENTER);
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
    void aDraftGrowsByAClauseAndAScenario() {
        browser.click("a[data-view=drafts]");
        browser.click("#drafts-welcome button");
        browser.choose("#draft-clause", "acceleration-cap");
        browser.find("#draft-id").sendKeys("mine", Keys.ENTER);
        browser.expect("#draft-name", "mine/acceleration-cap.drl");

        browser.click("#add-clause");
        browser.choose("#draft-clause", "limit-table");
        browser.click("#question .primary");
        browser.expect("#draft-name", "mine/limit-table.drl");
        assertThat(drafts.resolve("mine.yaml")).content().contains("acceleration-cap", "limit-table");

        browser.click("#delete-part");
        browser.expect("#question", "mine/limit-table.drl");
        browser.click("#question .primary");
        browser.expect("#draft-name", "mine.yaml");
        browser.click("#rename-part");
        browser.enter("#draft-id", "ours" + Keys.ENTER);
        browser.expect("#draft-name", "ours.yaml");
        assertThat(drafts.resolve("ours.yaml")).content().contains("[acceleration-cap]");
        browser.click("#draft-files a[href$='ours%2Facceleration-cap.drl']");
        browser.expect("#draft-name", "ours/acceleration-cap.drl");

        browser.click("#add-scenario");
        browser.find("#scenario-name").sendKeys("The family car passes", Keys.ENTER);
        browser.expect("#trial", "The family car passes");
        assertThat(browser.count("#trial .scenario [data-tone=bad]")).isZero();
    }

    @Test
    void showsTheLawOfADayForACategory() {
        browser.click("a[data-view=rules]");
        browser.find("#rules-body .law");
        browser.enter("#rules-date", "2010-06-01");
        browser.expect("#rules-body h1", "02 series");
        assertThat(browser.valueOf("#rules-edition")).startsWith("r51-02");

        browser.enter("#rules-date", "2021-06-01");
        browser.expect("#rules-body .book", "phase 2 applies");
        browser.choose("#rules-category", "N3");
        browser.expect("#rules-body header", "category N3");
        assertThat(browser.find("#rules-body").getText()).contains("82 81 79").doesNotContain("72 70 68");
    }

    @Test
    void aCitationLeadsToItsParagraphAndADroppedCopyStandsBesideIt(@TempDir Path desk) throws IOException {
        browser.click("#report-body .cite a[href$='/6.2.2']");
        browser.expect("#rules-body .passage[aria-current]", "limit-table");

        browser.choose("#rules-edition", "r51-03-s8");
        browser.expect("#rules-body h1", "Supplement 8");
        browser.drop("#rules-body", Files.writeString(desk.resolve("list.txt"), "Milk and bread"));
        browser.expect("#rules-body .notice", "no numbered paragraph");

        browser.drop("#rules-body", Files.writeString(desk.resolve("copy.txt"), sameWordsThroughout()));
        browser.expect("#rules-body .book", "copy.txt");
        browser.type("#rules-filter", "small_n1_capacity");
        browser.expect("#rules output", "1 found");
        browser.expect(".passage:not([hidden]) .quote", "A <img src=x> van has 660 cm³.");
        browser.expect(".passage:not([hidden]) .quote mark.agrees", "660");

        browser.click(".passage:not([hidden]) [data-target=asep-n1-exemption]");
        browser.expect("#rules-body .clause", "payload ≥ 850 kg");
    }

    @Test
    void tellsWhichRequirementDecided() {
        // This car meets its limit in the test in motion, and fails ASEP.
        browser.choose("#example", "asep-fail");
        browser.expect("#report .verdict h1", "Non-compliant");
        browser.expect("#report .verdict .figures", "ASEP");
        assertThat(browser.find("#report .verdict .figure:last-child").getText())
                .contains("margin", "-2.59");
    }

    @Test
    void derivesAValueDownToItsRuleByKeyboard() {
        browser.find("[data-target=PMR]").sendKeys(Keys.ENTER);
        browser.expect("#explanation", "110 kW");
        browser.find("#explanation .citation button").sendKeys(Keys.ENTER);
        browser.expect("#explanation .listing", "insert(");

        browser.press(Keys.ESCAPE);
        assertThat(browser.focused().getDomAttribute("data-target")).isEqualTo("PMR");
    }

    @Test
    void namesTheCauseOfADifferenceBetweenEditions() {
        browser.choose("#example", "sports-car");
        browser.click("a[data-view=compare]");
        browser.choose(".choice:nth-of-type(1) select", "r51-asep-2011");
        browser.choose(".choice:nth-of-type(2) select", "r51-03");
        browser.expect("#compare-body", "acceleration-cap");
        browser.click("[data-link=diff]");
        browser.expect("#compare-body .listing", "3.0B");
        browser.reload();
        browser.expect("#compare-body", "From r51-asep-2011 to r51-03");
        browser.click("[data-target=kP][data-scope=r51-03]");
        browser.expect("#explanation-title", "kP under r51-03");
    }

    @Test
    void showsMarkupInADossierAsTextAndAFaultOnItsLine() {
        String markup = "<img src=x onerror=alert(1)>";
        browser.click("button[data-tab=text]");
        browser.retype("#dossier-editor", "id: family-car", "id: " + markup);
        browser.expect("#report .verdict", markup);
        assertThat(browser.count("img[src=x]")).isZero();

        browser.retype("#dossier-editor", "propulsion", "propulsoin");
        browser.expect("#dossier-editor .fault-note", "propulsion");
        assertThat(browser.count("#report .verdict")).isZero();

        browser.press(Keys.TAB);
        assertThat(browser.focused().getTagName()).as("Tab leaves the editor").isNotEqualTo("textarea");
    }

    /** A text with the paragraphs that the rules cite, each of which says the same. */
    static String sameWordsThroughout() {
        Map<String, Set<String>> annexes = new TreeMap<>(NaturalOrder::compare);
        for (Provision rule : Checker.create().edition("r51-03-s8").provisions()) {
            Matcher cited = Pattern.compile("(?:(Annex \\d), )?([\\d.]+)").matcher(rule.paragraph());
            if (cited.matches()) {
                annexes.computeIfAbsent(
                                Objects.toString(cited.group(1), ""), unused -> new TreeSet<>(NaturalOrder::compare))
                        .add(cited.group(2));
            }
        }
        StringBuilder text = new StringBuilder();
        annexes.forEach((annex, numbers) -> {
            text.append("\n" + annex + "\n\n");
            numbers.forEach(number -> text.append(number + ".   A <img src=x> van has 660 cm³.\n"));
        });
        return text.toString();
    }
}
