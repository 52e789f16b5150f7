package org.passby.slips;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.facts.Verdict;

/** No ordinary slip acquits a car that is tested at a lowered speed, or whose approval is extended. */
class LoweredSpeedAndExtensionSlipsTest {
    // Each is at its limit, so one decibel more fails it.
    @ParameterizedTest
    @CsvSource(textBlock = """
            lowered-automatic-car, r51-03-s7
            lowered-automatic-car, r51-03-s9
            extended-car,          r51-03
            extended-car,          r51-03-s9
            """)
    void noSlipAcquits(String vehicle, String edition) {
        SlipHunt.assertClean(MethodBSlipsTest.louder(vehicle, 0, edition), edition, Verdict.COMPLIANT);
        SlipHunt.assertNoneAcquits(MethodBSlipsTest.louder(vehicle, 1, edition), edition);
    }
}
