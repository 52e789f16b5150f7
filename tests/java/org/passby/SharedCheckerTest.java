package org.passby;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.passby.benchmark.SimulatedFleet;
import org.passby.edition.Digests;
import org.passby.facts.Dossier;

/** One checker serves many threads. */
class SharedCheckerTest {
    private static final int DOSSIERS = 1_500;
    private static final int THREADS = 8;

    @Test
    void eightThreadsGiveTheVeryReportsThatOneGives() throws Exception {
        List<Dossier> fleet = mixedFleet();
        Checker alone = Checker.create();
        List<String> expected =
                fleet.stream().map(dossier -> digestOfReport(alone, dossier)).toList();

        Checker shared = Checker.create();
        List<Callable<String>> checks = new ArrayList<>();
        fleet.forEach(dossier -> checks.add(() -> digestOfReport(shared, dossier)));
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        List<String> actual = new ArrayList<>();
        try {
            for (Future<String> report : pool.invokeAll(checks)) {
                actual.add(report.get());
            }
        } finally {
            pool.shutdownNow();
        }

        assertThat(new HashSet<>(expected)).hasSizeGreaterThan(DOSSIERS / 2);
        assertThat(actual).isEqualTo(expected);
    }

    private static String digestOfReport(Checker checker, Dossier dossier) {
        return Digests.of(Reports.jsonLine(checker.check(dossier)));
    }

    // Every tenth is an example, so that the threads also race to assemble and grow networks.
    private static List<Dossier> mixedFleet() throws IOException {
        List<Dossier> examples;
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            examples = files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .map(Dossiers::read)
                    .toList();
        }
        SimulatedFleet cars = new SimulatedFleet(7);
        return IntStream.range(0, DOSSIERS)
                .mapToObj(i -> i % 10 == 0
                        ? examples.get(i / 10 % examples.size())
                        : Dossiers.parse("car.json", cars.next("car-" + i, 8 + i % 17)))
                .toList();
    }
}
