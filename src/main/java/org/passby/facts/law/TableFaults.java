package org.passby.facts.law;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.math.Work;

/** Finds the keys for which a table has no row, or more than one. It tries each bound and a value on either side. */
public final class TableFaults {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Table table;
    private final Set<String> faults = new LinkedHashSet<>();
    private final Map<List<TableRow>, String> overlaps = new LinkedHashMap<>();

    private final Set<TableRow> reached = new HashSet<>();

    private TableFaults(Table table) {
        this.table = table;
    }

    /** Each gap and overlap of a table, as a phrase. */
    public static List<String> of(Table table) {
        TableFaults search = new TableFaults(table);
        search.split(table.rows().stream().filter(TableRow::goesByKeys).toList(), new HashMap<>(), "");
        search.faults.addAll(search.overlaps.values());
        for (TableRow row : table.rows()) {
            if (row.goesByKeys() && !search.reached.contains(row)) {
                search.faults.add("the row \"" + row.label() + "\" covers nothing");
            }
        }
        return List.copyOf(search.faults);
    }

    // Narrows the rows down by one key after another, until no key is left that tells them apart.
    private void split(List<TableRow> rows, Map<String, Object> fixed, String place) {
        List<Criterion> criteria = rows.stream()
                .flatMap(row -> row.criteria().stream())
                .filter(criterion -> !fixed.containsKey(criterion.key().name()))
                .toList();
        Work.spend((long) Work.OF_A_MATCH + place.length() + criteria.size());
        if (criteria.isEmpty()) {
            judge(rows, place);
            return;
        }
        Criterion.Subject key = criteria.get(0).key();
        for (Object value : samples(key, criteria)) {
            if (admit(table.covers(), key, value)) {
                fixed.put(key.name(), value);
                String here = (key.words() + " " + Text.of(value) + " " + key.unit()).strip();
                split(
                        rows.stream()
                                .filter(row -> admit(row.criteria(), key, value))
                                .toList(),
                        fixed,
                        place.isEmpty() ? here : place + ", " + here);
            }
        }
        fixed.remove(key.name());
    }

    private void judge(List<TableRow> rows, String place) {
        reached.addAll(rows);
        if (rows.isEmpty()) {
            faults.add("no row covers " + (place.isEmpty() ? "anything" : place));
        } else if (rows.size() > 1) {
            List<String> labels =
                    rows.stream().map(row -> '"' + row.label() + '"').toList();
            overlaps.putIfAbsent(rows, Text.fill("the rows {} overlap at {}", labels, place));
        }
    }

    private static boolean admit(List<Criterion> criteria, Criterion.Subject key, Object value) {
        return criteria.stream().allMatch(one -> !one.key().name().equals(key.name()) || one.admits(value));
    }

    private static List<Object> samples(Criterion.Subject key, List<Criterion> criteria) {
        Set<Object> samples = new LinkedHashSet<>();
        TreeSet<BigDecimal> bounds = new TreeSet<>();
        for (Criterion criterion : criteria) {
            if (criterion.key().name().equals(key.name())) {
                criterion.edges().forEach(edge -> bounds.add(edge.bound()));
                samples.addAll(criterion.values());
            }
        }
        if (samples.contains(true) || samples.contains(false)) {
            return List.of(true, false);
        }
        if (bounds.isEmpty()) {
            return List.copyOf(samples);
        }
        samples.stream().filter(BigDecimal.class::isInstance).forEach(value -> bounds.add((BigDecimal) value));
        TreeSet<BigDecimal> numbers = new TreeSet<>(bounds);
        numbers.add(bounds.last().add(BigDecimal.ONE));
        for (BigDecimal bound : bounds) {
            BigDecimal before = bounds.lower(bound);
            BigDecimal between = before == null
                    ? bound.subtract(BigDecimal.ONE)
                    : bound.add(before).multiply(HALF);
            numbers.add(key.whole() ? between.setScale(0, RoundingMode.FLOOR) : between);
        }
        return new ArrayList<>(numbers);
    }
}
