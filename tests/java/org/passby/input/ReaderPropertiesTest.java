package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.input.Samples.write;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Dossiers;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;

/** Seeded properties of the readers. */
class ReaderPropertiesTest {
    private static final List<String> DEBRIS = List.of(
            ",",
            ";",
            "\t",
            "\"",
            "\n",
            "\r",
            " ",
            ".",
            "-",
            "#",
            "(",
            "[",
            "{",
            "}",
            ":",
            "*a",
            "&a ",
            "<",
            "'",
            "%",
            "\0",
            "\uFEFF",
            "é",
            "₁",
            "٣",
            "²",
            "sep=",
            "id",
            "section",
            "left",
            "mph",
            "1e99",
            "2,580",
            "0",
            "x",
            "columns.",
            "extra.",
            "vehicle.",
            ",,,,",
            "\n\n");

    @TempDir
    Path folder;

    @Test
    void aDamagedTableIsReadOrClearlyRefused() {
        Path dossier = write(folder, "car.yaml", Samples.HEAD);
        Random random = new Random(51);
        List<String> tables = List.of(
                Samples.CSV,
                Samples.semicolons(Samples.CSV),
                "id,section,gear,left\ncar,asep,3,70\ncar,pass_by,3,70\n");
        assertReadOrRefused(
                1500,
                () -> Dossiers.read(dossier, write(folder, "in.csv", damaged(tables.get(random.nextInt(3)), random))));
    }

    @Test
    void aDamagedFleetIsReadOrClearlyRefused() {
        Random random = new Random(52);
        String vehicles = "id,category,length_m,extra.a,parallel_power_kw\na,M1,4.5,1,20;30\n";
        assertReadOrRefused(
                500,
                () -> Dossiers.read(
                        write(folder, "in.csv", damaged(vehicles, random)),
                        write(folder, "in2.csv", "id,gear\na,3\n")));
    }

    @Test
    void aDamagedWorkbookIsReadOrClearlyRefused() {
        Random random = new Random(53);
        Map<String, String> sheets = new TreeMap<>(Map.of(
                "dossier", Workbooks.rows("id,car\ncategory,M1\nlength_m,4.5\napproval_date,<c s='1'><v>44256</v></c>"),
                "Runs", Workbooks.rows(Samples.CSV.replace("wot", "<c t='s'><v>0</v></c>"))));
        assertReadOrRefused(400, () -> {
            Map<String, String> parts = Workbooks.parts(sheets);
            parts.compute(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())), (name, xml) -> damaged(xml, random));
            Dossiers.parse("in.xlsx", Workbooks.zip(parts));
        });
    }

    @Test
    void aDamagedDocumentIsReadOrClearlyRefused() throws IOException {
        Random random = new Random(54);
        String json = new YAMLMapper().readTree(Samples.YAML).toPrettyString();
        assertReadOrRefused(700, () -> Dossiers.parse("in.yaml", damaged(Samples.YAML, random)));
        assertReadOrRefused(700, () -> Dossiers.parse("in.json", damaged(json, random)));
    }

    @Test
    void noRowIsDroppedInSilence() {
        Path dossier = write(folder, "car.yaml", Samples.HEAD);
        Random random = new Random(55);
        assertReadOrRefused(1000, () -> {
            String rows = damaged(Samples.ROWS, random);
            Dossier read = Dossiers.read(dossier, write(folder, "in.csv", Samples.HEADER + rows));
            long written = rows.lines()
                    .filter(line -> line.contains("wot") || line.contains("crs"))
                    .count();
            int accounted = (read.passBy() == null ? 0 : Samples.runs(read).size())
                    + read.source().warnings().size();
            assertThat((long) accounted).as(rows).isGreaterThanOrEqualTo(written);
        });
    }

    @Test
    void yamlAndJsonAgree() throws IOException {
        Random random = new Random(56);
        for (int round = 0; round < 40; round++) {
            String yaml = Pattern.compile("(?<=(left|right|v_aa|v_pp|v_bb): \\d\\d\\.)\\d")
                    .matcher(Samples.YAML)
                    .replaceAll(digit -> Integer.toString(random.nextInt(100)))
                    .replace("2021", Integer.toString(2016 + random.nextInt(10)))
                    .replace("M1", random.nextBoolean() ? "M1" : "N1");
            String json = new ObjectMapper().writeValueAsString(new YAMLMapper().readTree(yaml));
            Samples.assertSame(Dossiers.parse("car.json", json), Dossiers.parse("car.yaml", yaml));
        }
    }

    private static String damaged(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            int gone = random.nextInt(20) == 0 ? damaged.length() : random.nextInt(3);
            damaged.replace(at, at + gone, random.nextInt(4) == 0 ? "" : DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
        return damaged.toString();
    }

    private static void assertReadOrRefused(int rounds, Runnable reading) {
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            try {
                reading.run();
            } catch (BadInputException e) {
                refused++;
                assertThat(e.faults()).isNotEmpty().allSatisfy(fault -> {
                    assertThat(Samples.local(fault.file())).matches("(?s)(in2?|car)\\..*");
                    assertThat(fault.message()).isNotBlank().doesNotContain("Exception", "java.", "fasterxml");
                });
            }
        }
        assertThat(refused).as("both outcomes occur").isBetween(1, rounds - 1);
    }
}
