package org.passby.whatif.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Comparisons;
import org.passby.Dossiers;
import org.passby.FleetChecker;
import org.passby.Fleets;
import org.passby.Reports;
import org.passby.benchmark.SimulatedFleet;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.FleetShares;
import org.passby.model.Sweep;
import org.passby.model.VehicleOutcome;
import org.passby.model.VerdictCounts;

/** Whatever is spared a fleet, each vehicle comes to what a plain check of it gives. */
class ShortcutsTest {
    private static final String LAW = "r51-03-s8";
    private static final Checker CHECKER =
            Checker.builder().amendments(Path.of("tests/drafts/unusual")).build();

    /** The least share of rows that need no dossier is 0 where the draft reads what differs in most of them. */
    @ParameterizedTest
    @CsvSource({
        "r51-03-s8, 35",
        "by-make, 20",
        "by-id, 0",
        "by-sales, 0",
        "by-extra, 20",
        "by-key-name, 20",
        "by-computed-name, 0",
        "by-whole-dossier, 0",
        "by-place, 0"
    })
    void aRowComesToWhatItsOwnCheckGives(String edition, int percentSpared) {
        CheckOptions options = CheckOptions.defaults().withEdition(edition).withPhase(2);
        FleetChecker fleet = FleetChecker.of(CHECKER, options);
        Function<Dossier, Comparison> comparing = FleetChecker.comparing(CHECKER, List.of(LAW, edition), options);
        List<BatchEntry> rows = register(new Random(edition.hashCode()), 300, 6, !edition.equals("by-place"));
        AtomicInteger read = new AtomicInteger();

        for (BatchEntry row : rows) {
            assertThat(told(() -> fleet.outcome(row.telling(dossier -> read.incrementAndGet()))))
                    .isEqualTo(told(() -> Fleets.outcome(CHECKER.check(row.dossier(), options))));
        }
        for (BatchEntry row : rows.subList(0, 40)) {
            assertThat(told(() -> Reports.jsonLine(fleet.report(row.dossier()))))
                    .isEqualTo(told(() -> Reports.jsonLine(CHECKER.check(row.dossier(), options))));
            assertThat(told(() -> Comparisons.jsonLine(comparing.apply(row.dossier()))))
                    .isEqualTo(told(() ->
                            Comparisons.jsonLine(CHECKER.compare(row.dossier(), List.of(LAW, edition), options))));
        }
        assertThat(100 * (rows.size() - read.get()) / rows.size()).isGreaterThanOrEqualTo(percentSpared);
    }

    @ParameterizedTest
    @CsvSource({
        "r51-03-s8, limit, 0 -2 1.5",
        "r51-03-s8, off_road_allowance, 0 -1 2",
        "r51-03-s8, m2_split, 0 -1000 500",
        "r51-03-s8, cap, 0 0.5",
        "limit-and-power, limit, 0 -3 4",
        "limit-and-mass, limit, 0 -3 4",
        "parameter-and-power, most_power, 0 -15 20",
        "bound-on-power, highest_power, 0 -15 20"
    })
    void eachStepOfASweepCountsWhatPlainChecksGive(String edition, String name, String shifts) {
        Random random = new Random(edition.hashCode() + name.hashCode());
        List<BatchEntry> fleet = new ArrayList<>(register(random, 600, 420, true));
        SimulatedFleet cars = new SimulatedFleet(1);
        for (int i = 0; i < 5; i++) {
            fleet.add(BatchEntry.of(Dossiers.parse("car.json", cars.next("car" + i, SimulatedFleet.USUAL_RUNS))));
        }
        Sweep sweep = Sweep.from(CheckOptions.defaults().withEdition(edition)).shifts(name, List.of(shifts.split(" ")));

        List<FleetShares> steps = Fleets.sweep(CHECKER, fleet.stream(), sweep).steps();

        assertThat(steps)
                .isEqualTo(sweep.points().stream()
                        .map(point -> plainly(fleet, point.options()))
                        .toList());
    }

    @Test
    void anOutcomeCarriesItsOwnSalesAndGroupAndBadSalesCostOnlyTheirRow() {
        String register = """
                id,sales,details.make,category,declared.level_db,approval_date
                a,120,Elm,M1,66,2025-03-10
                b,,Oak,M1,66,2025-03-10
                c,-1,Oak,M1,66,2025-03-10
                d,many,Oak,M1,66,2025-03-10
                e,2.5,Ash,M1,66,2025-03-10
                """;
        FleetChecker fleet = FleetChecker.of(CHECKER, CheckOptions.defaults()).groupedBy("details.make");

        List<String> found = Dossiers.loader()
                .batch("cars.csv", register.getBytes(UTF_8))
                .map(row -> told(() -> {
                    VehicleOutcome vehicle = fleet.outcome(row);
                    return vehicle.id() + " " + vehicle.sales().toPlainString() + " " + vehicle.group();
                }))
                .map(String::valueOf)
                .toList();

        assertThat(found).hasSize(5).contains("a 120 Elm", "b 1 Oak", "e 2.5 Ash");
        assertThat(found.get(2)).startsWith("cars.csv:4").contains("-1 is impossible");
        assertThat(found.get(3)).startsWith("cars.csv:5").contains("many");
    }

    @Test
    void aVehicleWhoseEditionLacksAParameterKeepsItsVerdict() {
        // The limit of a car under the 02 series is 74 dB(A), and that series has no cap on the acceleration.
        String car = "{edition: %s, phase: 3, declared: {level_db: %d}, vehicle: {category: M1, rated_power_kw: 80,"
                + " mass_in_running_order_kg: 1300}}";
        List<BatchEntry> fleet = List.of(
                BatchEntry.of(Dossiers.parse("new.yaml", car.formatted(LAW, 68))),
                BatchEntry.of(Dossiers.parse("old.yaml", car.formatted("r51-02", 80))));
        Sweep sweep = Sweep.from(CheckOptions.defaults());

        FleetShares shares = Fleets.sweep(CHECKER, fleet.stream(), sweep.sets("cap", List.of("2.5")))
                .steps()
                .get(0);

        assertThat(shares.verdicts()).isEqualTo(new VerdictCounts(1, 1, 0, 0));
        assertThatThrownBy(() -> Fleets.sweep(CHECKER, fleet.stream(), sweep.sets("cup", List.of("2.5"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no parameter or table of this name");
    }

    private static FleetShares plainly(List<BatchEntry> fleet, CheckOptions options) {
        Fleets.Tally tally = Fleets.tally();
        for (BatchEntry entry : fleet) {
            if (told(() -> Fleets.outcome(CHECKER.check(entry.dossier(), options))) instanceof VehicleOutcome vehicle) {
                tally.add(vehicle);
            } else {
                tally.addRefused();
            }
        }
        return tally.shares();
    }

    /** What some work gives, or why it refuses. */
    private static Object told(Supplier<Object> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Simulated rows of some types. A few are bad, unlikely, or leave a cell empty. */
    private static List<BatchEntry> register(Random random, int rows, int typeCount, boolean withIds) {
        List<String> types = new ArrayList<>();
        for (int i = 0; i < typeCount; i++) {
            int mass = 1200 + random.nextInt(500);
            types.add(String.join(
                    ",",
                    mostly(random, "M1", "N1", "M2", "M1G", "X9"),
                    mostly(random, String.valueOf(70 + random.nextInt(50)), "", "2000"),
                    mostly(random, String.valueOf(mass), ""),
                    mostly(random, String.valueOf(mass + 900), "3000", "3800"),
                    mostly(random, String.valueOf(69 + random.nextInt(2)), "0", "73.4"),
                    mostly(random, "2023-05-0" + (1 + random.nextInt(9)), "2025-03-10", "")));
        }
        StringBuilder text = new StringBuilder((withIds ? "id" : "details.plate")
                + ",details.make,sales,extra.horn,category,rated_power_kw,mass_in_running_order_kg,"
                + "max_laden_mass_kg,declared.level_db,approval_date\n");
        for (int row = 0; row < rows; row++) {
            text.append(String.join(
                            ",",
                            mostly(random, "v" + row, "", "v" + (row - 1)),
                            mostly(random, random.nextBoolean() ? "Elm" : "Oak", ""),
                            mostly(random, String.valueOf(random.nextInt(1000)), "", "-3", "few"),
                            mostly(random, random.nextBoolean() ? "105" : "115", "", "1e99"),
                            types.get(random.nextInt(typeCount))))
                    .append('\n');
        }
        return CHECKER.loader()
                .batch("cars.csv", text.toString().getBytes(UTF_8))
                .toList();
    }

    private static String mostly(Random random, String usual, String... others) {
        return random.nextInt(10) > 0 ? usual : others[random.nextInt(others.length)];
    }
}
