package org.passby.facts.law;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.passby.facts.Attempt;
import org.passby.facts.Counted;
import org.passby.facts.Run;
import org.passby.facts.Series;
import org.passby.math.Maths;

/** Cuts the attempts of one gear into stretches of consecutive runs that end at much the same speed. */
final class Stretches {
    private Stretches() {}

    /** Each run in the series of its stretch. Where there are several, each is named after its first run. */
    static List<Counted> of(Collection<?> attempts, BigDecimal span, int decimals) {
        List<Attempt> inOrder = attempts.stream()
                .map(Attempt.class::cast)
                .sorted(Comparator.comparingInt(attempt -> attempt.run().number()))
                .toList();
        Map<Series, Run> firstRuns = new HashMap<>();
        List<Counted> counted = new ArrayList<>();
        for (Attempt attempt : inOrder) {
            Run first = firstRuns.merge(
                    attempt.series(),
                    attempt.run(),
                    (open, next) -> Maths.within(speed(next, decimals), speed(open, decimals), span) ? open : next);
            String kind = attempt.kind() + " from run " + first.number();
            counted.add(new Counted(attempt.run(), Series.of(attempt.test(), kind, attempt.gear())));
        }
        return counted.stream().map(Counted::series).distinct().count() > 1
                ? counted
                : inOrder.stream()
                        .map(attempt -> new Counted(attempt.run(), attempt.series()))
                        .toList();
    }

    private static BigDecimal speed(Run run, int decimals) {
        return Maths.round(Objects.requireNonNull(run.vBb(), "the run states no v_bb"), decimals);
    }
}
