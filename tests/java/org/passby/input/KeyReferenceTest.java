package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.Dossiers;
import org.passby.document.DossierFormat;
import org.passby.document.Field;
import org.passby.input.table.KeyUnit;
import org.passby.input.table.TableKeys;

/** The shipped schema and the manual's list of keys say what the reader takes. */
class KeyReferenceTest {
    private static final String COMMAND = "mvn test -Dtest=KeyReferenceTest -Dregenerate";
    private static final JsonSchema SCHEMA = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(DossierSchema.text(DossierFormat.BUILT_IN));

    @Test
    void theShippedSchemaIsCurrent() throws IOException {
        assertCurrent(Path.of("docs/dossier.schema.json"), DossierSchema.text(DossierFormat.BUILT_IN));
    }

    @Test
    void theListOfKeysIsCurrent() throws IOException {
        assertCurrent(Path.of("docs/keys.md"), KeyTables.page(COMMAND));
    }

    @Test
    void aKeyWhoseNameEndsInAUnitDeclaresIt() {
        TableKeys keys = TableKeys.BUILT_IN;

        assertThat(Stream.concat(
                        keys.ofDossier().fields().stream(),
                        keys.lists().stream().flatMap(list -> list.columns().stream())))
                .filteredOn(key -> KeyUnit.of(key) != KeyUnit.NONE && key.unit().isEmpty())
                .extracting(Field::name)
                .isEmpty();
    }

    private static void assertCurrent(Path file, String generated) throws IOException {
        if (System.getProperty("regenerate") != null) {
            Files.writeString(file, generated);
        }
        assertThat(Files.readString(file).replace("\r\n", "\n"))
                .withFailMessage("%s is out of date; run: %s", file, COMMAND)
                .isEqualTo(generated);
    }

    static List<Path> dossiers() throws IOException {
        try (Stream<Path> files = Stream.concat(
                Files.list(Path.of("examples")), Files.list(Path.of("src/main/resources/org/passby/templates")))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("dossiers")
    void theSchemaTakesEveryExampleAndTemplate(Path file) throws IOException {
        assertThat(SCHEMA.validate(new YAMLMapper().readTree(file.toFile()))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "off_road,offroad",
        "69.2,207",
        "M1,M4",
        "category,seats",
        "valid: false,point: 1",
        "forward_gears: 5,forward_gears: 5.5"
    })
    void theSchemaRefusesWhatTheReaderDoes(String clean, String faulty) throws IOException {
        String text = Samples.YAML.replace(clean, faulty);
        assertThat(Samples.refusal(() -> Dossiers.parse("car.yaml", text))).isNotEmpty();
        assertThat(SCHEMA.validate(new YAMLMapper().readTree(text))).isNotEmpty();
    }
}
