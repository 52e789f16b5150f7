package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.input.Samples.bytes;
import static org.passby.input.Samples.withRuns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.document.Sides;
import org.passby.facts.Run;

/** A language that has a word for one side has it for the other, in each of its forms. */
class SidesTest {
    private static void assertBothSides(String table) {
        List<Run> runs = Samples.runs(withRuns("", "runs.csv", bytes(table)));
        assertThat(runs).as(table).hasSize(1);
        assertThat(runs.get(0).left()).as(table).isEqualByComparingTo("70");
        assertThat(runs.get(0).right()).as(table).isEqualByComparingTo("71");
    }

    @ParameterizedTest
    @CsvSource({
        "Niveau gauche,Niveau droit",
        "Niveau sonore à gauche,Niveau sonore à droite",
        "Côté gauche,Côté droit",
        "Linke Seite,Rechte Seite",
        "Linker Pegel,Rechter Pegel",
        "Левая сторона,Правая сторона",
        "Левый микрофон,Правый микрофон"
    })
    void headers(String left, String right) {
        assertBothSides("gear," + left + "," + right + "\n3,70,71");
    }

    @Test
    void eachPairServesAsHeadersAndAsCells() {
        for (int i = 0; i < Sides.left().size(); i++) {
            String left = Sides.left().get(i);
            String right = Sides.right().get(i);
            assertBothSides("gear," + left + "," + right + "\n3,70,71");
            assertBothSides("gear,Niveau " + left + "," + right + " level\n3,70,71");
            assertBothSides("gear,side,level\n3," + left + ",70\n3," + right + ",71");
        }
    }
}
