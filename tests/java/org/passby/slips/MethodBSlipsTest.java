package org.passby.slips;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.passby.facts.Verdict;

/** No ordinary slip in the test in motion lets a car, a truck or a bus that fails it comply. */
class MethodBSlipsTest {
    private static final List<String> EDITIONS = List.of(
            "r51-asep-2011",
            "r51-03",
            "r51-03-s1",
            "r51-03-s2",
            "r51-03-s3",
            "r51-03-s4",
            "r51-03-s5",
            "r51-03-s6",
            "r51-03-s7",
            "r51-03-s9",
            "eu-540-2014");

    // Each is at its limit, so one decibel more fails it.
    private static final List<String> VEHICLES =
            List.of("two-gear-car", "automatic-car", "two-gear-truck", "electric-car", "car");

    @TestFactory
    Stream<DynamicTest> noSlipAcquits() {
        return VEHICLES.stream()
                .flatMap(vehicle -> EDITIONS.stream()
                        .map(edition -> DynamicTest.dynamicTest(vehicle + " under " + edition, () -> {
                            SlipHunt.assertClean(louder(vehicle, 0, edition), edition, Verdict.COMPLIANT);
                            SlipHunt.assertNoneAcquits(louder(vehicle, 1, edition), edition);
                        })));
    }

    // The scenarios' dossiers repeat one run, so each run is also driven a little faster than the one before.
    static ObjectNode louder(String vehicle, double riseDb, String edition) {
        String file = "tests/scenarios/dossiers/" + vehicle + ".yaml";
        ObjectNode dossier = SlipHunt.louder(file, "pass_by", riseDb, edition.hashCode());
        JsonNode runs = dossier.at("/pass_by/runs");
        for (int index = 0; index < runs.size(); index++) {
            double faster = index % 4 * 0.1;
            for (String key : List.of("v_aa", "v_pp", "v_bb")) {
                Slips.change((ObjectNode) runs.get(index), key, speed -> speed + faster);
            }
        }
        return dossier;
    }
}
