package org.passby.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.passby.facts.Advice;
import org.passby.facts.Selection;
import org.passby.model.Assessment;
import org.passby.model.Report;

/**
 * Some sentences under one title, which a page puts right below the verdict.
 *
 * @param title a word or two
 * @param lines at least one sentence
 */
public record Remarks(String title, List<String> lines) {
    /** Why the verdict is what it is, the gears, what to do next, and what the verdict does not cover. */
    public static List<Remarks> of(Report report) {
        List<String> why =
                new Headline(report).causes().stream().map(Assessment::message).toList();
        List<String> outstanding = report.findings().stream()
                .filter(finding -> finding.outstanding() && !why.contains(finding.message()))
                .map(Assessment::message)
                .toList();
        return Stream.of(
                        new Remarks("Why", why),
                        gears(report),
                        next(report),
                        new Remarks("An approval also needs", outstanding),
                        new Remarks("Warnings", report.dossier().source().warnings()),
                        new Remarks("Notes", report.notes()))
                .filter(remarks -> !remarks.lines().isEmpty())
                .toList();
    }

    static Remarks gears(Report report) {
        List<Selection> selections = report.selections();
        List<String> reasons = new ArrayList<>();
        for (Selection selection : selections) {
            reasons.add((selections.size() > 1 ? Words.section(selection.test()) + ": " : "") + selection.reason());
        }
        return new Remarks("Gears", reasons);
    }

    static Remarks next(Report report) {
        List<String> lines = new ArrayList<>();
        for (Advice advice : report.advice()) {
            lines.add(advice.message());
        }
        return new Remarks("Next", lines);
    }
}
