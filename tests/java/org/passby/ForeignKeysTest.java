package org.passby;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.passby.document.DossierFormat;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;

/** Which keys a form leaves out. */
class ForeignKeysTest {
    private static final Checker CHECKER = Checker.create();

    private static List<String> foreign(Path example) {
        return Templates.foreignKeys(CHECKER, CHECKER.check(Dossiers.read(example)));
    }

    @Test
    void eachIsAKeyAndNoExampleStatesOneOfItsOwn() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
                Dossier dossier = Dossiers.read(file);
                for (String key : foreign(file)) {
                    assertThat(DossierFormat.BUILT_IN.shape().at(key)).as(key).isNotNull();
                    assertThat(Keys.valueAt(dossier, key)).as(file + " " + key).isIn(null, List.of());
                }
            }
        }
    }

    @Test
    void goByTheEditionTheCategoryAndTheDrive() {
        assertThat(foreign(Path.of("examples/motorcycle-05.yaml")))
                .contains("tyre_reference", "vehicle.off_road")
                .doesNotContain("vehicle.kerb_mass_kg");
        assertThat(foreign(Path.of("examples/truck.yaml")))
                .contains("vehicle.body_load_kg")
                .doesNotContain("vehicle.axles");
        assertThat(foreign(Path.of("examples/electric-car.yaml"))).contains("vehicle.engine_capacity_cm3");
    }
}
