package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.Dossiers;
import org.passby.Templates;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Verdict;

/** Every template can be checked as it is. */
class TemplatesTest {
    @TempDir
    Path folder;

    static Stream<Templates.Kind> dossiers() {
        return Templates.kinds().stream().filter(kind -> kind.fileName().endsWith(".yaml"));
    }

    @ParameterizedTest
    @MethodSource("dossiers")
    void aTemplateCompliesWithoutAWarning(Templates.Kind kind) {
        Dossier dossier = template(kind.name());
        assertThat(dossier.source().warnings()).isEmpty();
        assertThat(Samples.check(dossier).verdict()).isEqualTo(Verdict.COMPLIANT);
    }

    @ParameterizedTest
    @MethodSource("dossiers")
    void itsCommentedKeysAreKeys(Templates.Kind kind) {
        String text = new String(Templates.bytes(kind.name()), StandardCharsets.UTF_8);
        String uncommented = text.replaceAll("(?m)^( *)# (?=[a-z_0-9]+: )", "$1");
        assertThat(Keys.stated(Dossiers.parse(kind.fileName(), uncommented)))
                .isNotEqualTo(Keys.stated(template(kind.name())));
    }

    @Test
    void theWorkbookHoldsTheCar() {
        Samples.assertSame(template("workbook"), template("car"));
    }

    @Test
    void theTableHoldsTheCarsRuns() {
        Dossier dossier = Dossiers.read(
                Samples.write(folder, "car.yaml", Samples.HEAD),
                Samples.write(folder, "runs.csv", Templates.bytes("runs")));
        assertThat(Samples.runs(dossier))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("valid")
                .isEqualTo(Samples.runs(template("car")));
        assertThat(dossier.source().warnings()).isEmpty();
    }

    @Test
    void anUnknownKindListsTheKnown() {
        assertThat(Samples.refusal(() -> Templates.bytes("tram"))).contains("\"tram\"", "car, truck");
    }

    private static Dossier template(String kind) {
        return Dossiers.parse(kind, Templates.bytes(kind));
    }
}
