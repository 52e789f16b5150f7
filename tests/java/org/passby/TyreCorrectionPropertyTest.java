package org.passby;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.passby.facts.Verdict;
import org.passby.model.Report;

/** A car that is judged without a tyre reference keeps its verdict with one, on hot and on cold days. */
class TyreCorrectionPropertyTest {
    private static final Checker CHECKER = Checker.create();

    @Test
    void noReferenceTurnsAVerdictThatStoodWithoutOne() {
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        for (long seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919);
            ObjectNode car = SimulatedCars.dossier(seed);
            car.withObject("conditions").put("air_temperature_c", 5 + random.nextInt(36));
            Report without = check(car);
            if (!without.results().containsKey("result")) {
                continue;
            }
            seen.add(without.verdict());
            ObjectNode tyres =
                    car.putObject("tyre_reference").put("class", "C1").put("speed_kmh", 50);
            int level = 56 + random.nextInt(5);
            tyres.putObject("left").put("level_db", level).put("slope", 33);
            tyres.putObject("right").put("level_db", level).put("slope", 33);

            assertThat(check(car).verdict())
                    .as("car %d", seed)
                    .isIn(
                            without.verdict() == Verdict.INCOMPLETE
                                    ? Set.of(Verdict.COMPLIANT, Verdict.NON_COMPLIANT)
                                    : Set.of(without.verdict()));
        }
        assertThat(seen).contains(Verdict.COMPLIANT, Verdict.NON_COMPLIANT, Verdict.INCOMPLETE);
    }

    private static Report check(ObjectNode car) {
        return CHECKER.check(Dossiers.parse("car.json", car.toString()), "r51-03-s9");
    }
}
