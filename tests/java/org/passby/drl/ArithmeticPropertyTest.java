package org.passby.drl;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.drl.RandomFormulas.Formula;

/**
 * Random formulas in every place of a rule, compiled and held against a plain evaluator. {@code -Dformulas.seed} and
 * {@code -Dformulas.rounds} try others.
 */
class ArithmeticPropertyTest {
    private static final Map<String, BigDecimal> KNOWN = Map.of(
            "n", new BigDecimal(3),
            "a", new BigDecimal("3.5"),
            "b", new BigDecimal(4),
            "k", new BigDecimal(4),
            "car.lengthM", new BigDecimal(4),
            "car.forwardGears", new BigDecimal(4));
    private static final String COUNTED = "insert(new Increase($, 1, \"met\"));";
    private static final List<Map<String, BigDecimal>> RUNS = List.of(run(2, "3.5"), run(3, "2"), run(4, "4"));

    private final Random random = new Random(Long.getLong("formulas.seed", 1));
    private final RandomFormulas variables =
            new RandomFormulas(random, List.of("n", "k", "car.forwardGears"), List.of("a", "b", "car.lengthM"));
    private final RandomFormulas fields =
            new RandomFormulas(random, List.of("gear", "gear", "n"), List.of("windSpeedMs", "a", "car.lengthM"));
    private final RandomFormulas bound = new RandomFormulas(random, List.of("g", "n"), List.of("w", "a"));

    private int names;

    /** Some conditions of a rule, and whether a plain evaluator finds them met. */
    private record Condition(String text, boolean holds) {
        BigDecimal times() {
            return holds ? BigDecimal.ONE : BigDecimal.ZERO;
        }
    }

    @Test
    void aRuleComputesWhatItSaysInEveryPlace(@TempDir Path folder) {
        List<Trial> trials = new ArrayList<>();
        for (int round = Integer.getInteger("formulas.rounds", 5); round > 0; round--) {
            trials.addAll(afterThen());
            trials.addAll(inConstraints());
            trials.addAll(inBindings());
            trials.addAll(inAccumulates());
            trials.addAll(inConditions());
        }
        Trial.assertAll(trials, "", folder);
    }

    private List<Trial> afterThen() {
        Formula<BigDecimal> x = variables.number(3);
        Formula<BigDecimal> y = variables.number(2);
        Formula<Boolean> test = variables.condition(2);
        BigDecimal chosen = (test.with(KNOWN) ? x : y).with(KNOWN);
        return List.of(
                new Trial("", giving(x.text()), x.with(KNOWN)),
                new Trial("", "if (" + test.text() + ") { " + giving(x.text()) + " } else " + giving(y.text()), chosen),
                new Trial("", giving(test.text() + " ? " + x.text() + " : " + y.text()), chosen),
                new Trial(
                        "",
                        "BigDecimal v = " + y.text() + "; for (int i = 0; i < 2; i++) { v -= " + x.text() + "; } "
                                + giving("v"),
                        y.with(KNOWN).subtract(x.with(KNOWN)).subtract(x.with(KNOWN))));
    }

    private List<Trial> inConstraints() {
        Formula<Boolean> test = fields.condition(random.nextInt(3));
        Formula<Boolean> simple = fields.condition(0);
        Formula<BigDecimal> x = fields.number(2);
        long near = RUNS.stream()
                .filter(run -> x.with(run).subtract(KNOWN.get("a")).abs().compareTo(BigDecimal.ONE) <= 0)
                .count();
        return List.of(
                new Trial(counting(test.text()), giving("all.size()"), matches(test)),
                new Trial(counting("within(" + x.text() + ", a, 1)"), giving("all.size()"), BigDecimal.valueOf(near)),
                new Trial(
                        "exists Run(" + simple.text() + ")",
                        giving("1"),
                        matches(simple).min(BigDecimal.ONE)),
                new Trial(
                        "not Run(" + test.text() + ")",
                        giving("1"),
                        BigDecimal.ONE.subtract(matches(test).min(BigDecimal.ONE))));
    }

    private List<Trial> inBindings() {
        Formula<BigDecimal> x = fields.number(2);
        Formula<BigDecimal> y = variables.number(2);
        BigDecimal value = x.with(RUNS.get(1));
        return List.of(
                new Trial("Run(gear == 3, x : " + x.text() + ")", giving("x"), value),
                new Trial(
                        "Run(gear == 3, x : " + x.text() + " > 3) Run(gear == 2, windSpeedMs < x)",
                        giving("x"),
                        value.compareTo(new BigDecimal("3.5")) > 0 ? value : BigDecimal.ZERO),
                new Trial(
                        "x : BigDecimal() from listOf(abs(" + y.text() + "))",
                        giving("x"),
                        y.with(KNOWN).abs()));
    }

    private List<Trial> inAccumulates() {
        Formula<BigDecimal> x = bound.number(2);
        Formula<BigDecimal> y = fields.number(2);
        String runs = "accumulate(Run(g : gear, w : windSpeedMs); ";
        BigDecimal most = values(x).max(BigDecimal::compareTo).orElseThrow();
        return List.of(
                new Trial(runs + "s : sum(" + x.text() + "))", giving("s"), sum(x)),
                new Trial(runs + "m : max(" + x.text() + "), c : count())", giving("m * 0.5B / c * 6"), most),
                new Trial("accumulate(Run(x : " + y.text() + "); s : sum(x))", giving("s"), sum(y)),
                new Trial(
                        runs + "s : sum(" + x.text() + "); s > a * 2 - 3)",
                        giving("s"),
                        sum(x).compareTo(new BigDecimal(4)) > 0 ? sum(x) : BigDecimal.ZERO));
    }

    // However many ways its conditions are met, a rule gives its increase once.
    private List<Trial> inConditions() {
        Formula<Boolean> test = fields.condition(0);
        Formula<BigDecimal> x = fields.number(1);
        BigDecimal value = x.with(RUNS.get(1));
        Condition nested = condition(2);
        Condition one = condition(0);
        Condition other = condition(0);
        return List.of(
                new Trial(nested.text, COUNTED, nested.times()),
                new Trial(
                        "(" + one.text + " or " + other.text + ")",
                        COUNTED,
                        one.times().max(other.times())),
                new Trial(
                        "Run(gear == 3, x : " + x.text() + " <= a || gear > n)",
                        giving("x"),
                        value.compareTo(KNOWN.get("a")) <= 0 ? value : BigDecimal.ZERO),
                new Trial(
                        "Run(gear == 2, t : (" + test.text() + "))",
                        giving("t ? 1 : 2"),
                        BigDecimal.valueOf(test.with(RUNS.get(0)) ? 1 : 2)));
    }

    private Condition condition(int depth) {
        if (depth == 0) {
            Formula<Boolean> test = fields.condition(0);
            boolean bound = random.nextBoolean();
            int least = random.nextInt(4) + 1;
            boolean holds = RUNS.stream()
                    .filter(run -> !bound || run.get("gear").intValue() > least)
                    .anyMatch(test::with);
            return new Condition(
                    "Run(" + (bound ? "g" + names++ + " : gear > " + least + ", " : "") + test.text() + ")", holds);
        }
        Condition one = condition(depth - 1);
        Condition other = condition(depth - 1);
        return switch (random.nextInt(4)) {
            case 0 -> new Condition("not (" + one.text + ")", !one.holds);
            case 1 -> new Condition("exists (" + one.text + ")", one.holds);
            case 2 -> new Condition("((" + one.text + ") and (" + other.text + "))", one.holds && other.holds);
            default -> new Condition("((" + one.text + ") or (" + other.text + "))", one.holds || other.holds);
        };
    }

    private static String giving(String value) {
        return "insert(new Quantity($, " + value + "));";
    }

    private static String counting(String constraint) {
        return "all : List() from collect(Run(" + constraint + "))";
    }

    private static BigDecimal matches(Formula<Boolean> test) {
        return BigDecimal.valueOf(RUNS.stream().filter(test::with).count());
    }

    private static Stream<BigDecimal> values(Formula<BigDecimal> formula) {
        return RUNS.stream().map(formula::with);
    }

    private static BigDecimal sum(Formula<BigDecimal> formula) {
        return values(formula).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Map<String, BigDecimal> run(int gear, String wind) {
        Map<String, BigDecimal> values = new HashMap<>(KNOWN);
        List.of("gear", "g").forEach(name -> values.put(name, BigDecimal.valueOf(gear)));
        List.of("windSpeedMs", "w").forEach(name -> values.put(name, new BigDecimal(wind)));
        return values;
    }
}
