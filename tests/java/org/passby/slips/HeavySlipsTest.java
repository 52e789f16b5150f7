package org.passby.slips;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.passby.facts.Verdict;

/** No ordinary slip lets a failing bus comply, whichever case of the gear selection it is tested under. */
class HeavySlipsTest {
    private static final String BUS = "tests/scenarios/dossiers/automatic-bus.yaml";
    private static final String ENGINE_SPEED_MISSED = "target_speed_only";
    private static final String SPEED_MISSED = "target_speed_unreachable";

    /** Four runs. The bus has to reach 1700 to 1780 rpm, and its limit is 77. */
    private record Runs(
            @Nullable Integer gear, double speed, @Nullable Integer engineSpeed, double level) {}

    private record Bus(String name, String propulsion, List<String> statements, List<Runs> tests) {}

    // Each is at its limit, so one decibel more fails it, and of two tests one is quiet enough to acquit it.
    private static final List<Bus> BUSES = List.of(
            diesel("locked (d), one gear", List.of(), new Runs(4, 25, 1950, 73), new Runs(5, 42, 1740, 77)),
            diesel("locked (f)", List.of(), new Runs(4, 26, 1950, 74), new Runs(5, 39, 1400, 77)),
            diesel("automatic (a)", List.of(), inDrive(28, 1400, 74), inDrive(35, 1740, 77)),
            diesel("automatic (b)", List.of(SPEED_MISSED), inDrive(28, 1740, 75), inDrive(43, 1740, 79)),
            diesel("automatic (d)", List.of(ENGINE_SPEED_MISSED), inDrive(28, 1300, 74), inDrive(43, 1500, 77)),
            diesel("automatic (e)", List.of(ENGINE_SPEED_MISSED, SPEED_MISSED), inDrive(42, 1500, 77)),
            diesel("automatic (f)", List.of("single_selection"), inDrive(35, 1500, 77)),
            electric("electric (a)", List.of(), inDrive(35, null, 77)),
            electric("electric (b)", List.of(SPEED_MISSED), inDrive(28, null, 75), inDrive(42, null, 79)),
            electric("electric (c)", List.of(SPEED_MISSED), inDrive(42, null, 77)));

    @TestFactory
    Stream<DynamicTest> noSlipAcquitsInAnyCase() {
        return BUSES.stream()
                .flatMap(bus -> Stream.of("r51-03", "r51-03-s9")
                        .map(edition -> DynamicTest.dynamicTest(bus.name() + " under " + edition, () -> {
                            SlipHunt.assertClean(dossier(bus, 0), edition, Verdict.COMPLIANT);
                            SlipHunt.assertNoneAcquits(dossier(bus, 1), edition);
                        })));
    }

    @TestFactory
    Stream<DynamicTest> noSlipAcquitsOnSpeedAloneInTheOlderTexts() {
        return Stream.of("r51-asep-2011", "eu-540-2014")
                .map(edition -> DynamicTest.dynamicTest(edition, () -> {
                    SlipHunt.assertClean(SlipHunt.louder(BUS, "pass_by", 0, 1), edition, Verdict.COMPLIANT);
                    SlipHunt.assertNoneAcquits(SlipHunt.louder(BUS, "pass_by", 1, 1), edition);
                }));
    }

    private static Bus diesel(String name, List<String> statements, Runs... tests) {
        return new Bus(name, "diesel", statements, List.of(tests));
    }

    private static Bus electric(String name, List<String> statements, Runs... tests) {
        return new Bus(name, "electric", statements, List.of(tests));
    }

    private static Runs inDrive(double speed, @Nullable Integer engineSpeed, double level) {
        return new Runs(null, speed, engineSpeed, level);
    }

    private static ObjectNode dossier(Bus bus, double riseDb) {
        ObjectNode dossier = SlipHunt.louder(BUS, "pass_by", 0, 1);
        dossier.withObject("/vehicle").put("propulsion", bus.propulsion());
        ObjectNode passBy = dossier.withObject("/pass_by");
        passBy.remove(ENGINE_SPEED_MISSED);
        passBy.put("gear_control", bus.tests().get(0).gear() == null ? "non_locked" : "locked");
        bus.statements().forEach(key -> passBy.put(key, true));
        ArrayNode runs = passBy.putArray("runs");
        for (Runs test : bus.tests()) {
            for (int index = 0; index < 4; index++) {
                ObjectNode run = runs.addObject();
                if (test.gear() != null) {
                    run.put("gear", test.gear());
                }
                run.put("v_bb", test.speed() + index / 4.0);
                if (test.engineSpeed() != null) {
                    run.put("n_bb", test.engineSpeed() + index);
                }
                run.put("left", test.level() + riseDb).put("right", test.level() + riseDb - 1);
            }
        }
        return dossier;
    }
}
