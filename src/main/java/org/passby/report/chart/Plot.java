package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.passby.report.chart.Svg.Anchor;
import org.passby.report.chart.Svg.Point;

/** A chart's frame: a vertical scale with its grid, and room on the right for labels. */
public final class Plot {
    /** The width of a chart that shares a line of the page with another. */
    public static final int HALF = 340;

    /** The width of a chart that has a line to itself. */
    public static final int FULL = 700;

    private static final int HEIGHT = 190;
    private static final int LEFT = 38;
    private static final int TOP = 24;
    private static final int BOTTOM = HEIGHT - 36;
    private static final int LABEL_ROOM = 100;
    private static final int LINE_HEIGHT = 13;

    private final Svg svg;
    private final Scale vertical;
    private final int right;

    /** A horizontal line across the chart, and its label. */
    public record Level(String label, double value, String colour, boolean dashed) {}

    /** Draws the frame; the unit stands above the scale. */
    public Plot(String title, int width, Scale vertical, String unit) {
        this.svg = new Svg(title, width, HEIGHT);
        this.vertical = vertical;
        this.right = width - LABEL_ROOM;
        for (BigDecimal tick : vertical.ticks()) {
            double y = y(tick.doubleValue());
            svg.line(List.of(new Point(LEFT, y), new Point(right, y)), Svg.FAINT, 1, false)
                    .text(new Point(LEFT - 6, y), Anchor.END, Svg.GREY, tick.toPlainString());
        }
        svg.text(new Point(2, 8), Anchor.START, Svg.GREY, unit);
    }

    /** The picture, to draw on. */
    public Svg svg() {
        return svg;
    }

    /** The place of a value, at a share of the chart's width from 0 to 1. */
    public Point at(double share, double value) {
        return new Point(x(share), y(value));
    }

    /** The place on the chart's floor, at a share of its width. */
    public Point floor(double share) {
        return new Point(x(share), BOTTOM);
    }

    /** Writes below the chart, on the first or the second line. */
    public void below(double share, int line, String colour, String text) {
        svg.text(new Point(x(share), BOTTOM + LINE_HEIGHT * line), Anchor.MIDDLE, colour, text);
    }

    /** Labels a horizontal scale. */
    public void scale(Scale horizontal, String name) {
        for (BigDecimal tick : horizontal.ticks()) {
            below(horizontal.share(tick.doubleValue()), 1, Svg.GREY, tick.toPlainString());
        }
        below(0.5, 2, Svg.GREY, name);
    }

    /** Draws horizontal lines, and moves their labels apart where they would overlap. */
    public void levels(List<Level> levels) {
        double free = 0;
        for (Level level : levels.stream()
                .sorted(Comparator.comparingDouble(Level::value).reversed())
                .toList()) {
            double y = Math.max(y(level.value()), free);
            svg.line(List.of(at(0, level.value()), at(1, level.value())), level.colour(), 1.4, level.dashed())
                    .text(new Point(right + 6, y), Anchor.START, level.colour(), level.label());
            free = y + LINE_HEIGHT;
        }
    }

    /** Writes a line of the legend, and returns the place for its marker. */
    public Point legend(int line, String text) {
        double y = TOP + (LINE_HEIGHT + 3) * line;
        svg.text(new Point(right + 30, y), Anchor.START, Svg.INK, text);
        return new Point(right + 18, y);
    }

    private double x(double share) {
        return LEFT + share * (right - LEFT);
    }

    private double y(double value) {
        return BOTTOM - vertical.share(value) * (BOTTOM - TOP);
    }
}
