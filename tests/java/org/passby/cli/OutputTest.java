package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Reports;
import org.passby.cli.terminal.Terminal;

/** {@code --output} writes a whole file or none, and only over what passby wrote. */
class OutputTest {
    @TempDir
    Path folder;

    private Path car;

    @BeforeEach
    void copyAnExample() throws IOException {
        car = Files.copy(Path.of("examples/family-car.yaml"), folder.resolve("car.yaml"));
    }

    private void assertRefused(Path input, Object... args) throws IOException {
        String before = Files.readString(input);
        Ran ran = Ran.passby(args);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("--force");
        assertThat(input).hasContent(before);
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void replacesAnEarlierReportInTheFormatOfItsExtension() throws IOException {
        Path page = Files.writeString(
                folder.resolve("car.html"),
                Ran.passby("check", "examples/bus.yaml", "-f", "html").out());
        assertThat(Ran.passby("check", car, "--output", page)).isEqualTo(new Ran(0, "", ""));
        assertThat(Files.readString(page))
                .isEqualTo(Ran.passby("check", car, "--format", "html").out());
    }

    @Test
    void leavesAnEarlierReportAloneWhenTheCheckFails() throws IOException {
        String old = Ran.passby("check", car).out();
        Path report = Files.writeString(folder.resolve("car.txt"), old);
        assertThat(Ran.passby("check", car, "--edition", "none", "--output", report)
                        .err())
                .contains("none");
        assertThat(report).hasContent(old);
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void neverWritesOverADossier() throws IOException {
        assertRefused(car, "check", car, "--output", folder.resolve(".").resolve("car.yaml"));
        assertRefused(car, "check", folder, "--output", car);
        assertRefused(car, "explain", car, "--output", car);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void knowsAnInputByAnotherName() throws IOException {
        assertRefused(car, "check", car, "--output", Files.createSymbolicLink(folder.resolve("soft.txt"), car));
        assertRefused(car, "check", car, "--output", Files.createLink(folder.resolve("hard.txt"), car));
    }

    @Test
    void neverWritesOverATableThatADossierReads() throws IOException {
        Path table = Files.writeString(folder.resolve("runs.csv"), "test,gear,left,right\nwot,3,70.1,70.2\n");
        Path dossier = Files.writeString(
                folder.resolve("short.yaml"),
                "edition: r51-03-s8\nvehicle: {category: M1}\npass_by: {runs: runs.csv}\n");
        assertRefused(table, "check", dossier, "--output", table);
        assertRefused(table, "check", car, dossier, "--output", table);
        assertRefused(table, "check", car, "--runs", table, "--output", table);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit.drl|rule \"Mine\"/when/then/end",
                "scenario.yaml|name: x/expect: {}",
                "minutes.txt|COMPLIANT, said passby./",
                "paper.pdf|%PDF-1.7/",
                "page.html|<!DOCTYPE html>/<html>passby<html>/",
                "settings.json|{\"verdict\": \"fine\"}/",
                "other.yaml|id: x/vehicle: {category: M1}",
                "broken.yaml|# mine/vehicle: {category: [",
                "notes.txt|id: x/vehicle:/  category: M1",
                "fleet.json|[{\"id\": 1, \"vehicle\": {}}]",
                "runs.csv|gear,left,right,verdict/3,70.1,70.2,ok",
                "runs.txt|Day 1//Gear;Left/3;70,1",
                "channels.dat|Ch 1;Ch 2/70,1;70,2/70,3;70,0",
                "cars.csv|Make,Model/Alder,Town"
            })
    void replacesDataOnlyWithForce(String name, String lines) throws IOException {
        Path data = Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
        assertRefused(data, "check", folder.resolve("absent.yaml"), "--output", data);
        assertRefused(data, "template", "car", "--output", data);
        assertThat(Ran.passby("template", "car", "--output", data, "--force").code())
                .isZero();
        assertThat(data).hasContent(Ran.passby("template", "car").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "jsonl", "csv", "html", "txt"})
    void aFolderIsCheckedAgainWithItsReportInIt(String extension) throws IOException {
        Path report = Files.createFile(folder.resolve("report." + extension));
        Files.writeString(
                folder.resolve("why.json"),
                Ran.passby("explain", car, "--format", "json").out());
        assertThat(Ran.passby("check", car, "--output", report).code()).isZero();
        assertThat(Ran.passby("check", folder, "--output", report).code()).isZero();
        String first = Files.readString(report);
        assertThat(Ran.passby("check", folder, "--output", report).code()).isZero();
        assertThat(report).hasContent(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check CAR                                        | txt json jsonl csv html
            check CAR --verbose                              | txt
            check CAR CAR                                    | txt json html
            check CAR absent.yaml                            | jsonl
            check CAR --summary                              | txt json csv
            compare CAR --editions r51-03-s7,r51-03-s8       | txt json jsonl csv html
            sweep CAR --phase 2,3                            | txt json csv html
            explain CAR                                      | txt json
            editions                                         | txt json
            rules book --edition r41-03                      | txt html
            rules export --edition r41-03                    | jar
            template schema                                  | json
            template report-schema                           | json
            """)
    void everyResultIsMarkedUntilTheUserAddsToIt(String command, String extensions) throws IOException {
        for (String extension : extensions.split(" ")) {
            Path file = folder.resolve("result." + extension);
            Ran.passby(Stream.concat(
                            Stream.of(command.split(" ")).map(word -> word.equals("CAR") ? car : word),
                            Stream.of("--output", file))
                    .toArray());
            assertThat(Reports.isMarked(file)).as(extension).isTrue();
            String result = Files.readString(file, StandardCharsets.ISO_8859_1);
            for (String edited : List.of("My notes\n" + result, result + "My notes")) {
                Files.writeString(file, edited, StandardCharsets.ISO_8859_1);
                assertThat(Reports.isMarked(file)).as(extension).isFalse();
            }
        }
    }

    @Test
    void aTemplateIsWrittenAgainOnlyWhileItIsUntouched() throws IOException {
        Path mine = folder.resolve("mine.yaml");
        Ran.passby("template", "car", "--output", mine);
        assertThat(Ran.passby("template", "car", "--output", mine).code()).isZero();
        Files.writeString(mine, Files.readString(mine).replace("my-car", "coupe"));
        assertRefused(mine, "template", "car", "--output", mine);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "XLSX", "docx", "yaml", "xml"})
    void refusesTheNameOfAFormatThatItDoesNotWrite(String extension) {
        Path file = folder.resolve("new." + extension);
        Ran ran = Ran.passby("check", car, "--output", file);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("text, json, jsonl, csv, html");
        assertThat(file).doesNotExist();
    }

    @Test
    void eachFileOfAFolderIsCheckedOrNamed() throws IOException {
        Files.writeString(
                folder.resolve("register.csv"), "id,category,approval_date,declared.level_db\nloud,M1,2025-03-10,79\n");
        Files.writeString(folder.resolve("stray.csv"), "test,gear,left,right\nwot,3,70.1,70.2\n");
        Files.writeString(folder.resolve("linked.csv"), "test,gear,left,right\nwot,3,70.1,70.2\n");
        Files.writeString(folder.resolve("short.yaml"), "vehicle: {category: M1}\npass_by: {runs: linked.csv}\n");
        Files.writeString(folder.resolve("van.yaml.bak"), "vehicle: {category: N1}\n");
        Ran ran = Ran.passby("check", folder);
        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.out()).contains("loud (", "3 dossiers");
        assertThat(ran.err()).contains("stray.csv", "van.yaml.bak").doesNotContain("linked.csv");
    }

    @Test
    void aDossierWithAKeyOfReportsIsNotPassedOver() throws IOException {
        Files.writeString(folder.resolve("odd.json"), "{\"verdict\": \"fine\", \"vehicle\": {\"category\": \"M1\"}}");
        assertThat(Ran.passby("check", folder).out()).contains("verdict: unknown key");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void appendsToAFileThatIsAlreadyOpen() throws IOException {
        Path log = Files.writeString(folder.resolve("log.txt"), "earlier\n").toRealPath();
        try (OutputStream unused = Files.newOutputStream(log, StandardOpenOption.APPEND);
                Stream<Path> descriptors = Files.list(Path.of("/dev/fd"))) {
            Path open =
                    descriptors.filter(link -> leadsTo(link, log)).findFirst().orElseThrow();
            assertThat(Ran.passby("template", "runs", "--output", open).code()).isZero();
        }
        String runs = Ran.passby("template", "runs").out();
        assertThat(log).hasContent("earlier\n" + runs);
        assertThat(Ran.passby("template", "runs", "--output", "/dev/stdout").out())
                .isEqualTo(runs);
    }

    private static boolean leadsTo(Path link, Path file) {
        try {
            return Files.readSymbolicLink(link).equals(file);
        } catch (IOException closedSinceListing) {
            return false;
        }
    }

    @Test
    void namesAPlaceThatCannotBeWritten() {
        assertThat(Ran.passby("check", car, "--output", folder.resolve("absent/car.txt"))
                        .err())
                .contains("car.txt: cannot be written: no such");
        assertThat(Ran.passby("check", car, "--output", folder).err()).contains("is a folder");
    }

    @Test
    void aFullDiskIsAnErrorAndNoVerdict() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(new Terminal(InputStream.nullInputStream(), full, err), "check", car.toString()))
                .isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .containsOnlyOnce("No space left")
                .doesNotContain("Exception");
    }
}
