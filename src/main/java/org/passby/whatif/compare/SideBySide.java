package org.passby.whatif.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.passby.facts.Status;
import org.passby.model.Assessment;
import org.passby.model.Change;
import org.passby.model.Comparison;
import org.passby.model.Evidence;
import org.passby.model.Report;
import org.passby.report.Notation;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;

/**
 * The reports of a comparison as one table, with a column for each edition.
 *
 * @param all whether what all editions agree on is shown too
 */
public record SideBySide(Comparison comparison, boolean all) {
    private static final String NONE = "–";

    /** One value under each edition. */
    public record Line(String name, String unit, String meaning, List<String> cells) {
        /** Whether the editions disagree on it. */
        public boolean differs() {
            return new HashSet<>(cells).size() > 1;
        }
    }

    /** The results and the margin. */
    public List<Line> lines() {
        Map<String, Notation> names = new LinkedHashMap<>();
        for (Report report : comparison.reports()) {
            report.edition()
                    .glossary()
                    .keySet()
                    .forEach(name -> names.putIfAbsent(name, new Notation(report.edition())));
            report.results().keySet().forEach(name -> names.putIfAbsent(name, new Notation(report.edition())));
        }
        List<Line> lines = new ArrayList<>();
        if (!all && judgesDifferentTests()) {
            // What one method works out on its way has no counterpart in the other, and has not changed.
            names.keySet().retainAll(Set.of(Outcomes.RESULT, "limit"));
        }
        names.forEach((name, glossary) -> lines.add(new Line(
                name,
                glossary.unit(name),
                glossary.meaning(name),
                cells(report -> Optional.ofNullable(report.results().get(name)).map(Spelling::value)))));
        String unit = new Notation(comparison.reports().get(0).edition()).unit("limit");
        lines.add(new Line(
                "margin",
                unit,
                "the limit less the result",
                cells(report -> report.margin().map(Spelling::signed))));
        return lines.stream()
                .filter(line -> line.differs() || (all && !line.cells().get(0).equals(NONE)))
                .toList();
    }

    /** The findings of a report that count against the dossier and that some other edition does not make; or all. */
    public List<Assessment> findings(Report report) {
        return report.findings().stream()
                .filter(finding -> all || (isGrave(finding) && !isShared(finding)))
                .toList();
    }

    /** What a reader has to know about the editions and the dossier. */
    public List<String> notes() {
        Set<String> notes = new LinkedHashSet<>();
        for (Report report : comparison.reports()) {
            notes.addAll(report.warnings());
            report.notes().forEach(note -> notes.add(report.edition().id() + ": " + note));
        }
        comparison
                .changes()
                .forEach(change -> change.causes().stream()
                        .filter(cause -> cause.evidence() == Evidence.UNCONFIRMED)
                        .forEach(cause ->
                                notes.add(cause.clause() + " is unconfirmed: check it against the authentic text.")));
        return List.copyOf(notes);
    }

    /** A warning for each report that is not one of the law, or not of a test. */
    public List<String> caveats() {
        return comparison.reports().stream()
                .flatMap(report -> Caveats.inFull(report).stream())
                .distinct()
                .toList();
    }

    /** The heading of a report's column. */
    public static String column(Report report) {
        return report.edition().id() + (report.adjustments().isEmpty() ? "" : " changed");
    }

    /** The heading of a change. */
    public static String title(Change change) {
        return "From " + Caveats.label(change.from()) + " to " + Caveats.label(change.to());
    }

    private boolean judgesDifferentTests() {
        return comparison.changes().stream()
                .allMatch(
                        change -> MethodGap.between(change.from(), change.to()).isPresent());
    }

    private List<String> cells(Function<Report, Optional<String>> value) {
        return comparison.reports().stream()
                .map(report -> value.apply(report).orElse(NONE))
                .toList();
    }

    private static boolean isGrave(Assessment finding) {
        return finding.status() == Status.FAIL
                || finding.status() == Status.INVALID
                || finding.status() == Status.MISSING;
    }

    private boolean isShared(Assessment finding) {
        return comparison.reports().stream()
                .allMatch(report -> report.findings().stream()
                        .anyMatch(other -> other.status() == finding.status()
                                && other.message().equals(finding.message())));
    }
}
