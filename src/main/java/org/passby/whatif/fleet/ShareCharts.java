package org.passby.whatif.fleet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.passby.model.Chart;
import org.passby.model.FleetShares;
import org.passby.model.VerdictCounts;
import org.passby.report.Spelling;
import org.passby.report.chart.Axis;
import org.passby.report.chart.Plot;
import org.passby.report.chart.Svg;
import org.passby.report.chart.Svg.Anchor;
import org.passby.report.chart.Svg.Point;
import org.passby.whatif.MarginBins;

/** Draws a fleet's shares and margins. Each chart carries its own key, so that it can go on a slide alone. */
public final class ShareCharts {
    private static final int MOST_BARS = 16;
    private static final int MOST_COLUMN_LABELS = 4;
    private static final int WIDEST_MARGIN = 10;
    private static final int FEWEST_SLOTS = 8;
    private static final int KEY_HEIGHT = 24;
    private static final int KEY_SIZE = 10;
    private static final double LETTER_WIDTH = 6.2;
    private static final double BAR_SHARE = 0.74;

    private ShareCharts() {}

    /** A bar for each line, with its shares written in it; or thin columns, where there are too many lines for that. */
    public static Chart shares(String title, String subject, List<ShareLine> lines, boolean wide) {
        int width = wide ? Plot.FULL : Plot.HALF;
        return lines.size() > MOST_BARS ? columns(title, subject, lines) : bars(title, lines, width);
    }

    /** The vehicles by their margin; empty if none has one. */
    public static Optional<Chart> margins(String name, FleetShares fleet) {
        SortedMap<Integer, VerdictCounts> bins = new TreeMap<>();
        fleet.margins()
                .forEach((margin, counts) ->
                        bins.merge(MarginBins.within(margin, WIDEST_MARGIN), counts, VerdictCounts::plus));
        if (bins.isEmpty()) {
            return Optional.empty();
        }
        long most = bins.values().stream().mapToLong(VerdictCounts::total).max().orElse(0);
        long all = bins.values().stream().mapToLong(VerdictCounts::total).sum();
        String title = name + " of the " + Spelling.count(all, fleet.subject()) + " with a result and a limit";
        Plot plot = new Plot(
                title,
                Plot.FULL,
                Axis.covering(List.of(0L, Math.max(most, FEWEST_SLOTS / 2))),
                Spelling.plural(fleet.subject()));
        int slots = bins.lastKey() - bins.firstKey() + 1;
        for (int i = 0; i < slots; i++) {
            int margin = bins.firstKey() + i;
            double middle = (i + 0.5) / slots;
            VerdictCounts counts = bins.getOrDefault(margin, VerdictCounts.NONE);
            stack(plot, middle, BAR_SHARE / Math.max(slots, FEWEST_SLOTS), portion -> (double) portion.of(counts));
            plot.below(middle, 1, margin < 0 ? Svg.RED : Svg.INK, MarginBins.label(margin, WIDEST_MARGIN));
            if (counts.total() > 0) {
                Point top = plot.at(middle, (double) counts.total());
                plot.svg()
                        .text(new Point(top.x(), top.y() - 8), Anchor.MIDDLE, Svg.INK, Spelling.number(counts.total()));
            }
        }
        plot.below(0.5, 2, Svg.GREY, "limit less result, dB(A)");
        return Optional.of(keyed(plot));
    }

    private static Chart bars(String title, List<ShareLine> lines, int width) {
        int pitch = width > Plot.HALF ? 34 : 24;
        int longest =
                lines.stream().mapToInt(line -> line.label().length()).max().orElse(0);
        double left = Math.min(longest * LETTER_WIDTH + KEY_SIZE, width / 2.0);
        // The failing share has a column of its own, since it is what is asked for and may be too thin to write in.
        double start = left + 7 * LETTER_WIDTH;
        Svg svg = new Svg(title, width, KEY_HEIGHT + pitch * lines.size());
        double x = width > Plot.HALF ? start : 0;
        for (Portion portion : Portion.values()) {
            swatch(svg, new Point(x + KEY_SIZE / 2.0, KEY_SIZE), portion);
            svg.label(new Point(x + KEY_SIZE + 5, KEY_SIZE), Anchor.START, Svg.INK, portion.label(), false);
            x += portion.label().length() * LETTER_WIDTH + 3 * KEY_SIZE;
        }
        for (int i = 0; i < lines.size(); i++) {
            ShareLine line = lines.get(i);
            double y = KEY_HEIGHT + pitch * (i + 0.5);
            svg.label(new Point(0, y), Anchor.START, Svg.INK, line.label(), false);
            if (line.counts().total() > 0) {
                svg.label(new Point(start - 6, y), Anchor.END, Svg.RED, Portion.FAILING.share(line.counts()), true);
                bar(svg, new Point(start, y), width - start, pitch * BAR_SHARE, line.counts());
            }
        }
        return svg.chart();
    }

    private static void bar(Svg svg, Point start, double length, double height, VerdictCounts counts) {
        double x = start.x();
        for (Portion portion : Portion.values()) {
            double part = length * portion.fraction(counts);
            String share = portion.share(counts);
            svg.box(
                    new Point(x, start.y() - height / 2),
                    new Point(x + part, start.y() + height / 2),
                    portion.fill(),
                    "none");
            if (portion != Portion.FAILING && part > share.length() * LETTER_WIDTH + 6) {
                svg.label(new Point(x + part / 2, start.y()), Anchor.MIDDLE, portion.ink(), share, false);
            }
            x += part;
        }
    }

    private static Chart columns(String title, String subject, List<ShareLine> lines) {
        Plot plot =
                new Plot(title, Plot.FULL, new Axis(0, 5, BigDecimal.valueOf(20)), "% of " + Spelling.plural(subject));
        int every = (lines.size() + MOST_COLUMN_LABELS - 1) / MOST_COLUMN_LABELS;
        for (int i = 0; i < lines.size(); i++) {
            VerdictCounts counts = lines.get(i).counts();
            double middle = (i + 0.5) / lines.size();
            stack(plot, middle, 0.94 / lines.size(), portion -> 100 * portion.fraction(counts));
            if (i % every == 0) {
                plot.below(middle, 1, Svg.INK, lines.get(i).label());
            }
        }
        return keyed(plot);
    }

    private static void stack(Plot plot, double middle, double width, ToDoubleFunction<Portion> height) {
        double bottom = 0;
        for (Portion portion : Portion.values()) {
            double top = bottom + height.applyAsDouble(portion);
            if (top > bottom) {
                plot.svg()
                        .box(
                                plot.at(middle - width / 2, bottom),
                                plot.at(middle + width / 2, top),
                                portion.fill(),
                                "none");
            }
            bottom = top;
        }
    }

    private static Chart keyed(Plot plot) {
        for (Portion portion : Portion.values()) {
            Point corner = plot.at(1, 0);
            Point at = new Point(
                    corner.x() + KEY_SIZE,
                    corner.y() - KEY_SIZE - 16 * List.of(Portion.values()).indexOf(portion));
            swatch(plot.svg(), at, portion);
            plot.svg().label(new Point(at.x() + KEY_SIZE, at.y()), Anchor.START, Svg.INK, portion.label(), false);
        }
        return plot.svg().chart();
    }

    private static void swatch(Svg svg, Point centre, Portion portion) {
        double half = KEY_SIZE / 2.0;
        svg.box(
                new Point(centre.x() - half, centre.y() - half),
                new Point(centre.x() + half, centre.y() + half),
                portion.fill(),
                "none");
    }
}
