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
