package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Asks "what if?" of a fleet, in a real browser. */
class FleetViewTest extends InBrowser {
    private static final String FAILING = ".page > .shares tr:last-child [data-target=non_compliant]";

    @TempDir
    Path desk;

    @Test
    void goesFromADroppedRegisterToASavedDraft() throws IOException {
        // Each car has a PMR below 120, so its limit in phase 3 is 68 dB(A). One has no level.
        Path register = Files.writeString(desk.resolve("register.csv"), """
                Model,kW,Mass,Noise
                Quiet,70,1200,65
                Usual,80,1300,67
                Close,90,1400,68
                Loud,100,1500,70
                Unknown,100,1500,
                """);
        Path base = Files.writeString(desk.resolve("base.yaml"), """
                approval_date: 2025-03-10
                vehicle: {category: M1}
                columns: {Model: id, kW: vehicle.rated_power_kw, Mass: vehicle.mass_in_running_order_kg, Noise: declared.level_db}
                """);
        browser.drop("#report", register, base);
        browser.expect(FAILING, "20.0%");
        browser.expect(".page > .shares [data-target*=incomplete]", "20.0%");

        browser.choose("#fleet-edition", "r51-03-s8");
        browser.expect("#fleet-law", "r51-03-s8");
        browser.enter("[name='limit.1.3']", "67");
        browser.expect(FAILING, "40.0%");
        browser.enter("[name=limit]", "-1");
        browser.expect(FAILING, "60.0%");
        browser.expect("#fleet-body .notice", "2 verdicts changed");
        browser.expect(FAILING + " + .was", "20.0%");

        browser.click(FAILING);
        browser.expect("#fleet-vehicles", "3 vehicles");
        browser.click("#fleet-vehicles tbody tr:last-child button");
        browser.expect("#report .verdict", "Usual");
        browser.expect("#report .verdict h1", "Non-compliant");
        browser.expect("#report-body", "not law");

        browser.click("a[data-view=fleet]");
        browser.click("#keep-draft");
        browser.find("#draft-id").sendKeys("quieter", Keys.ENTER);
        browser.expect("#draft-name", "quieter.yaml");
        assertThat(drafts.resolve("quieter.yaml")).content().contains("shift:\n  limit: -1");

        browser.click("a[data-view=fleet]");
        browser.choose("#fleet-edition", "quieter");
        browser.expect("#fleet-law", "quieter");
        browser.find("#fleet-body[aria-busy=false]");
        browser.expect(FAILING, "60.0%");
        assertThat(browser.count(".was"))
                .as("the draft alone gives these shares")
                .isZero();
    }

    @Test
    void goesFromADroppedRegisterThroughACellAndADraftToItsProposal() throws IOException {
        // The limit is 68 dB(A). Of 100 sold, 10 are above it, and 30 more above 67.
        Path register = Files.writeString(desk.resolve("sold.csv"), """
                Make,kW,Noise,Sold
                <i>Alder</i>,70,65,60
                =Birch,80,68,30
                =Birch,90,70,10
                Cedar,90,70,-5
                """);
        Path base = Files.writeString(desk.resolve("base.yaml"), """
                approval_date: 2025-03-10
                vehicle: {category: M1, mass_in_running_order_kg: 1300}
                columns: {Make: details.make, kW: vehicle.rated_power_kw, Noise: declared.level_db, Sold: sales}
                """);
        String failing = ".page > .shares:first-child [data-target=non_compliant]";
        browser.downloadInto(desk);
        browser.drop("#report", register, base);
        browser.expect(failing, "10.0%");
        browser.expect("#fleet-body .notice", "1 dossier that could not be checked");
        browser.enter("#fleet-by", "details.make" + Keys.TAB);
        browser.enter("[name='limit.1.3']", "67");
        browser.expect(failing, "40.0%");

        browser.choose("#fleet-edition", "r51-03-s8");
        browser.expect("#fleet-law", "r51-03-s8");
        browser.reload();
        browser.expect(failing, "40.0%");
        browser.expectValue("[name='limit.1.3']", "67");
        browser.enter("[name=limit]", "-2");
        browser.expectValue("[name='limit.1.3']", "65");
        browser.expectValue("[name='limit.2.3']", "67");
        browser.enter("[name=limit]", "0");
        browser.expect("#fleet-body .notice", "Not law: limit.1.3 = 67. ");
        browser.click("[aria-label='Download group as CSV']");
        assertThat(browser.textOf(desk.resolve("sold - group.csv")))
                .contains("\"'=Birch\",\"2\",\"40\",\"2\",\"100.0%\"", "\"<i>Alder</i>\"", "NOT LAW");
        browser.click("[aria-label='Download Verdicts by category as SVG']");
        assertThat(browser.textOf(desk.resolve("sold - Verdicts by category.svg")))
                .contains("40.0%", "NOT LAW");
        browser.click("#save-fleet");
        assertThat(browser.textOf(desk.resolve("sold.html"))).contains("10.0% fail with no change, and 40.0%");

        browser.click("#keep-draft");
        browser.find("#draft-id").sendKeys("quieter", Keys.ENTER);
        browser.expectValue("#draft-form [name='limit.1.3']", "67");
        browser.enter("[name=in_force]", "2098-07-01");
        browser.click("#draft-proposal");
        browser.attach(
                "#proposal-source", Files.writeString(desk.resolve("copy.txt"), WorkbenchTest.sameWordsThroughout()));
        browser.expect("#question", "copy.txt");
        browser.click("#question .primary");
        assertThat(browser.textOf(desk.resolve("quieter-proposal.html")))
                .contains("<del>68</del> <ins>67</ins>", "From 1 July 2098", "The wording is that of copy.txt")
                .contains("10.0% fail with r51-03-s8, and 40.0% with quieter", "&lt;i&gt;Alder", "-5 is impossible");
        assertThat(drafts.resolve("quieter.yaml")).content().contains("limit.1.3: 67", "in_force: 2098-07-01");

        browser.click("a[data-view=fleet]");
        browser.choose("#fleet-adopted", "quieter");
        browser.click("#fleet-sweep");
        browser.enter("#sweep-dates", "2098-06-30, 2098-07-01" + Keys.ENTER);
        browser.expect(
                "#fleet-body .answer", "10.0% fail with approval on 2098-06-30, and 40.0% with approval on 2098-07-01");
    }

    @Test
    void aRegisterOfTyresIsCalledOne() throws IOException {
        // A normal C1 tyre of 205 mm may have 71 dB(A).
        Path register = Files.writeString(desk.resolve("range.csv"), """
                tyre_class,use,width_mm,level_db
                C1,normal,205,70
                C1,normal,205,71
                C1,normal,205,72
                C1,normal,205,
                """);
        browser.drop("#report", register);
        browser.expect("#fleet-body h1", "4 tyres in range.csv");
        browser.expect(FAILING, "25.0%");
        browser.expect("#fleet-vehicles", "All tyres");
        assertThat(browser.find("#fleet-body").getText()).doesNotContainIgnoringCase("vehicle");
    }

    @Test
    void aChangeLeavesTheVehiclesThatItDoesNotReach() throws IOException {
        String car = """
                {"id": "%s", "edition": "%s", "approval_date": "2025-03-10", "declared": {"level_db": %d},\
                 "vehicle": {"category": "M1", "rated_power_kw": 80, "mass_in_running_order_kg": 1300}}
                """;
        String bike = """
                {"id": "bike", "edition": "r41-03", "declared": {"level_db": 80},\
                 "vehicle": {"category": "L3", "engine_capacity_cm3": 600}}
                """;
        // The limits are 68 and 74 dB(A) for the cars, and 80 for the motorcycle.
        String fleet = car.formatted("new", "r51-03-s8", 68)
                + car.formatted("newer", "r51-03-s8", 60)
                + car.formatted("old", "r51-02", 80)
                + bike;
        browser.drop("#report", Files.writeString(desk.resolve("mixed.jsonl"), fleet));
        browser.expect(FAILING, "25.0%");

        browser.enter("[name='limit.1.3']", "90");
        browser.expect("#fleet-body .notice", "No change reaches the 2 vehicles under r41-03, r51-02");
        browser.expect(FAILING, "25.0%");
        assertThat(browser.count("#fleet-body .notice[data-tone=bad]")).isZero();

        browser.click("#reset-changes");
        browser.enter("[name=limit]", "-1");
        browser.expect("#fleet-body .notice", "No change reaches the 1 vehicle under r41-03");
        browser.expect(FAILING, "50.0%");

        // With no mass the row is open: its limit is at most 71 dB(A), or 72 for a sports car.
        browser.click("#reset-changes");
        String strong = car.formatted("strong", "r51-03-s8", 72).replaceFirst("80, .*1300", "400");
        browser.drop("#fleet-body", Files.writeString(desk.resolve("strong.jsonl"), strong));
        browser.expect(FAILING, "100.0%");
        browser.expect("#fleet-vehicles td.small", "sports car");
    }

    @Test
    void pagesAFleetOfItsStatedSizeAndRefusesALargerOne() throws IOException {
        browser.click("a[data-view=fleet]");
        browser.expect("#fleet-body", "100,000 vehicles");
        // With its remarks it is larger than a body may be. The first car alone is above its limit of 68 dB(A).
        String header =
                "category,rated_power_kw,mass_in_running_order_kg,phase,edition,declared.level_db,details.remark\n";
        String car = "M1,80,1300,3,r51-03-s8,%d," + "simulated ".repeat(9) + "\n";
        String register = header + car.formatted(69) + car.formatted(66).repeat(99_999);
        browser.drop("#fleet-body", Files.writeString(desk.resolve("all.csv"), register));
        browser.expect("#fleet-vehicles .pages", "1 to 100");
        browser.expect("#fleet-vehicles tbody tr:first-child", "69 dB(A) is above");
        browser.click("#fleet-vehicles .pages button:last-child");
        browser.expect("#fleet-vehicles .pages", "99,901 to 100,000");
        browser.expect("#fleet-vehicles tbody tr:last-child", "all.csv:100001");
        assertThat(browser.count("#fleet-vehicles tbody tr")).isEqualTo(100);

        browser.drop("#fleet-body", Files.writeString(desk.resolve("more.csv"), register + car.formatted(66)));
        browser.expect("#fleet-body", "limit of 100000");
        assertThat(browser.count(".shares")).isZero();
    }
}
