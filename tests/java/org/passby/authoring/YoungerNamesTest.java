package org.passby.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Rulebook;
import org.passby.model.Report;
import org.passby.model.Standing;

/** A stored draft keeps the names that were built in after it. */
class YoungerNamesTest {
    @Test
    void theNameOfAnEditionOrOfAClauseMeansTheDraft(@TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("mine.yaml", "{id: r51-03-s9, amends: r51-03-s8, insert: [microvan]}");
        drafts.write("r51-03-s9/microvan.drl", DraftFolder.giving("mine", "", "1"));
        drafts.write("child.yaml", "{id: child, amends: r51-03-s9}");
        Checker checker = drafts.checker();

        Report named = checker.check(Dossiers.read(Path.of("examples/family-car.yaml")), "r51-03-s9");
        Report dated = checker.check(Dossiers.read(Path.of("examples/family-car.yaml")));

        assertThat(named.edition().standing()).isEqualTo(Standing.DRAFT);
        assertThat(named.edition().digest()).isNotEqualTo(dated.edition().digest());
        assertThat(dated.edition().standing()).isEqualTo(Standing.IN_FORCE);
        assertThat(Rulebook.of(checker).clause("child", "microvan").text()).contains("mine is 1");
    }

    @Test
    void theIdOfARegulationAndTheNamesOfItsSectionsAndFactsMeanTheDraft(@TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("mine.yaml", """
                id: r117
                sections: {tyre: {keys: {size: {means: size}}}}
                tests: {coast_by: {clause: "1", keys: {loud: {means: level}}, results: {L: {means: l, at_most: 70}}}}
                facts: {RollingPoint: {keys: {sum: {means: sum}}}}
                insert: [own]
                """);
        drafts.write(
                "r117/own.drl",
                DraftFolder.rule("a", "", "Tyre(s : size) CoastBy(l : loud)", "insert(new RollingPoint(l + s));")
                        + DraftFolder.rule("b", "", "RollingPoint(v : sum)", "insert(new Quantity(\"L\", v));"));
        Checker checker = drafts.checker();

        Report report = checker.check(checker.loader()
                .parse("d.yaml", "{regulation: r117, tyre: {size: 1}, coast_by: {loud: 60}}".getBytes(UTF_8)));

        assertThat(report.edition().id()).isEqualTo("r117");
        assertThat(report.number("L").orElseThrow()).isEqualByComparingTo("61");
    }

    @Test
    void aDraftOfTheYoungerRegulationAddsToItsSection(@TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("ice.yaml", """
                id: ice
                amends: r117-04-s1
                sections: {tyre: {keys: {ice: {means: for ice, type: flag, optional: true}}}}
                insert: [ice]
                """);
        drafts.write(
                "ice/ice.drl",
                DraftFolder.rule("a", "", "Tyre(ice == true)", "insert(new Increase(\"limit\", 2, \"ice\"));"));
        Checker checker = drafts.checker();

        Report report = checker.check(
                checker.loader().parse("d.yaml", "tyre: {tyre_class: C2, use: snow, ice: true}".getBytes(UTF_8)),
                "ice");

        assertThat(report.number("limit").orElseThrow()).isEqualByComparingTo("74");
    }
}
