package org.passby.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.passby.document.NaturalOrder;
import org.passby.facts.Finding;
import org.passby.facts.Omission;
import org.passby.facts.Quantity;
import org.passby.facts.Result;
import org.passby.facts.Status;
import org.passby.facts.Text;
import org.passby.math.Maths;
import org.passby.model.RuleFaultException;
import org.passby.model.Step;
import org.passby.model.Term;

/** The values of one check that its report lists. */
final class Results {
    private final Map<String, Term> glossary;
    private final Map<String, Step> claimed = new HashMap<>();
    private final Map<String, Object> values = new TreeMap<>();
    private final Map<String, Map<String, Object>> tables = new TreeMap<>();
    private final List<Object> grounds = new ArrayList<>();
    private final Map<String, Step> claimedBefore;
    private final Map<String, Integer> ranks;

    /** Reads the steps that every check starts with, and refuses them if two rules disagree on a value. */
    Results(List<Step> constants, Map<String, Term> glossary) {
        this.glossary = glossary;
        this.claimedBefore = Map.of();
        this.ranks = new HashMap<>();
        glossary.keySet().forEach(name -> ranks.put(name, ranks.size()));
        read(constants);
    }

    /** The same for the further steps of one check. */
    Results(Results start, List<Step> steps) {
        this.glossary = start.glossary;
        this.claimedBefore = start.claimed;
        this.ranks = start.ranks;
        values.putAll(start.values);
        start.tables.forEach((name, table) -> tableOf(name).putAll(table));
        grounds.addAll(start.grounds);
        read(steps);
    }

    private void read(List<Step> steps) {
        for (Step step : steps) {
            Object fact = step.fact();
            if (fact instanceof Quantity quantity) {
                note(quantity, step);
            } else if (fact instanceof Result result) {
                note(result, step);
            } else if (fact instanceof Omission
                    || (fact instanceof Finding finding && finding.status() != Status.NOT_ASSESSED)) {
                grounds.add(fact);
            }
        }
    }

    /** The results, in the glossary's order. */
    Map<String, Object> byName() {
        Map<String, Object> ordered = new LinkedHashMap<>();
        for (Map.Entry<String, Map<String, Object>> table : tables.entrySet()) {
            values.put(table.getKey(), Collections.unmodifiableMap(table.getValue()));
        }
        List<String> names = new ArrayList<>(values.keySet());
        names.sort(Comparator.comparingInt(name -> ranks.getOrDefault(name, Integer.MAX_VALUE)));
        names.forEach(name -> ordered.put(name, Objects.requireNonNull(values.get(name))));
        return Collections.unmodifiableMap(ordered);
    }

    /** The facts that the verdict and the results consist of. */
    List<Object> grounds() {
        return grounds;
    }

    private void note(Quantity quantity, Step step) {
        String label = quantity.label();
        claim(label, step);
        Term term = glossary.get(label);
        if (term != null && term.reported()) {
            values.put(label, shown(quantity.name(), quantity.value()));
            grounds.add(quantity);
        }
    }

    private void note(Result result, Step step) {
        String entry = result.entry();
        claim(entry == null ? result.name() : result.name() + " (" + entry + ")", step);
        Object value = result.value() instanceof BigDecimal number ? shown(result.name(), number) : result.value();
        if (entry == null) {
            values.put(result.name(), value);
        } else {
            tableOf(result.name()).put(entry, value);
        }
        grounds.add(result);
    }

    private Map<String, Object> tableOf(String name) {
        return tables.computeIfAbsent(name, unused -> new TreeMap<>(NaturalOrder::compare));
    }

    private BigDecimal shown(String name, BigDecimal value) {
        Term term = glossary.get(name);
        Integer decimals = term == null ? null : term.decimals();
        if (decimals != null) {
            return Maths.round(value, decimals);
        }
        BigDecimal plain = value.stripTrailingZeros();
        return plain.scale() < 0 ? plain.setScale(0, RoundingMode.UNNECESSARY) : plain;
    }

    private void claim(String label, Step step) {
        Step first = claimedBefore.containsKey(label) ? claimedBefore.get(label) : claimed.putIfAbsent(label, step);
        if (first != null && !agree(valueOf(first), valueOf(step))) {
            throw new RuleFaultException("two rules give " + label + " different values: "
                    + Text.of(valueOf(first)) + " by " + Recorder.name(first.provision()) + " and "
                    + Text.of(valueOf(step)) + " by " + Recorder.name(step.provision()));
        }
    }

    private static Object valueOf(Step step) {
        return step.fact() instanceof Result result ? result.value() : ((Quantity) step.fact()).value();
    }

    private static boolean agree(Object one, Object other) {
        return (one instanceof BigDecimal a && other instanceof BigDecimal b) ? a.compareTo(b) == 0 : one.equals(other);
    }
}
