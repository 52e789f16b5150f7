package org.passby.slips;

import static org.passby.slips.SlipHunt.assertClean;
import static org.passby.slips.SlipHunt.assertNoneAcquits;
import static org.passby.slips.SlipHunt.louder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.facts.Verdict;
import org.passby.slips.SlipHunt.Lawful;

/** No ordinary slip acquits a motorcycle under the 04 and 05 series of Regulation No. 41. */
class MotorcycleSlipsTest {
    private static final Lawful NO_ASEP =
            new Lawful("/asep(/runs)? removed", "Annex 7: with no runs ASEP is not assessed, and is still needed");
    private static final Lawful NO_MODES =
            new Lawful("/pass_by/runs mode removed", "Annex 3, 1.4: of one mode's runs, the first three decide");

    @ParameterizedTest
    @CsvSource({
        "examples/motorcycle-04.yaml, r41-04",
        "examples/motorcycle-05.yaml, r41-05",
        "tests/scenarios/dossiers/commuter.yaml, r41-04",
        "tests/scenarios/dossiers/maxi-scooter.yaml, r41-05"
    })
    void noSlipAcquitsOneThatIsTooLoudInMotion(String file, String edition) {
        assertNoneAcquits(louder(file, "pass_by", 3.5, 41), edition);
    }

    @ParameterizedTest
    @CsvSource({"examples/motorcycle-04.yaml, r41-04", "examples/motorcycle-05.yaml, r41-05"})
    void noSlipAcquitsOneThatFailsAsep(String file, String edition) {
        assertNoneAcquits(louder(file, "asep", 3.2, 41), edition, NO_ASEP);
    }

    @ParameterizedTest
    @CsvSource({"examples/motorcycle-04.yaml, r41-04", "examples/motorcycle-05.yaml, r41-05"})
    void noSlipAcquitsOneThatFailsOnlyInAFurtherRun(String file, String edition) {
        ObjectNode dossier = louder(file, "asep", 0, 41);
        ObjectNode further = (ObjectNode) dossier.at("/asep/runs/6");
        // Less 1 dB, these are above the highest line that either series draws there: 80 + 3 dB(A).
        further.put("left", 84.4).put("right", 84.6);

        assertNoneAcquits(dossier, edition, NO_ASEP);
    }

    @ParameterizedTest
    @CsvSource({
        "examples/motorcycle-04.yaml, r41-04, pass_by",
        "examples/motorcycle-05.yaml, r41-05, asep",
        "tests/scenarios/dossiers/commuter.yaml, r41-04, pass_by"
    })
    void noSlipAcquitsOneThatFailsOnlyInItsSecondMode(String file, String edition, String failing) {
        ObjectNode dossier = louder(file, "pass_by", 0, 41);
        ObjectNode loud = louder(file, failing, 3.5, 42);
        for (String test : List.of("pass_by", "asep")) {
            if (dossier.at("/" + test + "/runs") instanceof ArrayNode runs) {
                ObjectNode second = test.equals(failing) ? loud : louder(file, test, 0.1, 43);
                runs.forEach(run -> ((ObjectNode) run).put("mode", "road"));
                second.at("/" + test + "/runs").forEach(run -> runs.add(((ObjectNode) run).put("mode", "sport")));
            }
        }

        assertNoneAcquits(dossier, edition, NO_ASEP, NO_MODES);
    }

    @ParameterizedTest
    @CsvSource({
        "examples/motorcycle-04.yaml, r41-04",
        "examples/motorcycle-05.yaml, r41-05",
        "tests/scenarios/dossiers/maxi-scooter.yaml, r41-04"
    })
    void aCleanOneCompliesWithNoWarning(String file, String edition) {
        assertClean(louder(file, "pass_by", 0, 41), edition, Verdict.COMPLIANT);
    }
}
