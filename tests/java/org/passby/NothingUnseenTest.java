package org.passby;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.facts.Dossier;
import org.passby.facts.Verdict;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.FleetShares;
import org.passby.model.Relief;
import org.passby.model.Report;
import org.passby.model.VehicleOutcome;

/** What decided a verdict is in the report, and no input is dropped without a word. All figures are simulated. */
class NothingUnseenTest {
    private static final Checker CHECKER = Checker.create();

    /** A PMR of 73, so its limit in phase 3 is 68. */
    private static final String CAR = """
            id: saloon
            approval_date: 2025-05-06
            vehicle: {category: M1, propulsion: petrol, rated_power_kw: 100, rated_speed_rpm: 5600, length_m: 4.4,
              mass_in_running_order_kg: 1370, max_laden_mass_kg: 1850, engine_position: front, gearbox: manual,
              forward_gears: 6}
            conditions: {air_temperature_c: 20, wind_speed_ms: 1, background_db: 40, calibration_drift_db: 0}
            """;

    /** Four runs of each kind. With a kP near 0.3, the result is about 1.5 dB below the level given. */
    private static String runs(double level, double speed) {
        StringBuilder runs = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            double by = speed + i / 10.0;
            runs.append(String.format(
                    Locale.ROOT,
                    "  - {test: wot, gear: 3, v_aa: %.1f, v_pp: %.1f, v_bb: %.1f, n_bb: 2440, left: %.1f, right: %.1f}%n"
                            + "  - {test: crs, gear: 3, v_aa: 50, v_pp: %.1f, v_bb: 50, left: %.1f, right: %.1f}%n",
                    45.2 + by,
                    49.5 + by,
                    55.2 + by,
                    level,
                    level,
                    49.5 + by,
                    level - 5,
                    level - 5));
        }
        return runs.toString();
    }

    private static String tested(double level) {
        return CAR + "pass_by:\n  test_mass_kg: 1380\n  gear_control: locked\n  runs:\n" + runs(level, 0);
    }

    private static Report check(String dossier) {
        return CHECKER.check(Dossiers.parse("car.yaml", dossier));
    }

    private static Dossier over(String base, String dossier) {
        return Dossiers.loader().withBase("base.yaml", base.getBytes(UTF_8)).parse("car.yaml", dossier.getBytes(UTF_8));
    }

    private static List<String> ownFormats(Report report) {
        VehicleOutcome vehicle = Fleets.outcome(report);
        return List.of(
                        Reports.text(report),
                        Reports.fullText(report),
                        Reports.json(report),
                        Reports.jsonLine(report),
                        Reports.html(report),
                        Reports.textLine(report),
                        Fleets.csv().row(vehicle))
                .stream()
                .map(text -> text.replaceAll("\\s+", " "))
                .toList();
    }

    private static List<String> summaries(Report report) {
        FleetShares fleet = Fleets.shares(List.of(Fleets.outcome(report)));
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        try (FleetPage page = new FleetPage("fleet")) {
            page.add(Fleets.outcome(report), "");
            page.writeTo(html);
        }
        return List.of(Fleets.text(fleet), Fleets.json(fleet), html.toString(UTF_8));
    }

    private static void assertSaidEverywhere(Report report, String... words) {
        assertThat(ownFormats(report)).allSatisfy(text -> assertThat(text).contains(words));
        assertThat(summaries(report)).allSatisfy(text -> assertThat(text).contains(words));
    }

    @Test
    void aReliefIsNamedWithItsSource() {
        assertThat(check(tested(70.5)).verdict()).isEqualTo(Verdict.NON_COMPLIANT);
        Dossier armoured = over("vehicle: {armoured: true}", tested(70.5));
        Report report = CHECKER.check(armoured);
        assertThat(report.verdict()).isEqualTo(Verdict.COMPLIANT);
        assertSaidEverywhere(report, "+2 dB(A): armoured vehicle, from the base");
        assertThat(check(tested(70.5).replace("category: M1", "category: M1, armoured: true"))
                        .reliefs())
                .extracting(Relief::origin)
                .containsExactly(Relief.Origin.DOSSIER);
        assertThat(CHECKER.check(armoured, CheckOptions.defaults().withSet("special_purpose_allowance", "3"))
                        .reliefs())
                .extracting(Relief::origin)
                .containsExactly(Relief.Origin.OPTION);
    }

    @Test
    void aLevelThatTheBaseDeclaresIsSaidToBeItsOwn() {
        assertSaidEverywhere(CHECKER.check(over("declared: {level_db: 66}", CAR)), "the base");
    }

    @Test
    void aClaimToAnotherRowIsARelief() {
        String coupe = "approval_date: 2025-05-06\ndeclared: {level_db: 72}\n"
                + "vehicle: {category: M1, rated_power_kw: 330, mass_in_running_order_kg: 1500}";
        assertSaidEverywhere(
                CHECKER.check(over("vehicle: {seats: 2, r_point_height_mm: 400}", coupe)),
                "as a sports car, from the base");
    }

    @Test
    void aFailureUnderEveryOpenRowNamesTheReliefThatWouldTurnIt() {
        String car = "approval_date: 2025-05-06\nvehicle: {category: M1, armoured: false, wheelchair_accessible: false,"
                + " off_road: false, derived_from_n1: false, rated_power_kw: 330}\ndeclared: {level_db: %d}";
        VehicleOutcome close = Fleets.outcome(check(car.formatted(72)));
        assertThat(close.verdict()).isEqualTo(Verdict.NON_COMPLIANT);
        assertThat(close.why()).contains("every row", "unless", "sports car");
        assertThat(close.reasons().get(0).kind()).contains("sports car");
        assertThat(Fleets.outcome(check(car.formatted(73))).why())
                .contains("every row")
                .doesNotContain("unless");
    }

    @Test
    void aReplacedDateOrPhaseIsSaidWithTheDossiersOwn() {
        Dossier car = Dossiers.parse("car.yaml", tested(68) + "phase: 3\n");
        Report dated = CHECKER.check(car, CheckOptions.defaults().withDate(LocalDate.of(2021, 2, 3)));
        assertThat(ownFormats(dated))
                .allSatisfy(text -> assertThat(text)
                        .contains("to 2021-02-03; the dossier states 2025-05-06", "aside; the dossier states 3"));
        assertSaidEverywhere(dated, "An option sets", "2021-02-03");
        assertSaidEverywhere(CHECKER.check(car, CheckOptions.defaults().withPhase(1)), "An option sets phase to 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{approved_kp: null, approved_gears: []}", "{check: false, same_mode: true}"})
    void aProductionSectionThatAsksNothingGivesNoAllowance(String section) {
        Report report = check(tested(70.5) + "production: " + section);
        assertThat(report.verdict()).isEqualTo(Verdict.NON_COMPLIANT);
        assertThat(report.warnings()).singleElement().asString().contains("production: ");
    }

    @Test
    void aCheckOfProductionSaysSoOnItsFirstLine() {
        Report report = check(tested(70.5) + "production: {check: true}");
        assertThat(report.number("limit").orElseThrow()).isEqualByComparingTo("69");
        assertThat(Reports.text(report).lines().findFirst().orElseThrow()).contains("check of production");
        assertSaidEverywhere(report, "+1 dB(A): check of production");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pass_by: {runs: [{left: 60}]}",
                "compressed_air: {readings: [{left: 60}]}",
                "production: {further_vehicles: [{id: b}]}"
            })
    void aBaseHoldsNoRows(String base) {
        assertThatThrownBy(() -> over(base, CAR))
                .hasMessageContaining("base.yaml:1")
                .hasMessageContaining("a base holds no runs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{asep: {runs: []}}", "{day_2: {conditions: {wind_speed_ms: 9}}}"})
    void aSectionUnderExtraIsRefused(String extra) {
        assertThatThrownBy(() -> check(CAR + "extra: " + extra)).hasMessageContaining("is a section of the dossier");
    }

    @Test
    void anExtraInputThatNoRuleReadsGetsANote() {
        assertThat(check(tested(68) + "extra: {site: {fence: high}}").notes())
                .anyMatch(note -> note.contains("does not read extra.site.fence"));
    }

    @Test
    void laterRunsAreListedWithAWarningOnlyIfTheyWouldFail() {
        // Only 1.5 dB louder, which is enough to go from 68 to 69.
        Report report = check(tested(69.4) + runs(70.9, 0.4));
        assertThat(report.verdict()).isEqualTo(Verdict.COMPLIANT);
        assertThat(report.omissions())
                .extracting(each -> each.row().number())
                .containsExactly(9, 10, 11, 12, 13, 14, 15, 16);
        assertSaidEverywhere(report, "runs 9-16: too late to count", "would fail");
        assertThat(check(tested(68) + runs(68.5, 0.4)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id: saloon           | edition: r51-03-s3                                   | calls for
            id: saloon           | registration_date: 2030-01-01                        | r51 does not read
            id: saloon           | rd_asep: {runs: [{left: 90}, {left: 91}]}            | runs 1-2: not judged
            id: saloon           | registration_date: 2015-05-06\\nregulation: eu-540   | is before the type
            rated_power_kw: 100, | rated_power_kw: 1000,                                | is unlikely for an M1
            right: 68.0          | right: 60.0                                          | more than 6 dB apart
            """)
    void aWarningReachesEveryFormat(String old, String slip, String words) {
        assertSaidEverywhere(check(tested(68).replace(old, slip.replace("\\n", "\n"))), words);
    }

    @Test
    void runsOfATestThatDoesNotApplyAreNamed() {
        Report report = check(
                tested(68).replace("propulsion: petrol", "propulsion: electric").replace("manual", "automatic")
                        + "asep: {runs: [{gear: 3, point: 1, left: 90}]}");
        assertThat(report.warnings()).anyMatch(warning -> warning.startsWith("asep, run 1: not judged"));
        assertThat(report.omissions()).extracting(each -> each.row().section()).contains("asep");
    }

    @Test
    void aMessageNamesTheKeyOrTheOptionAtFault() {
        assertThatThrownBy(() -> check("regulation: eu-540\nregistration_date: 2010-01-01\nvehicle: {category: M1}"))
                .hasMessageContaining("registration_date: no encoded edition");
        Dossier car = Dossiers.parse("car.yaml", tested(68));
        assertThatThrownBy(() -> CHECKER.check(car, CheckOptions.defaults().withSet("readings_needed", "3.5")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("readings_needed = 3.5");
        assertThat(Reports.textLine(CHECKER.check(car, CheckOptions.defaults().withShift("limit", "−1"))))
                .contains("limit -1");
    }

    @Test
    void noExampleOrTemplateHasAWarningOrAnUnusedRun() throws IOException {
        List<Dossier> dossiers = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            files.filter(file -> file.toString().endsWith(".yaml")).forEach(file -> dossiers.add(Dossiers.read(file)));
        }
        Templates.kinds().stream()
                .filter(kind -> kind.fileName().endsWith(".yaml"))
                .forEach(kind -> dossiers.add(Dossiers.parse(kind.fileName(), Templates.bytes(kind.name()))));
        assertThat(dossiers).hasSizeGreaterThan(20).allSatisfy(dossier -> {
            Report report = CHECKER.check(dossier);
            assertThat(report.warnings()).as(report.id()).isEmpty();
            assertThat(report.unused().rows()).as(report.id()).isEmpty();
        });
    }

    @Test
    void aDossierOverABaseGivesTheReportOfTheTwoMerged() {
        Map<String, List<String>> choices = new LinkedHashMap<>();
        choices.put("approval_date", List.of("2025-05-06", "2021-02-03"));
        choices.put("regulation", List.of("r51", "eu-540"));
        choices.put("phase", List.of("3"));
        choices.put("vehicle.category", List.of("M1", "N1"));
        choices.put("vehicle.rated_power_kw", List.of("100", "330"));
        choices.put("vehicle.mass_in_running_order_kg", List.of("1370", "1500"));
        choices.put("vehicle.max_laden_mass_kg", List.of("1850", "2600"));
        choices.put("vehicle.armoured", List.of("true", "false"));
        choices.put("vehicle.off_road", List.of("true", "false"));
        choices.put("vehicle.seats", List.of("2", "5"));
        choices.put("vehicle.r_point_height_mm", List.of("400", "900"));
        choices.put("declared.level_db", List.of("69", "72"));
        choices.put("production.check", List.of("false", "false", "true"));
        Random random = new Random(51);
        for (int i = 0; i < 60; i++) {
            Map<String, String> base = new LinkedHashMap<>();
            Map<String, String> own = new LinkedHashMap<>();
            choices.forEach((key, values) -> {
                // In the base, in the dossier, or in both.
                int place = 1 + random.nextInt(3);
                for (Map<String, String> file : place == 3 ? List.of(base, own) : List.of(place == 1 ? base : own)) {
                    file.put(key, values.get(random.nextInt(values.size())));
                }
            });
            Map<String, String> merged = new LinkedHashMap<>(base);
            merged.putAll(own);
            Report layered = CHECKER.check(over(yaml(base), yaml(own)));
            assertThat(Reports.jsonLine(layered)
                            .replaceAll(",?\"From the base: [^\"]*\"", "")
                            .replace("from the base", "from the dossier")
                            .replace("\"source\":\"base\"", "\"source\":\"dossier\""))
                    .as("%s over %s", own, base)
                    .isEqualTo(Reports.jsonLine(check(yaml(merged))));
        }
    }

    private static String yaml(Map<String, String> values) {
        StringJoiner top = new StringJoiner(", ", "{", "}");
        Map<String, StringJoiner> sections = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            String[] keys = path.split("\\.");
            StringJoiner section =
                    keys.length == 1 ? top : sections.computeIfAbsent(keys[0], key -> new StringJoiner(", ", "{", "}"));
            section.add(keys[keys.length - 1] + ": " + value);
        });
        sections.forEach((key, section) -> top.add(key + ": " + section));
        return "---\n" + top;
    }
}
