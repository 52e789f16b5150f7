package org.passby.facts.law;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.passby.facts.Fact;
import org.passby.facts.Text;
import org.passby.facts.Window;
import org.passby.math.Maths;

/**
 * Some driven tests to choose from. Each method narrows them down, and a pattern takes what is left with
 * {@code from}. Tests that have their readings come first, in driving order, and then the others, the longest first.
 */
public record DrivenTests(String name, List<DrivenTest> tests) implements Fact, Iterable<DrivenTest> {
    private static final Comparator<DrivenTest> ORDER = Comparator.comparing((DrivenTest test) -> !test.measured())
            .thenComparingInt(test -> test.measured() ? 0 : -test.rows().size())
            .thenComparingInt(DrivenTest::start);

    public DrivenTests {
        tests = tests.stream().distinct().sorted(ORDER).toList();
    }

    /** Some collected tests. */
    public static DrivenTests of(String name, Collection<?> tests) {
        return new DrivenTests(name, tests.stream().map(DrivenTest.class::cast).toList());
    }

    /** Those whose speed lies in a range, the ends included. */
    public DrivenTests endingIn(Window range) {
        return those(test -> range.holds(test.speed()));
    }

    /** The same, for a range in km/h. */
    public DrivenTests endingAt(Number from, Number to) {
        return endingIn(new Window("", Known.decimal(from), Known.decimal(to), ""));
    }

    /** Those whose speed lies below a range. */
    public DrivenTests endingBelow(Window range) {
        return those(test -> test.speed().compareTo(range.low()) < 0);
    }

    /** Those whose speed lies above a range. */
    public DrivenTests endingAbove(Window range) {
        return those(test -> test.speed().compareTo(range.high()) > 0);
    }

    /** All whose speed is nearest to a target: more than one on a tie. */
    public DrivenTests endingNearest(BigDecimal target) {
        return least(test -> Maths.distance(test.speed(), target));
    }

    /** Those whose engine speed lies in a range, the ends included. */
    public DrivenTests turningIn(Window range) {
        return those(test -> range.holds(test.rpm()));
    }

    /** Those whose engine speed does not exceed a range. */
    public DrivenTests turningAtMost(Window range) {
        return those(test -> test.rpm().compareTo(range.high()) <= 0);
    }

    /** All whose engine speed is nearest to the middle of a range: more than one on a tie. */
    public DrivenTests turningNearest(Window range) {
        return least(test -> Maths.distance(test.rpm(), Maths.mean(List.of(range.low(), range.high()))));
    }

    /** All that have the highest engine speed. */
    public DrivenTests turningFastest() {
        return least(test -> test.rpm().negate());
    }

    /** The one with the highest speed. */
    public DrivenTests fastest() {
        return least(test -> test.speed().negate()).first();
    }

    /** The first one. */
    public DrivenTests first() {
        return new DrivenTests(name, tests.stream().limit(1).toList());
    }

    /** The first one of each gear. */
    public DrivenTests firstOfEachGear() {
        Set<Integer> seen = new HashSet<>();
        return those(test -> seen.add(test.gear()));
    }

    /** These and some others. */
    public DrivenTests plus(DrivenTests others) {
        return new DrivenTests(
                name, Stream.concat(tests.stream(), others.tests.stream()).toList());
    }

    /** How many are left. */
    public int count() {
        return tests.size();
    }

    /** Whether none is left. */
    public boolean none() {
        return tests.isEmpty();
    }

    /** Whether any is left. */
    public boolean some() {
        return !tests.isEmpty();
    }

    /** Whether just one is left. */
    public boolean one() {
        return tests.size() == 1;
    }

    /** Whether more than one is left. */
    public boolean several() {
        return tests.size() > 1;
    }

    /** The tests as a phrase, in driving order. */
    public String listed() {
        return none()
                ? "none"
                : Text.of(tests.stream()
                        .sorted(Comparator.comparingInt(DrivenTest::start))
                        .map(DrivenTest::describe)
                        .toList());
    }

    @Override
    public Iterator<DrivenTest> iterator() {
        return tests.iterator();
    }

    @Override
    public String describe() {
        return name + ": " + listed();
    }

    private DrivenTests those(Predicate<DrivenTest> wanted) {
        return new DrivenTests(name, tests.stream().filter(wanted).toList());
    }

    private DrivenTests least(Function<DrivenTest, BigDecimal> measure) {
        return tests.stream()
                .map(measure)
                .min(Comparator.naturalOrder())
                .map(least -> those(test -> measure.apply(test).compareTo(least) == 0))
                .orElse(this);
    }
}
