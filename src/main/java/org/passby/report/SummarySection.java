package org.passby.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.passby.facts.Advice;
import org.passby.facts.Keys;
import org.passby.facts.LimitRow;
import org.passby.facts.Selection;
import org.passby.facts.Status;
import org.passby.facts.law.Lookup;
import org.passby.model.Assessment;
import org.passby.model.Relief;
import org.passby.model.Report;

/**
 * Some sentences under one title, which a report puts below the verdict.
 *
 * @param title a word or two
 * @param lines the sentences; a section without any is not shown
 */
public record SummarySection(String title, List<String> lines) {
    /** What a printed report says below the verdict. */
    public static List<SummarySection> ofPage(Report report) {
        List<SummarySection> sections =
                new ArrayList<>(List.of(why(report), gears(report), limit(report), reliefs(report), next(report)));
        sections.addAll(news(report));
        sections.addAll(reservations(report));

        return sections;
    }

    /** What an engineer reads first below the verdict, in a list that can grow. */
    public static List<SummarySection> leading(Report report) {
        return new ArrayList<>(List.of(why(report), reliefs(report), next(report), gears(report), omissions(report)));
    }

    /** The findings that gave the verdict. */
    private static SummarySection why(Report report) {
        return cited("Why", new Headline(report).causes());
    }

    /** The reliefs and allowances that the vehicle got, each with its origin. */
    private static SummarySection reliefs(Report report) {
        List<String> lines = new ArrayList<>();
        for (Relief relief : report.reliefs()) {
            lines.add(Spelling.cited(relief.describe(), relief.provision().paragraph()));
        }
        return new SummarySection("Reliefs", lines);
    }

    /** The gears of each test, and why those. */
    private static SummarySection gears(Report report) {
        List<Selection> selections = report.selections();
        List<String> reasons = new ArrayList<>();
        for (Selection selection : selections) {
            reasons.add((selections.size() > 1 ? Spelling.section(selection.test()) + ": " : "") + selection.reason());
        }
        return new SummarySection("Gears", reasons);
    }

    /** The runs and readings that did not count. */
    private static SummarySection omissions(Report report) {
        List<String> lines = new ArrayList<>();
        for (OmittedRows omitted : OmittedRows.of(report)) {
            lines.add(Spelling.section(omitted.test()) + ", " + omitted.rows() + ": " + omitted.reason());
        }
        return new SummarySection("Not counted", lines);
    }

    /** Advice on the tests that the dossier holds. */
    private static SummarySection next(Report report) {
        return advice("Next", report, true);
    }

    /** Advice on tests that have not begun. */
    public static SummarySection plan(Report report) {
        return advice("For further tests", report, false);
    }

    /** The other findings by status, but for conditions that were met and values that a table shows. */
    public static List<SummarySection> news(Report report) {
        Set<Assessment> told = Collections.newSetFromMap(new IdentityHashMap<>());
        told.addAll(new Headline(report).causes());
        for (MarginTable table : MarginTable.of(report)) {
            for (MarginTable.Point point : table.points()) {
                if (point.finding().status() == Status.PASS) {
                    told.add(point.finding());
                }
            }
        }
        List<String> warnings = report.warnings();
        Map<Status, List<Assessment>> byStatus = new LinkedHashMap<>();
        for (Assessment finding : report.findings()) {
            boolean routine = finding.status() == Status.PASS && finding.margin() == null;
            if (!routine
                    && !finding.outstanding()
                    && !told.contains(finding)
                    && !warnings.contains(finding.message())) {
                byStatus.putIfAbsent(finding.status(), new ArrayList<>());
                byStatus.get(finding.status()).add(finding);
            }
        }
        List<SummarySection> sections = new ArrayList<>();
        for (Map.Entry<Status, List<Assessment>> group : byStatus.entrySet()) {
            String title = group.getKey() == Status.NOT_ASSESSED ? "remarks" : Spelling.plain(group.getKey());
            sections.add(cited(Spelling.capitalised(title), group.getValue()));
        }
        return sections;
    }

    /** All that bears on how far the verdict can be trusted. No report leaves these out. */
    public static List<SummarySection> reservations(Report report) {
        TurningPoints turning = new TurningPoints(report);
        List<SummarySection> sections = new ArrayList<>(List.of(
                new SummarySection("Warnings", report.warnings()), new SummarySection("Notes", report.notes())));
        sections.addAll(turning.openItems());
        List<String> caveats = turning.readings();
        int left = report.edition().notEncoded().size();
        if (left > 0) {
            caveats.add("The edition leaves " + Spelling.count(left, "paragraph") + " not encoded.");
        }
        sections.add(new SummarySection("Caveats", caveats));
        return sections;
    }

    private static SummarySection limit(Report report) {
        List<String> lines = new ArrayList<>();
        for (LimitRow row : report.trace().facts(LimitRow.class)) {
            lines.add(row.describe() + ".");
        }
        if (lines.isEmpty()) {
            for (Lookup lookup : report.trace().facts(Lookup.class)) {
                if (lookup.name().equals(Report.LIMIT)) {
                    lines.add(Spelling.capitalised(
                                    lookup.settled()
                                            ? "the row for " + lookup.row().label() + " applies"
                                            : lookup.describe())
                            + ".");
                }
            }
        }
        return new SummarySection("Limit", lines);
    }

    private static SummarySection cited(String title, List<Assessment> findings) {
        List<String> lines = new ArrayList<>();
        for (Assessment finding : findings) {
            lines.add(Spelling.cited(finding.message(), finding.provision().paragraph()));
        }
        return new SummarySection(title, BothSides.merged(lines));
    }

    private static SummarySection advice(String title, Report report, boolean begun) {
        Set<String> sections = Keys.stated(report.dossier()).keySet();
        List<String> lines = new ArrayList<>();
        for (Advice advice : report.advice()) {
            if (sections.contains(advice.test()) == begun) {
                lines.add(advice.message());
            }
        }
        return new SummarySection(title, BothSides.merged(lines));
    }
}
