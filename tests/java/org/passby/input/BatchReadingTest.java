package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.input.Samples.HEADER;
import static org.passby.input.Samples.ROWS;
import static org.passby.input.Samples.write;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Dossiers;
import org.passby.document.Limits;
import org.passby.facts.Dossier;
import org.passby.model.BatchEntry;

/** Batches from JSON Lines, folders and tables of vehicles. */
class BatchReadingTest {
    private static final String VEHICLES = """
            ID,Approval date,details.make,Category,Propulsion,Rated power [kW],rated_speed_rpm,mass_in_running_order_kg,\
            vehicle.max_laden_mass_kg,Length (m),engine_position,gearbox,forward_gears,Off-road,Air temperature °C,\
            Wind m/s,background_db,calibration_drift_db,test_mass_kg,gear_control
            van,2021-03-01,,N1,,,,,,,,,,,,,,,,
            car,01.03.2021,Müller,M1,petrol,110,5500,1490,2020,4.62,front,manual,5,no,12,2.3,43.5,0.1,1500,locked
            """;

    private static final String RUNS = "id," + HEADER + ROWS.replaceAll("(?m)^(.+)$", "car,$1\nvan,wot,2,,,,,80,80,");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aBadLineCostsOnlyItself(Charset charset) {
        String lines = "{\"id\":\"Müller\"}\r\n\n{\"id\":\r{\"idd\":1}\n{\"id\":\"last\"}";
        assertThat(outcomes(null, write(folder, "a.jsonl", lines.getBytes(charset))))
                .satisfiesExactly(
                        entry -> assertThat(entry).isEqualTo("1 Müller"),
                        entry -> assertThat(entry).startsWith("3 a.jsonl:3: the JSON is cut short"),
                        entry -> assertThat(entry).isEqualTo("4 a.jsonl:4: idd: unknown key; did you mean id?"),
                        entry -> assertThat(entry).isEqualTo("5 last"));
    }

    @Test
    void aLineBeyondTheLimitCostsOnlyItself() {
        Path batch = write(folder, "a.jsonl", "x".repeat(Limits.BYTES + 1) + "\n{\"id\":\"b\"}\n");
        assertThat(outcomes(null, batch))
                .containsExactly("1 a.jsonl:1: the line is larger than the limit of 10 MB", "2 b");
    }

    @Test
    void aStreamIsReadNoFurtherThanAsked() {
        ByteArrayInputStream rest =
                new ByteArrayInputStream("{}\n".repeat(100_000).getBytes(StandardCharsets.UTF_8));
        InputStream in = new SequenceInputStream(
                new ByteArrayInputStream("\uFEFF{\"id\":\"a\"}\n".getBytes(StandardCharsets.UTF_8)), rest);
        assertThat(Dossiers.batch("stdin", in).iterator().next().dossier().id()).isEqualTo("a");
        assertThat(rest.available()).isGreaterThan(200_000);
    }

    @Test
    void aFolderIsReadInTheOrderOfItsNames() {
        write(folder, "b.yaml", "id: [");
        write(folder, "a.json", "{\"id\":\"a\"}");
        write(folder, "c/d.jsonl", "{\"id\":\"d1\"}\n{\"id\":\"d2\"}\n");
        write(folder, "e.xlsx", Workbooks.of("dossier", "id,e"));
        write(folder, "f.jsonl", "");
        write(folder, "runs.csv", Samples.CSV);
        write(folder, "runs.xlsx", Workbooks.of("Runs", Samples.CSV));
        write(folder, "~$e.xlsx", "lock");
        write(folder, ".git/x.yaml", "id: hidden");
        assertThat(outcomes(null, folder, folder.resolve("gone.yaml")))
                .map(outcome -> outcome.replaceFirst(":1: .*", ""))
                .containsExactly(
                        "0 a",
                        "0 b.yaml",
                        "1 d1",
                        "2 d2",
                        "0 e",
                        "0 f.jsonl: the file is empty",
                        "0 gone.yaml: no such file");
    }

    @Test
    void aFleetFromTwoTables() {
        Path vehicles = write(folder, "vehicles.csv", VEHICLES);
        assertThat(Dossiers.isBatch(vehicles)).isTrue();
        assertIsTheFleet(Dossiers.batch(List.of(vehicles), write(folder, "runs.csv", Samples.semicolons(RUNS))));
    }

    @Test
    void aFleetFromOneWorkbook() {
        Path book = write(
                folder,
                "fleet.xlsx",
                Workbooks.of("Vehicles", VEHICLES.replace("01.03.2021", "2021-03-01"), "Runs", RUNS));
        assertIsTheFleet(Dossiers.batch(List.of(book)));
    }

    private static void assertIsTheFleet(Stream<BatchEntry> batch) {
        List<Dossier> fleet = batch.map(BatchEntry::dossier).toList();
        assertThat(fleet).map(Dossier::id).containsExactly("van", "car");
        assertThat(Samples.runs(fleet.get(0))).hasSize(9).allMatch(run -> run.gear() == 2);
        Samples.assertSameAsClean(fleet.get(1));
    }

    @Test
    void aBadVehicleCostsOnlyItselfAndNoRunIsLost() {
        Path vehicles = write(folder, "v.csv", "id,category\na,M1\nb,M9\nc,M1\nd,M1\nd,N1\n");
        Path runs = write(folder, "r.csv", "id,gear,left\na,3,70\nc,3,207\nz,3,70\n");
        assertThat(outcomes(runs, vehicles))
                .satisfiesExactly(
                        entry -> assertThat(entry).isEqualTo("2 a"),
                        entry -> assertThat(entry)
                                .startsWith("3 v.csv:3: column B \"category\" (vehicle.category): expected M1"),
                        entry -> assertThat(entry).startsWith("4 r.csv:3: column C (left): 207 is impossible"),
                        entry -> assertThat(entry).isEqualTo("5 v.csv:5: id: \"d\" is repeated in row 6"),
                        entry -> assertThat(entry).isEqualTo("6 v.csv:6: id: \"d\" is repeated in row 5"),
                        entry -> assertThat(entry)
                                .isEqualTo(
                                        "4 r.csv:4: id: v.csv has no vehicle \"z\", so its rows (1) are not checked"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,category,of_road/a,M1,yes|id,gear/a,3|did you mean vehicle.off_road?",
                "id,category/a,M1/b,M1|gear,left/3,70|r.csv:1: expected a column named id",
                "id,category/a,M1/b,M1|id,gear/a,3/,3|r.csv:3: column A (id): the id is empty"
            })
    void aFleetThatCannotBeLinkedIsRefusedWhole(String vehicles, String runs, String expected) {
        Path table = write(folder, "v.csv", vehicles.replace('/', '\n'));
        assertThat(outcomes(write(folder, "r.csv", runs.replace('/', '\n')), table))
                .singleElement()
                .asString()
                .contains(expected);
    }

    @Test
    void aDossierTakesItsOwnRowsOfAFleet() {
        Dossier car = Dossiers.read(write(folder, "car.yaml", Samples.HEAD), write(folder, "runs.csv", RUNS));
        assertThat(Samples.runs(car)).isEqualTo(Samples.runs(Samples.clean()));
        assertThat(car.source().warnings()).singleElement().asString().contains("9 rows have another id");
    }

    private static List<String> outcomes(Path runs, Path... paths) {
        return Samples.outcomes(Dossiers.batch(List.of(paths), runs));
    }
}
