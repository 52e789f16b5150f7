package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.passby.input.Samples.YAML;
import static org.passby.input.Samples.assertSameAsClean;
import static org.passby.input.Samples.refusal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.DossierBuilder;
import org.passby.Dossiers;
import org.passby.facts.Category;
import org.passby.facts.Dossier;

/** What YAML and JSON dossiers may look like, and how their faults are told. */
class DocumentsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M1|m1",
                "M1|M₁",
                "M1|М1",
                "petrol|Gasoline",
                "wot|WOT",
                "crs|cruise",
                "true|yes",
                "false|No",
                "2021-03-01|01.03.2021",
                "2021-03-01|1 March 2021",
                "2021-03-01|2021/03/01",
                "2021-03-01|'\"2021-03-01\"'",
                "4.62|4,62",
                "4.62|'\" 4.620 \"'",
                "1490|1 490",
                "5500|5.5e3"
            })
    void anotherSpelling(String clean, String other) {
        assertSameAsClean(Dossiers.parse("car.yaml", YAML.replace(clean, other)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "windows-1252,false"})
    void anotherEncoding(Charset charset, boolean mark) {
        assertSameAsClean(
                Dossiers.parse("car.yaml", ((mark ? "\uFEFF" : "") + YAML.replace("\n", "\r\n")).getBytes(charset)));
    }

    @Test
    void windows1251() {
        byte[] bytes = "{\"id\": \"Нива\"}".getBytes(Charset.forName("windows-1251"));
        assertThat(Dossiers.parse("car.json", bytes).id()).isEqualTo("Нива");
    }

    @Test
    void utf16WithoutItsMarkSaysHowToSaveIt() {
        assertThat(refusal(() -> Dossiers.parse("car.yaml", "id: a".getBytes(StandardCharsets.UTF_16LE))))
                .contains("save it as UTF-8");
    }

    @Test
    void anchorsAndMerges() {
        String merged = YAML.replaceFirst("- \\{test: crs", "- &cruise {test: crs")
                .replace("{test: crs, gear: 3, v_aa: 50.", "{<<: *cruise, v_aa: 50.");
        assertSameAsClean(Dossiers.parse("car.yaml", merged));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("off_road", "offroad", "15: vehicle.offroad: unknown key; did you mean off_road?"),
                arguments(
                        "1490",
                        "-1490",
                        "9: vehicle.mass_in_running_order_kg: -1490 is impossible; expected 20 to 200000"),
                arguments("69.2", "207", "23: pass_by.runs[3].left: 207 is impossible; expected 10 to 150"),
                arguments("69.2", ".nan", "23: pass_by.runs[3].left: expected a number, found \".nan\""),
                arguments("69.2", "69,2", "23: pass_by.runs[3].2: unknown key; between { and } a comma ends the value"),
                arguments(
                        "110",
                        "1e999999999",
                        "7: vehicle.rated_power_kw: \"1e999999999\" has more than the limit of 30 digits"),
                arguments("5500", "5,500", "8: vehicle.rated_speed_rpm: \"5,500\" could be 5500 or"),
                arguments(
                        "2021-03-01",
                        "03/04/2021",
                        "2: approval_date: \"03/04/2021\" is ambiguous: write 2021-04-03 if the day comes first"),
                arguments("2021-03-01", "2021-02-30", "2: approval_date: there is no such day"),
                arguments("id: car", "id: \"car\nedition: \"r51-03\"", "1: a quote opens here and is not closed"),
                arguments("id: car", "id:\u00A0car", "1: not valid YAML: expected a plain space after the colon"),
                arguments(
                        "M1",
                        "M4",
                        "5: vehicle.category: expected M1, M2, M3, N1, N2, N3, L3, L1, L2, L4, L5, L6, L7, O1, O2, O3 or O4, found \"M4\""),
                arguments("category: M1", "seats: 5", "5: vehicle.category: is required"),
                arguments(
                        "forward_gears: 5", "forward_gears: 5.5", "14: vehicle.forward_gears: expected a whole number"),
                arguments(
                        "off_road: false",
                        "length_m: 4",
                        "15: vehicle.length_m: the key is repeated; it first stands on line 11"),
                arguments(
                        "id: car",
                        "first_approval_date: 2022-01-01",
                        "1: first_approval_date: 2022-01-01 is after approval_date"),
                arguments(
                        "2020",
                        "1400",
                        "9: vehicle.mass_in_running_order_kg: 1490 is impossible; expected at most max_laden_mass_kg, 1400"),
                arguments(
                        "manual",
                        "single_ratio",
                        "14: vehicle.forward_gears: 5 is impossible with gearbox single_ratio"),
                arguments("id: car", "columns: {left: Mic 1}", "1: columns.left: expected a key or ignore"),
                arguments(
                        "right: 65.1, valid: true}\n",
                        "right: 6",
                        "29: pass_by.runs[9]: what starts here is never finished"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("faults")
    void aFault(String clean, String faulty, String expected) {
        assertThat(refusal(() -> Dossiers.parse("car.yaml", YAML.replace(clean, faulty))))
                .startsWith("car.yaml:" + expected)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|car.json: the file is empty",
                "{\"id\": \"a\", \"id\": \"b\"}|car.json:1: id: the key is repeated",
                "{\"vehicle\": {\"category\": \"M|car.json:1: vehicle.category: the JSON is cut short",
                "{\"phase\": NaN}|car.json:1: phase: expected a number",
                "{} {}|car.json:1: more follows the first JSON value",
                "[]|car.json:1: expected keys with values, found a list"
            })
    void aFaultInJson(String text, String expected) {
        assertThat(refusal(() -> Dossiers.parse("car.json", text))).startsWith(expected);
    }

    @Test
    void allFaultsAreListedInTheOrderOfTheirLines() {
        String text = YAML.replace("69.2", "207").replace("2020", "1400").replace("petrol", "steam");
        assertThat(refusal(() -> Dossiers.parse("car.yaml", text)).lines().map(line -> line.split(":", -1)[1]))
                .containsExactly("6", "9", "23");
    }

    @Test
    void anUnlikelyValueIsAWarning() {
        assertThat(Dossiers.parse("car.yaml", YAML.replace("69.2", "120"))
                        .source()
                        .warnings())
                .containsExactly("car.yaml:23: pass_by.runs[3].left: 120 is unlikely; 45 to 105 is usual");
    }

    @Test
    void aGearThatTheVehicleLacksIsAWarning() {
        assertThat(Dossiers.parse("car.yaml", YAML.replace("forward_gears: 5", "forward_gears: 2"))
                        .source()
                        .warnings())
                .containsExactly("car.yaml: pass_by.runs[1].gear: 3 is unlikely; vehicle.forward_gears is 2");
    }

    @Test
    void aBuilderGivesWhatAFileDoes() {
        DossierBuilder base = Dossiers.builder()
                .set("approval_date", LocalDate.of(2021, 3, 1))
                .set("vehicle.category", Category.M1);
        Dossier built = base.set("id", "a")
                .set("vehicle.length_m", 3)
                .set("vehicle.length_m", 4.62)
                .set("details.no. of doors", 5)
                .add("pass_by.runs", Map.of("gear", 3, "left", 69.2))
                .add("pass_by.runs", Map.of("valid", false))
                .build();
        Samples.assertSame(built, Dossiers.parse("a.yaml", """
                id: a
                approval_date: 2021-03-01
                vehicle: {category: M1, length_m: 4.62}
                details: {no. of doors: 5}
                pass_by: {runs: [{gear: 3, left: 69.2}, {valid: false}]}
                """));
        assertThat(base.build().passBy()).isNull();
        assertThat(refusal(() -> base.set("vehicle.ofroad", true).build()))
                .isEqualTo("dossier: vehicle.ofroad: unknown key; did you mean off_road?");
    }
}
