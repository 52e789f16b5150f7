package org.passby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The parallel map behind every batch. */
class BatchesTest {
    @Test
    void keepsTheOrderOfItems() {
        List<Integer> squares = new ArrayList<>();
        Batches.map(IntStream.range(0, 5000).boxed(), number -> number * number, squares::add);
        assertThat(squares)
                .isEqualTo(IntStream.range(0, 5000)
                        .map(number -> number * number)
                        .boxed()
                        .toList());
    }

    @Test
    void readsOnlyAFixedWayAheadOfTheSink() {
        AtomicInteger read = new AtomicInteger();
        AtomicInteger furthestAhead = new AtomicInteger();
        int allowed = 64 * Runtime.getRuntime().availableProcessors();
        Batches.map(
                Stream.generate(read::incrementAndGet).limit(20L * allowed),
                number -> number,
                number -> furthestAhead.accumulateAndGet(read.get() - number, Math::max));
        assertThat(furthestAhead.get()).isBetween(1, allowed);
    }

    @Test
    void stopsAnEndlessBatchWithTheExceptionOfItsWork() {
        IllegalStateException fault = new IllegalStateException("item 100");
        List<Integer> done = new ArrayList<>();
        Function<Integer, Integer> work = number -> {
            if (number == 100) {
                throw fault;
            }
            return number;
        };
        assertThatThrownBy(() -> Batches.map(Stream.iterate(0, number -> number + 1), work, done::add))
                .isSameAs(fault);
        assertThat(done).isSorted().allMatch(number -> number < 100);
    }
}
