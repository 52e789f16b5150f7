package org.passby.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.passby.math.Maths;

/** The trials at one place: the first run, and its repeats. */
public record Point(List<Trial> trials) implements InSeries {
    public Point {
        trials = trials.stream()
                .sorted(Comparator.comparingInt(trial -> trial.run().number()))
                .toList();
    }

    /** The first run. */
    public Run run() {
        return trials.get(0).run();
    }

    /** The first run's level. */
    public BigDecimal level() {
        return trials.get(0).level();
    }

    /** The point's number, or 0 for a run at no numbered point. */
    public int number() {
        return Objects.requireNonNullElse(run().point(), 0);
    }

    /** Where it lies, such as {@code gear 3, P2}. */
    public String place() {
        return trials.get(0).place();
    }

    /** How many runs there are, the first included. */
    public int count() {
        return trials.size();
    }

    /** The levels of the first few runs. */
    public List<BigDecimal> firstLevels(int count) {
        return trials.stream().limit(count).map(Trial::level).toList();
    }

    /** What reports call one of its runs: the first goes by the place alone. */
    public String nameOf(Run run) {
        return run.equals(run()) ? place() : place() + ", " + run.label();
    }

    /**
     * Each of some collected trials that is not itself a repeat, with its repeats: the next so many runs here that end
     * within a tolerance of its speed.
     */
    public List<Repeats> repeatsOf(Collection<?> doubtful, int count, Number toleranceKmh) {
        BigDecimal tolerance = new BigDecimal(toleranceKmh.toString());
        if (count < 0 || tolerance.signum() < 0) {
            throw new IllegalArgumentException("repeatsOf needs a count and a tolerance of 0 or more");
        }
        List<Trial> left = new ArrayList<>(trials);
        List<Repeats> repeated = new ArrayList<>();
        while (!left.isEmpty()) {
            Trial first = left.get(0);
            List<Trial> group = left.stream()
                    .filter(trial -> Maths.within(exitSpeed(trial), exitSpeed(first), tolerance))
                    .limit(doubtful.contains(first) ? count + 1 : 1)
                    .toList();
            left.removeAll(group);
            if (doubtful.contains(first)) {
                repeated.add(new Repeats(group));
            }
        }
        return repeated;
    }

    private static BigDecimal exitSpeed(Trial trial) {
        return Objects.requireNonNull(trial.run().vBb());
    }

    @Override
    public Series series() {
        return trials.get(0).series();
    }

    @Override
    public String describe() {
        return Text.fill("{}: {} dB(A)", place(), firstLevels(count()));
    }
}
