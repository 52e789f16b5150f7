package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.input.Samples.bytes;
import static org.passby.input.Samples.refusal;
import static org.passby.input.Samples.write;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Batches;
import org.passby.DossierLoader;
import org.passby.Dossiers;
import org.passby.document.Limits;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.model.BatchEntry;

/** Registers as they are published, over a base; and numbers and codes as programs write them. */
class RegisterTest {
    private static final String BASE = """
            phase: 3
            vehicle: {category: M1, off_road: false, seats: 5}
            columns: {Make: details.make, Power (kW): rated_power_kw, Class: vehicle.category, "*": ignore}
            cells: {rated_power_kw: {"0.0": null, Unknown: null}, vehicle.category: {Van: N1}}
            """;

    @TempDir
    Path folder;

    @Test
    void aBaseSaysHowARegisterIsReadAndFillsItsGaps() {
        String table = """
                Make,Class,Power (PS),Power (kW),Gearbox,Seets
                A,,150,110,M6,
                B,van,0,0,A1,
                C,N1G,,unknown,,
                """;
        assertThat(all(loader(BASE).batch(List.of(write(folder, "cars.csv", table)))))
                .satisfiesExactly(
                        a -> assertStates(a, "A", "category: M1, off_road: false, rated_power_kw: 110"),
                        b -> assertStates(b, "B", "category: N1, off_road: false"),
                        c -> assertStates(c, "C", "category: N1, off_road: true"));
    }

    private static void assertStates(Dossier dossier, String make, String vehicle) {
        String yaml = "phase: 3\ndetails: {make: " + make + "}\nvehicle: {seats: 5, " + vehicle + "}";
        assertThat(Keys.stated(dossier)).isEqualTo(Keys.stated(Dossiers.parse("expected", yaml)));
        assertThat(dossier.source().warnings()).isEmpty();
        assertThat(dossier.source().name()).endsWith("cars.csv:" + (2 + "ABC".indexOf(make)));
    }

    @Test
    void aBaseLiesUnderADocumentAndNeedsNoCategory() {
        DossierLoader loader = loader("vehicle: {seats: 5, length_m: 4}\ncolumns: {Ch 1: left}");
        Path car = write(folder, "car.yaml", "vehicle: {category: M1, seats: 2, length_m: null}");
        Dossier dossier = loader.withRuns("runs.csv", bytes("gear,Ch 1\n3,70")).read(car);
        assertThat(dossier.vehicle().seats()).isEqualTo(2);
        assertThat(dossier.vehicle().lengthM()).isEqualByComparingTo("4");
        assertThat(Samples.runs(dossier).get(0).left()).isEqualByComparingTo("70");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vehicle: {seets: 5}|base.yaml:1: vehicle.seets: unknown key; did you mean seats?",
                "columns: {kW: vehicle.rated_power}|did you mean vehicle.rated_power_kw?",
                "columns: {\"*\": left}|columns.*: expected ignore",
                "cells: {gaer: {D: null}}|cells.gaer: unknown key; did you mean gear?",
                "cells: {gear: D}|cells.gear: expected keys with values",
                "[1]|expected keys with values, found a list"
            })
    void aBadBaseIsRefusedOnce(String base, String expected) {
        assertThat(refusal(() -> loader(base))).contains(expected).hasLineCount(1);
    }

    @Test
    void aFaultNamesTheFileThatHoldsIt() {
        DossierLoader loader = loader("vehicle:\n  payload_kg: 3000");
        assertThat(refusal(() -> loader.parse("car.yaml", bytes("vehicle: {category: N1, max_laden_mass_kg: 2000}"))))
                .startsWith("base.yaml:2: vehicle.payload_kg: 3000 is impossible");
    }

    @ParameterizedTest
    @CsvSource({"M1G,M1,true", "n3 g,N3,true", "L3e-A2,L3,", "L3e,L3,", "L3e-A1E,L3,"})
    void categoryCodes(String code, Category category, Boolean offRoad) {
        Dossier dossier = Dossiers.builder().set("vehicle.category", code).build();
        assertThat(dossier.vehicle().category()).isEqualTo(category);
        assertThat(dossier.vehicle().offRoad()).isEqualTo(offRoad);
    }

    @Test
    void aCodeIsHeldAgainstTheKeyBesideIt() {
        assertThat(refusal(() -> Dossiers.parse("a.yaml", "vehicle: {category: M1G, off_road: no}")))
                .contains("means off-road, but off_road is false");
    }

    @Test
    void aLastRowOfTotalsIsNoVehicle() {
        assertThat(all(loader(BASE).batch("cars.csv", bytes("Make,Power (kW)\nA,110\nB,90\nTotal,200\n"))))
                .map(dossier -> dossier.details().get("make"))
                .containsExactly("A", "B");
    }

    @Test
    void aPackedDate() {
        assertThat(Dossiers.parse("a.yaml", "approval_date: 20190514").approvalDate())
                .isEqualTo(LocalDate.of(2019, 5, 14));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5000000000000001,0.5",
        "0.49999999999999994,0.5",
        "5.551115123125783e-17,0",
        "0.50000000000001,0.50000000000001"
    })
    void floatingPointNoiseIsNotRead(double computed, BigDecimal meant) {
        String key = "calibration_drift_db";
        assertThat(List.of(
                        Dossiers.parse("a.json", "{\"conditions\": {\"" + key + "\": " + computed + "}}"),
                        Dossiers.builder().set("conditions." + key, computed).build(),
                        Dossiers.builder()
                                .set("conditions." + key, new BigDecimal(computed))
                                .build()))
                .allSatisfy(dossier ->
                        assertThat(dossier.conditions().calibrationDriftDb()).isEqualTo(meant));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aJsonArrayIsABatch(Charset charset) {
        String array = "[\r\n {\"id\": \"é],\\\"{\"},\r\n {\"idd\": [1]},\r\n {\r\n\"id\": \"c\"}\r\n";
        Path whole = write(folder, "a.json", (array + ",]\n").getBytes(charset));
        assertThat(Dossiers.isBatch(whole)).isTrue();
        List<String> entries = List.of("2 é],\"{", "3 a.json:3: idd: unknown key; did you mean id?", "4 c");
        assertThat(Samples.outcomes(Dossiers.batch(List.of(whole)))).isEqualTo(entries);
        assertThat(Samples.outcomes(Dossiers.loader().batch("a.json", array.getBytes(charset))))
                .startsWith(entries.toArray(String[]::new))
                .endsWith(
                        "6 a.json:6: the JSON is cut short: it ends before its brackets and quotes are closed; the array is read no further");
    }

    @Test
    void anEntryBeyondALimitCostsOnlyItself() {
        String deep = "{\"extra\":".repeat(40) + "1" + "}".repeat(40);
        String large = "{\"id\":\"" + "x".repeat(Limits.BYTES) + "\"}";
        String array = "\uFEFF[" + String.join(",\n", deep, large, "{\"id\":\"c\"}", "{\"id\" 1}", "{}") + "]";
        assertThat(Samples.outcomes(Dossiers.batch(List.of(write(folder, "a.json", array)))))
                .satisfiesExactly(
                        entry -> assertThat(entry).startsWith("1 ").contains("the limit of 32 levels"),
                        entry -> assertThat(entry).startsWith("2 ").contains("the limit of 10 MB"),
                        entry -> assertThat(entry).isEqualTo("3 c"),
                        entry -> assertThat(entry).startsWith("4 ").contains("not valid JSON"));
    }

    @Test
    @Timeout(20)
    void eachLineIsAnsweredBeforeTheNextIsSent() throws IOException {
        PipedOutputStream sender = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(sender);
        Deque<String> unsent = new ArrayDeque<>(List.of("{\"id\":\"a\"}\r\n\n", "{\n", "{\"id\":\"b\"}\n"));
        sender.write(bytes("{}\n"));
        List<Integer> answered = new ArrayList<>();
        Batches.map(Dossiers.batch("stdin", in), BatchEntry::line, line -> {
            answered.add(line);
            try {
                if (unsent.isEmpty()) {
                    sender.close();
                } else {
                    sender.write(bytes(unsent.remove()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(answered).containsExactly(1, 2, 4, 5);
    }

    private static DossierLoader loader(String base) {
        return Dossiers.loader().withBase("base.yaml", bytes(base));
    }

    private static List<Dossier> all(Stream<BatchEntry> batch) {
        try (batch) {
            return batch.map(BatchEntry::dossier).toList();
        }
    }
}
