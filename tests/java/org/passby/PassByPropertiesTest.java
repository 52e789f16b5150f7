package org.passby;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.facts.Verdict;
import org.passby.model.Report;

/** What must hold for any car, tried on seeded simulated ones. */
class PassByPropertiesTest {
    private static final int CARS = 40;
    private static final Checker CHECKER = Checker.create();

    @ParameterizedTest
    @ValueSource(strings = {"r51-asep-2011", "r51-03-s8"})
    void mirroringLeftAndRightChangesNoVerdict(String edition) {
        Set<Verdict> seen = new HashSet<>();
        for (int seed = 0; seed < CARS; seed++) {
            ObjectNode car = SimulatedCars.dossier(seed);
            Report before = check(car, edition);
            for (JsonNode run : runs(car)) {
                JsonNode left = run.get("left");
                ((ObjectNode) run).<ObjectNode>set("left", run.get("right")).set("right", left);
            }
            Report after = check(car, edition);
            assertThat(after.verdict()).as("car %d", seed).isEqualTo(before.verdict());
            assertThat(after.number("L_urban")).as("car %d", seed).isEqualTo(before.number("L_urban"));
            seen.add(before.verdict());
        }
        assertThat(seen).contains(Verdict.COMPLIANT, Verdict.NON_COMPLIANT, Verdict.INVALID_TEST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"r51-asep-2011", "r51-03-s8"})
    void aRunMarkedInvalidChangesNothing(String edition) {
        for (int seed = 0; seed < CARS; seed++) {
            ObjectNode car = SimulatedCars.dossier(seed);
            Report before = check(car, edition);
            Random random = new Random(seed);
            ArrayNode runs = runs(car);
            ObjectNode spoilt = runs.get(random.nextInt(runs.size())).deepCopy();
            spoilt.put("valid", false).put("gear", 1 + random.nextInt(5)).put("left", 60 + random.nextInt(30));
            runs.insert(random.nextInt(runs.size() + 1), spoilt);
            Report after = check(car, edition);
            assertThat(after.verdict()).as("car %d", seed).isEqualTo(before.verdict());
            assertThat(after.results()).as("car %d", seed).isEqualTo(before.results());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"r51-asep-2011", "r51-03-s8"})
    void raisingEveryReadingNeverLowersTheUrbanLevel(String edition) {
        int compared = 0;
        for (int seed = 0; seed < CARS; seed++) {
            ObjectNode car = SimulatedCars.dossier(seed);
            Optional<BigDecimal> before = check(car, edition).number("L_urban");
            BigDecimal rise = BigDecimal.valueOf(1 + seed, 1);
            for (JsonNode run : runs(car)) {
                for (String side : List.of("left", "right")) {
                    ((ObjectNode) run).put(side, run.get(side).decimalValue().add(rise));
                }
            }
            // The background is far below, so the same four readings are chosen and the whole rise comes through.
            assertThat(check(car, edition).number("L_urban")).as("car %d", seed).isEqualTo(before.map(rise::add));
            compared += before.isPresent() ? 1 : 0;
        }
        assertThat(compared).isGreaterThan(CARS / 3);
    }

    private static ArrayNode runs(ObjectNode car) {
        return car.withArray("/pass_by/runs");
    }

    private static Report check(ObjectNode car, String edition) {
        return CHECKER.check(Dossiers.parse("car.json", car.toString()), edition);
    }
}
