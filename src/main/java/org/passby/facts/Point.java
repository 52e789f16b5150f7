package org.passby.facts;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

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

    @Override
    public Series series() {
        return trials.get(0).series();
    }

    @Override
    public String describe() {
        return Text.fill("{}: {} dB(A)", place(), firstLevels(count()));
    }
}
