package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.passby.Reports;
import org.passby.facts.Verdict;
import org.passby.model.Form;
import org.passby.model.Report;

/** The prescribed forms. */
class FormsTest {
    private static final String DETAILS = """
            details: {make: Acme, manufacturer: Acme Ltd, manufacturer_address: 1 High St,
              technical_service: The Lab, report_number: R-7}
            """;

    private static String under(String edition, String dossier) {
        return dossier.replaceAll("(?m)^edition:.*\\R", "") + "edition: " + edition + "\n";
    }

    private static Form form(Report report, String id) {
        return Reports.forms(report).stream()
                .filter(form -> form.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, String> answers(Form form) {
        return form.items().stream()
                .filter(item -> !item.number().isEmpty())
                .collect(Collectors.toMap(Form.Item::number, Form.Item::value));
    }

    @Test
    void methodBIsFilledFromTheDossierAndItsResults() {
        Report report = Examples.edited("family-car", text -> under("r51-asep-2011", text) + DETAILS);
        Form form = form(report, "method-b");
        assertThat(answers(form))
                .containsEntry("1", "Acme")
                .containsEntry("2", "")
                .containsEntry("2.1", "1930 kg")
                .containsEntry("3", "Acme Ltd, 1 High St")
                .containsEntry("5.4", "110 kW at 5500 rpm")
                .containsEntry("6.1", "6")
                .containsEntry("8.1", "4380 mm")
                // The means of 2550, 2542, 2574 and 2555, without the spoilt run, and of 1847, 1854, 1863 and 1854.
                .containsEntry("8.2.1", "gear 3: 2555 rpm at BB'")
                .containsEntry("8.2.2", "gear 4: 1855 rpm at BB'");
        assertThat(form.items())
                .extracting(Form.Item::value)
                .contains(report.number("L_urban").orElseThrow() + " dB(A)");
    }

    @Test
    void the03SeriesHasItsAddendum() {
        Report report = Examples.edited("family-car", text -> text + DETAILS);
        Form form = form(report, "addendum");
        assertThat(answers(form))
                .containsEntry("1.1.3", "110 kW at 5500 rpm")
                .containsEntry("2.1", report.number("result").orElseThrow() + " dB(A)")
                // The stationary target of an engine rated from 5000 to 7500 rpm.
                .containsEntry("2.2", report.number("L_stationary").orElseThrow() + " dB(A) at 3750 rpm")
                .containsEntry("2.3.1", "3")
                // The left side's mean of 69.2, 69.2, 69.0 and 69.2.
                .containsEntry("2.3.4", "gear 3: 69.2 dB(A)");
        assertThat(form.items())
                .filteredOn(item -> item.label().equals("Make"))
                .containsExactly(new Form.Item(Form.Kind.ENTRY, "", "Make", "Acme", "details.make"));
    }

    @Test
    void theAddendumComesBeforeTheDeclaration() {
        assertThat(Reports.forms(Examples.report("complete-car")))
                .extracting(Form::id)
                .containsExactly("addendum", "asep-declaration");
    }

    @Test
    void anotherRegulationInheritsNoneOfTheseForms() {
        assertThat(Reports.forms(Examples.report("eu-car"))).isEmpty();
    }

    @Test
    void aMotorcyclesFormNamesItsPartiesAndEndsWithALineToSign() {
        for (String example : List.of("motorcycle", "motorcycle-05")) {
            Form form = form(Examples.edited(example, text -> text + DETAILS), "motorcycle");
            assertThat(form.source()).contains("No text of its prescribed form");
            assertThat(answers(form)).containsValues("Acme", "Acme Ltd, 1 High St", "The Lab", "R-7", "compliant");
            assertThat(form.items()).last().extracting(Form.Item::kind).isEqualTo(Form.Kind.SIGNATURE);
        }
    }

    @Test
    void aTyresFormListsTheRunsThatCount() {
        Form form = form(Examples.edited("winter-tyre", text -> text + DETAILS), "tyre");
        List<String> values = form.items().stream().map(Form.Item::value).toList();
        assertThat(values).contains("The Lab", "Acme Ltd, 1 High St", "R-7", "Acme", "C2", "3300 mm");
        assertThat(String.join("\n", values))
                .contains("run 1: 70.8 km/h, 12.0 °C, left 71.9 dB(A), right 72.2 dB(A)")
                // Class C2 loses 0.02 dB for each of the 8 degrees below 20 °C.
                .contains("run 1: left 71.74 dB(A), right 72.04 dB(A)")
                .doesNotContain("run 3");
        assertThat(form.items()).last().extracting(Form.Item::kind).isEqualTo(Form.Kind.SIGNATURE);
    }

    @Test
    void theTracksFormNeverSaysMetWithoutResults() {
        Report report = Examples.edited(
                "family-car",
                text -> text
                        + "track: {location: North loop, laid_on: 2020-05-04, mix: {max_density_kg_m3: 2450}, cores: [{voids_percent: 4.5}, {voids_percent: 6}]}\n");
        Form form = form(report, "track");
        assertThat(answers(form))
                .containsEntry("6.1.1", "North loop")
                .containsEntry("6.1.5", "2020-05-04")
                .containsEntry("6.1.6.1", "core 1: 4.5 %\ncore 2: 6.0 %")
                .containsEntry("6.1.6.5", "")
                .containsEntry("6.2", "not all assessed: see the findings");
        assertThat(form.items()).extracting(Form.Item::value).contains("2450 kg/m³");
    }

    @Test
    void aTrackThatPassesIsDocumentedAsSuch() {
        assertThat(answers(form(Examples.report("track"), "track")))
                .containsEntry("6.1.6.5", "0.500 mm")
                .containsEntry("6.2", "met");
        Report absorbing = Examples.edited(
                "track",
                text -> text.replace(
                        "voids_percent:", "absorption_low: [0.04], absorption_high: [0.08], voids_percent:"));
        assertThat(answers(form(absorbing, "track")).get("6.1.6.3"))
                .containsSubsequence("core 1: lower band 0.04", "upper band 0.08", "both 0.06");
    }

    @Test
    void theAddendumTakesTheLevelsOfCompressedAir() {
        String readings = Stream.of(
                        "regulator, left: 66, right: 66",
                        "service_brake, left: 68, right: 67",
                        "parking_brake, left: 69, right: 70")
                .map(reading -> "  - {source: " + reading + "}\n")
                .map(line -> line + line)
                .collect(Collectors.joining());
        Form form =
                form(Examples.edited("truck", text -> text + "compressed_air:\n  readings:\n" + readings), "addendum");
        // Each reading is lowered by 1 dB(A), and the louder position counts.
        assertThat(form.items())
                .filteredOn(item -> item.label().endsWith(" brake"))
                .extracting(Form.Item::value)
                .containsExactly("67.0 dB(A)", "69.0 dB(A)");
    }

    @Test
    void signaturesStayBlank() {
        Report report =
                Examples.edited("complete-car", text -> text.replace("details:\n", "details:\n  signature: X\n"));
        assertThat(Reports.forms(report))
                .hasSize(2)
                .allSatisfy(form -> assertThat(form.items())
                        .filteredOn(item -> item.kind() == Form.Kind.SIGNATURE)
                        .extracting(Form.Item::value)
                        .containsExactly(""));
    }

    @Test
    void aDeclarationNeedsEvidenceAndAVehicleThatPasses() {
        Report tooLoud =
                Examples.edited("complete-car", text -> text.replaceAll("(test: wot.*left: )6(.*right: )6", "$17$27"));
        assertThat(tooLoud.verdict()).isEqualTo(Verdict.NON_COMPLIANT);
        for (Report report : List.of(tooLoud, Examples.report("asep-fail"), Examples.report("family-car"))) {
            assertThat(Reports.forms(report)).extracting(Form::id).containsExactly("addendum");
        }
        assertThat(form(Examples.report("complete-car"), "asep-declaration")
                        .statements()
                        .get(0))
                .contains("We, Example Motors Ltd,", "6.2.3", "03 series");
    }

    @Test
    void anUnfinishedTestAndAProductionCheckHaveNoForms() {
        assertThat(Reports.forms(Examples.edited("family-car", text -> text.replaceAll(".*test: crs.*\n", ""))))
                .isEmpty();
        assertThat(Reports.forms(Examples.report("production"))).isEmpty();
    }
}
