package org.passby.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Finding;
import org.passby.facts.Omission;
import org.passby.facts.Outlet;
import org.passby.facts.Quantity;
import org.passby.facts.Reading;
import org.passby.facts.Result;
import org.passby.facts.Row;
import org.passby.facts.RowQuantity;
import org.passby.facts.Selection;
import org.passby.facts.Series;
import org.passby.facts.SetAside;
import org.passby.facts.Settled;
import org.passby.facts.Status;
import org.passby.facts.Text;
import org.passby.model.Assessment;
import org.passby.model.Trace;

/** Accounts for the rows that the rules neither used nor excluded, so that none drops out of a report unseen. */
final class UnusedRows {
    private final Trace trace;
    private final List<Assessment> findings;
    private final Set<Row> excluded = identities();
    private final Set<Row> used = identities();
    private final Map<Row, Series> seriesOf = new IdentityHashMap<>();
    private final Map<Series, List<Row>> settledBy = new HashMap<>();
    private final Map<Series, List<Row>> later = new LinkedHashMap<>();
    private final List<Omission> omissions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    UnusedRows(List<Object> given, Trace trace, List<Assessment> findings) {
        this.trace = trace;
        this.findings = findings;
        Map<String, List<Row>> sections = new LinkedHashMap<>();
        for (Object fact : given) {
            // An outlet is only described, and its readings are the measurements.
            if (fact instanceof Row row && !(row instanceof Outlet)) {
                sections.computeIfAbsent(row.section(), key -> new ArrayList<>())
                        .add(row);
            }
        }
        if (!sections.isEmpty()) {
            readTrace(sections.values().stream().flatMap(List::stream).toList());
            sections.forEach((test, rows) -> account(test, rows, sections.keySet()));
        }
    }

    List<Omission> omissions() {
        return List.copyOf(omissions);
    }

    /** One for each test of which nothing at all was used. */
    List<String> warnings() {
        return warnings;
    }

    /** For each series, the sound rows that came after those that settled it. */
    Map<Series, List<Row>> later() {
        return later;
    }

    List<Row> settling(Series series) {
        return settledBy.getOrDefault(series, List.of());
    }

    // A rule gathers all the readings of a series to settle on a few, so of a settled series only those few are used.
    private void readTrace(List<Row> rows) {
        for (Omission omission : trace.facts(Omission.class)) {
            excluded.add(omission.row());
        }
        for (Reading reading : trace.facts(Reading.class)) {
            seriesOf.put(reading.row(), reading.series().bothSides());
        }
        for (Settled settled : trace.facts(Settled.class)) {
            List<Row> settling = settledBy.computeIfAbsent(settled.series().bothSides(), key -> new ArrayList<>());
            for (Reading reading : settled.readings()) {
                if (used.add(reading.row())) {
                    settling.add(reading.row());
                }
            }
        }
        // A rule that gathers the values of rows leaves no trace of the rows.
        for (RowQuantity quantity : trace.facts(RowQuantity.class)) {
            if (isOpen(quantity.row())) {
                used.add(quantity.row());
            }
        }
        List<Row> open = rows.stream().filter(this::isOpen).toList();
        if (!open.isEmpty()) {
            Set<Object> grounds = trace.behind(fact -> fact instanceof Quantity
                    || fact instanceof Result
                    || fact instanceof Selection
                    || (fact instanceof Finding finding
                            && (finding.margin() != null || finding.status() == Status.FAIL)));
            open.stream().filter(grounds::contains).forEach(used::add);
        }
    }

    private boolean isOpen(Row row) {
        return !used.contains(row) && !excluded.contains(row) && !settledBy.containsKey(seriesOf.get(row));
    }

    private void account(String test, List<Row> rows, Set<String> tests) {
        boolean stopped = isStopped(test, tests);
        boolean idle = rows.stream().noneMatch(used::contains);
        Assessment remark = remarkOn(test);
        for (Row row : rows) {
            if (used.contains(row) || excluded.contains(row)) {
                continue;
            }
            List<Row> settling = settledBy.getOrDefault(seriesOf.get(row), List.of());
            if (!settling.isEmpty()) {
                passOver(row, settling);
            } else if (!stopped) {
                omit(row, idle ? "this test is not judged" : "no result or finding rests on it");
            }
        }
        if (idle && !stopped) {
            warnings.add(Text.fill(
                    "{}, {}: not judged.{}", test, Row.named(rows), remark == null ? "" : " " + remark.message()));
        }
    }

    private void passOver(Row row, List<Row> settling) {
        List<Row> inOrder =
                settling.stream().sorted(Comparator.comparingInt(Row::number)).toList();
        omit(row, "its series is settled by " + Row.named(inOrder));
        if (row.number() > inOrder.get(inOrder.size() - 1).number()) {
            later.computeIfAbsent(seriesOf.get(row), key -> new ArrayList<>()).add(row);
        }
    }

    private void omit(Row row, String reason) {
        omissions.add(new SetAside(row, null, reason));
    }

    /** The rows of a test that is unfinished or invalid wait for it, and its findings say why. */
    private boolean isStopped(String test, Set<String> tests) {
        return findings.stream()
                .filter(finding -> finding.status() == Status.MISSING || finding.status() == Status.INVALID)
                .anyMatch(finding ->
                        !finding.outstanding() && (finding.test().equals(test) || !tests.contains(finding.test())));
    }

    private @Nullable Assessment remarkOn(String test) {
        return findings.stream()
                .filter(finding -> finding.test().equals(test) && !finding.outstanding())
                .filter(finding -> finding.status() == Status.NOT_APPLICABLE || finding.status() == Status.NOT_ASSESSED)
                .findFirst()
                .orElse(null);
    }

    private static Set<Row> identities() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
