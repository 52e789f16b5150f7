package org.passby.whatif.fleet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.passby.model.FleetShares;
import org.passby.page.Block;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Spelling;

/** The tables and sentences that the pages of a batch, a sweep and a fleet's comparison share. */
final class ShareBlocks {
    /** What a page that shows shares says of the undecided. */
    static final String UNDECIDED = "An undecided dossier is incomplete or its test invalid;"
            + " it is never counted as passing or as failing. The share that could fail runs from the failures that no"
            + " unstated relief would turn, up to all that fail or are undecided.";

    private static final int MOST_REASONS = 10;
    private static final int SHARE_WIDTH = 7;

    private ShareBlocks() {}

    /** What has to be said before the figures of some counts of one fleet. */
    static List<String> caveats(List<FleetShares> counts) {
        Set<String> caveats = new LinkedHashSet<>();
        counts.forEach(fleet -> caveats.addAll(fleet.caveats()));
        long most = counts.stream().mapToLong(FleetShares::refused).max().orElse(0);
        if (most > 0) {
            boolean even = counts.stream().allMatch(fleet -> fleet.refused() == most);
            caveats.add("Left out: " + (even ? "" : "up to ") + Spelling.count(most, "dossier")
                    + " that could not be checked.");
        }
        return List.copyOf(caveats);
    }

    /** A row for each line. One without vehicles is the heading of those that follow. */
    static Block table(String heading, String subject, List<ShareLine> lines) {
        Grid<ShareLine> table = new Grid<>("shares", lines)
                .rows(line -> line.counts().total() == 0 ? "heading" : "")
                .text(heading, ShareLine::label)
                .number(
                        Spelling.plural(subject),
                        line -> line.counts().total() == 0
                                ? ""
                                : Spelling.number(line.counts().total()));
        if (lines.stream().anyMatch(line -> line.counts().isWeighted())) {
            table.caption("Counts are of " + Spelling.plural(subject) + ", and shares are of sales.")
                    .number(
                            "sales",
                            line -> line.counts().total() == 0
                                    ? ""
                                    : Spelling.number(line.counts().sales().total()));
        }
        for (Portion portion : Portion.values()) {
            table.number(portion.label(), line -> line.counts().total() == 0 ? "" : share(portion, line));
        }
        return lines.stream().allMatch(line -> Portion.range(line.counts()).isEmpty())
                ? table
                : table.number("could fail", line -> Portion.range(line.counts()));
    }

    /** The commonest of some causes, each with its number of vehicles. */
    static Block reasons(String heading, List<FleetShares.ReasonCount> reasons) {
        int more = reasons.size() - MOST_REASONS;
        return Section.Kind.WHOLE.of(
                heading,
                new Grid<>("reasons", reasons.stream().limit(MOST_REASONS).toList())
                        .number("", reason -> Style.STRONG.on(Spelling.number(reason.vehicles())))
                        .text(
                                "",
                                reason -> Words.of(
                                        deed(reason), Style.ASIDE.on("For example: " + reason.firstMessage()))),
                Paragraph.Kind.PLAIN.of(more > 0 ? "and " + Spelling.count(more, "rarer cause") : ""));
    }

    private static String deed(FleetShares.ReasonCount reason) {
        return reason.vehicles() == 1 ? reason.kind().replaceFirst(" ", "s ") + ": " + reason.firstId() : reason.kind();
    }

    private static Words share(Portion portion, ShareLine line) {
        String share = portion.share(line.counts());
        return Words.of(
                Style.QUIET.on(Spelling.number(portion.of(line.counts())) + " ".repeat(SHARE_WIDTH - share.length())),
                Style.STRONG.on(share).to(Link.Kind.VEHICLES, portion.verdicts(), line.label()));
    }
}
