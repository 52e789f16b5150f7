package org.passby.engine;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.passby.document.Shape;
import org.passby.facts.Dossier;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.facts.Reading;
import org.passby.facts.Row;
import org.passby.facts.Status;
import org.passby.facts.Text;
import org.passby.model.Assessment;
import org.passby.model.Trace;

/** Asks what the loudest of the rows that came too late to count would have given. */
final class LaterRows {
    private LaterRows() {}

    /** A warning for each test that they would fail, given a way to the findings on another dossier. */
    static List<String> warnings(
            Dossier dossier, Trace trace, UnusedRows unused, Function<Dossier, List<Assessment>> check) {
        Map<Row, BigDecimal> levels = new IdentityHashMap<>();
        for (Reading reading : trace.facts(Reading.class)) {
            levels.merge(reading.row(), reading.level(), BigDecimal::max);
        }
        Set<Row> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Row> tried = new ArrayList<>();
        unused.later().forEach((series, later) -> {
            List<Row> settling = unused.settling(series);
            List<Row> loudest = later.stream()
                    .sorted(Comparator.comparing((Row row) -> levels.get(row)).reversed())
                    .limit(settling.size())
                    .toList();
            // As many of the earliest make way as there are later rows to take their place.
            settling.stream()
                    .sorted(Comparator.comparingInt(Row::number))
                    .limit(loudest.size())
                    .forEach(dropped::add);
            dropped.addAll(later);
            loudest.forEach(dropped::remove);
            tried.addAll(loudest);
        });
        tried.sort(Comparator.comparingInt(Row::number));
        List<Assessment> findings = check.apply(without(dossier, dropped));
        List<String> warnings = new ArrayList<>();
        for (String test : tried.stream().map(Row::section).distinct().toList()) {
            String rows = Row.named(
                    tried.stream().filter(row -> row.section().equals(test)).toList());
            findings.stream()
                    .filter(finding ->
                            finding.status() == Status.FAIL && finding.test().equals(test))
                    .findFirst()
                    .ifPresent(failure -> warnings.add(Text.fill(
                            "{}, {}: too late to count, but in place of earlier ones would fail. {}",
                            test,
                            rows,
                            failure.message())));
        }
        return warnings;
    }

    private static <T extends Record> T without(T record, Set<Row> dropped) {
        T copy = record;
        Map<String, Object> stated = Keys.stated(record);
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Object value = component.isAnnotationPresent(Key.class) ? stated.get(Keys.nameOf(component)) : null;
            if (value instanceof Record section) {
                copy = Shape.with(copy, component.getName(), without(section, dropped));
            } else if (value instanceof List<?> items && items.get(0) instanceof Row) {
                List<?> kept = items.stream()
                        .filter(row -> !dropped.contains((Row) row))
                        .toList();
                copy = Shape.with(copy, component.getName(), kept);
            }
        }
        return copy;
    }
}
