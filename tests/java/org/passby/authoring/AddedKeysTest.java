package org.passby.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Templates;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Quantity;
import org.passby.model.BadInputException;
import org.passby.model.Report;

/** A manifest adds keys to sections and rows that are compiled. */
class AddedKeysTest {
    private static final String MANIFEST = """
            id: damp
            sections:
              conditions:
                keys:
                  dew_point_c: {means: dew point, unit: °C, possible: [-60, 60], optional: true}
                  ground: {means: the ground, words: [dry, wet], optional: true}
              vehicle:
                keys:
                  doors: {means: doors, type: whole, optional: true}
                  open_roof: {means: it has no roof, type: flag, optional: true}
                  towing: {means: it tows, type: flag, absent_is_false: true}
                  gaps_mm: {means: gaps, unit: mm, list: true, optional: true}
            tests:
              pass_by:
                tables:
                  runs:
                    keys:
                      rain_mm: {means: rain, unit: mm, optional: true}
                      reference: {means: the run to go by, type: flag, optional: true}
            facts:
              DrivenTest: {keys: {length: {means: length}}}
            insert: [damp]
            """;
    private static final String RULES = giving("Conditions(dew : dewPointC > 2, ground == \"wet\")", "dew", "dew * 2")
            + giving(
                    "car : Vehicle(doors in (3, 5), openRoof, towing == false)",
                    "doors",
                    "car.doors + total(car.gapsMm)")
            + giving("Dossier(conditions.dewPointC == null)", "dry", "1")
            + giving("Run(reference == true, rain : rainMm != null)", "rain", "rain")
            + DraftFolder.rule("Make", "", "Vehicle()", "insert(new DrivenTest(7B));")
            + giving("DrivenTest(length : length)", "stretch", "length")
            + DraftFolder.rule("Bound", "", "Vehicle()", "insert(require(\"conditions.dew_point_c\").atMost(9));");
    private static final String DOSSIER = """
            edition: damp
            vehicle: {category: M1, doors: 5, open_roof: yes, gaps_mm: [1, 2.5]}
            conditions: {dew_point_c: 4.5, ground: wet}
            """;

    private static Checker checker;

    @BeforeAll
    static void load(@TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("damp.yaml", MANIFEST);
        drafts.write("damp/damp.drl", RULES);
        checker = drafts.checker();
    }

    @Test
    void rulesReadThemLikeAnyOther() {
        Dossier dossier = checker.loader()
                .withRuns("lab.csv", "gear,left,Rain (mm),reference\n3,70,1.5,no\n3,70,0.5,yes\n".getBytes(UTF_8))
                .parse("d.yaml", DOSSIER.getBytes(UTF_8));
        Report report = checker.check(dossier);

        assertThat(valueOf(report, "dew")).isEqualTo(9.0);
        assertThat(valueOf(report, "doors")).isEqualTo(8.5);
        assertThat(valueOf(report, "rain")).isEqualTo(0.5);
        assertThat(valueOf(report, "stretch")).isEqualTo(7.0);
        assertThat(Keys.valueAt(dossier, "conditions.ground")).isEqualTo("wet");
        assertThat(report.findings()).anyMatch(finding -> finding.message().contains("4.5 °C"));
    }

    @Test
    void aDossierThatWasReadWithoutTheDraftStatesNoneOfThem() {
        Report report = checker.check(Dossiers.read(Path.of("examples/family-car.yaml")), "damp");

        assertThat(valueOf(report, "dry")).isEqualTo(1.0);
        assertThat(report.dossier().conditions().lacking("dew_point_c", "background_db"))
                .containsExactly("dew_point_c");
    }

    @Test
    void theyKeepToTheirRangeAndTheirSection() {
        String text = "conditions: {dew_point_c: 70}\nasep: {runs: [{rain_mm: 1}]}";

        assertThatThrownBy(() -> checker.loader().parse("d.yaml", text.getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("70 is impossible", "it belongs in pass_by");
        assertThat(new String(Templates.bytes(checker, "schema"), UTF_8)).contains("dew_point_c", "rain_mm");
    }

    private static double valueOf(Report report, String name) {
        return report.trace().facts(Quantity.class).stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value()
                .doubleValue();
    }

    private static String giving(String condition, String name, String value) {
        return DraftFolder.rule(name, "", condition, "insert(new Quantity(\"" + name + "\", " + value + "));");
    }
}
