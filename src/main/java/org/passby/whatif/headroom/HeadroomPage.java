package org.passby.whatif.headroom;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.passby.facts.Verdict;
import org.passby.model.Headroom;
import org.passby.model.Provision;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Grid;
import org.passby.page.Page;
import org.passby.report.Program;
import org.passby.report.Spelling;
import org.passby.report.pages.ReportPages;

/** A dossier's headroom in words. */
public final class HeadroomPage {

    /** A turn of a figure. The figure is named only beside its first. */
    private record Line(String key, String stated, Headroom.Turn turn) {}

    private HeadroomPage() {}

    /** The verdict, the decibels to another, and the turns of the vehicle's figures. */
    public static Page of(Headroom headroom) {
        List<Line> lines = new ArrayList<>();
        List<String> steady = new ArrayList<>();
        for (Headroom.Figure figure : headroom.figures()) {
            String key = figure.key().substring(figure.key().indexOf('.') + 1);
            if (figure.turns().isEmpty()) {
                steady.add(key);
            } else {
                lines.add(new Line(
                        key, Spelling.number(figure.stated()), figure.turns().get(0)));
                figure.turns().stream().skip(1).forEach(turn -> lines.add(new Line("", "", turn)));
            }
        }
        return Program.page(
                headroom.report().id(),
                Paragraph.Kind.BANNER.of(ReportPages.line(headroom.report()).strip()),
                Section.Kind.WHOLE.of("Level", Paragraph.Kind.PLAIN.of(levels(headroom))),
                Section.Kind.LONG.of(
                        "Its figures, each changed alone and with the same readings",
                        new Grid<>("", lines)
                                .label("", Line::key)
                                .number("stated", Line::stated)
                                .number(
                                        "turns at",
                                        line -> Spelling.number(line.turn().value()))
                                .text("", line -> outcome(line.turn())),
                        Paragraph.Kind.PLAIN.of(
                                steady.isEmpty()
                                        ? ""
                                        : "No turn within a factor of " + HeadroomSearch.REACH + ": "
                                                + String.join(", ", steady) + ".")));
    }

    private static String levels(Headroom headroom) {
        Headroom.Turn turn = headroom.levels();
        if (turn == null) {
            return Levels.raised(headroom.report().dossier(), BigDecimal.ZERO).isEmpty()
                    ? "The dossier has no level in motion."
                    : "No change of the level in motion alone gives another verdict.";
        }
        String change = change(turn.value());
        String start = "";
        if (headroom.report().verdict() == Verdict.COMPLIANT) {
            start = turn.last().signum() == 0
                    ? "It has nothing to spare. "
                    : "It could be " + change(turn.last()) + ". ";
        } else if (turn.verdict() == Verdict.COMPLIANT && headroom.report().verdict() == Verdict.NON_COMPLIANT) {
            start = "It has to be " + change + ". ";
        }
        return start + "At " + change + " it is " + outcome(turn);
    }

    private static String change(BigDecimal added) {
        return Spelling.number(added.abs()) + " dB " + (added.signum() > 0 ? "louder" : "quieter");
    }

    private static String outcome(Headroom.Turn turn) {
        Provision rule = turn.rule();
        return Spelling.plain(turn.verdict()).replace("invalid", "an invalid") + ", by " + rule.clause()
                + (rule.paragraph().isEmpty() ? "" : " (" + rule.paragraph().replace(' ', Spelling.NO_BREAK) + ")")
                + ". "
                + turn.reason();
    }
}
