package org.passby.slips;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.passby.facts.Verdict;
import org.passby.slips.SlipHunt.Lawful;

/** No slip saves a car that fails ASEP, or a type whose cars from production do. */
class AsepSlipsTest {
    static final List<String> EDITIONS = List.of(
            "r51-asep-2011",
            "r51-03",
            "r51-03-s1",
            "r51-03-s2",
            "r51-03-s3",
            "r51-03-s4",
            "r51-03-s5",
            "r51-03-s6",
            "r51-03-s7",
            "r51-03-s8",
            "r51-03-s9",
            "eu-540-2014");
    private static final String LOUD_IN_GEAR_2 = "examples/asep-fail.yaml";
    private static final String LOCKED = "tests/scenarios/dossiers/asep-car.yaml";
    private static final String NOT_LOCKED = "tests/scenarios/dossiers/asep-automatic.yaml";
    private static final Lawful NO_RUNS =
            new Lawful("/asep(/runs)? removed", "Annex 7, 1: a declaration is enough for an approval");

    @ParameterizedTest
    @FieldSource("EDITIONS")
    void aPointAboveItsLineStaysSoThoughANarrowSpreadIsClaimed(String edition) {
        ObjectNode car = SlipHunt.louder(LOUD_IN_GEAR_2, "asep", 0, edition.hashCode());
        asep(car).put("engine_speed_spread_rpm", 800);
        SlipHunt.assertNoneAcquits(withOnlyKeysOf(edition, car), edition, NO_RUNS);
    }

    @ParameterizedTest
    @FieldSource("EDITIONS")
    void aCarThatIsNotLockedStaysLoudByTheUrbanMethod(String edition) {
        ObjectNode car = scattered(NOT_LOCKED, edition);
        asep(car).put("method", "l_urban");
        ObjectNode second = (ObjectNode) asep(car).at("/runs/1");
        List.of("left", "right").forEach(side -> Slips.change(second, side, level -> level + 14));
        SlipHunt.assertNoneAcquits(car, edition, NO_RUNS);
    }

    @ParameterizedTest
    @FieldSource("EDITIONS")
    void aTypeWhoseSecondCarFailsAsepTooDoesNotConform(String edition) {
        ObjectNode first = SlipHunt.louder(LOUD_IN_GEAR_2, "asep", 2, edition.hashCode());
        ObjectNode production = first.putObject("production").put("approved_kp", 0.35);
        production.putArray("approved_gears").add(3);
        ArrayNode further = production.putArray("further_vehicles");
        further.add(SlipHunt.louder(LOUD_IN_GEAR_2, "asep", 2, 2).retain("pass_by", "asep"));
        further.add(SlipHunt.louder(LOUD_IN_GEAR_2, "asep", -3, 3).retain("pass_by", "asep"));
        SlipHunt.assertNoneAcquits(withOnlyKeysOf(edition, first), edition, NO_RUNS);
    }

    @ParameterizedTest
    @FieldSource("EDITIONS")
    void aQuietCarPassesWithNoWarning(String edition) {
        SlipHunt.assertClean(scattered(LOCKED, edition), edition, Verdict.COMPLIANT);
        SlipHunt.assertClean(scattered(NOT_LOCKED, edition), edition, Verdict.COMPLIANT);
    }

    private static ObjectNode scattered(String file, String edition) {
        return SlipHunt.louder(file, "pass_by", 0, edition.hashCode());
    }

    /** The EU's rules warn of keys that only the UN's read. */
    private static ObjectNode withOnlyKeysOf(String edition, ObjectNode dossier) {
        if (edition.startsWith("eu-")) {
            dossier.remove("tyre_reference");
            dossier.findParents("approved_kp").forEach(production -> ((ObjectNode) production).remove("approved_kp"));
        }
        return dossier;
    }

    private static ObjectNode asep(ObjectNode dossier) {
        return (ObjectNode) dossier.get("asep");
    }
}
