package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code read} prints a dossier that {@code check} takes, and {@code --base} serves every command. */
class ReadCommandTest {
    private static final String REGISTER = "examples/register/cars.csv";
    private static final String BASE = "examples/register/base.yaml";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"complete-car", "production", "track", "motorcycle"})
    void whatIsPrintedChecksAsTheOriginalDoes(String example) {
        String original = "examples/" + example + ".yaml";
        Path copy = folder.resolve("read.yaml");
        assertThat(Ran.passby("read", original, "--output", copy).code()).isZero();
        assertThat(Ran.passby("check", copy, "--format", "json"))
                .isEqualTo(Ran.passby("check", original, "--format", "json"));
    }

    @Test
    void aFaultyDossierIsNotPrinted() throws IOException {
        Ran ran = Ran.passby("read", Files.writeString(folder.resolve("a.yaml"), "phase: 70\n"));
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains("phase: 70 is impossible");
    }

    @Test
    void aRegisterIsShownRowByRow() {
        String[] documents = Ran.passby("read", REGISTER, "--base", BASE).out().split("(?m)^---$", -1);
        assertThat(documents).hasSize(9);
        assertThat(documents[7])
                .contains("category: N1  # C9", "off_road: true  # C9", "approval_date: 2024-11-04  # H9");
    }

    @Test
    void aBaseLiesUnderStandardInputAndUnderExplain() throws IOException {
        Path dossier = Files.writeString(folder.resolve("a.json"), "{\"declared\": {\"level_db\": 90}}\n");
        Path base =
                Files.writeString(folder.resolve("base.yaml"), "approval_date: 2025-03-10\nvehicle: {category: M1}\n");
        assertThat(Ran.withInput(Files.readString(dossier), "check", "-", "--base", base)
                        .code())
                .isEqualTo(1);
        assertThat(Ran.passby("explain", dossier, "--base", base).out()).contains("90");
    }
}
