package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.passby.document.NaturalOrder;
import org.passby.edition.layout.LayoutPhrase;
import org.passby.facts.Anchor;
import org.passby.model.Chart;
import org.passby.model.ChartLayout;
import org.passby.model.ChartLayout.Points;
import org.passby.report.ReportValues;
import org.passby.report.chart.Plot.Level;
import org.passby.report.chart.Svg.Point;

/** A table's rows as points, with their bounds, marked places and regression line. */
final class PointChart {
    private static final List<Point> LABEL_OFFSETS =
            List.of(new Point(0, 14), new Point(17, 0), new Point(-17, 0), new Point(0, -14));
    private static final int LABEL_CLEARANCE = 14;

    /** A place, in the values of the two axes. */
    private record Spot(double x, double y) {}

    private final Points layout;
    private final ReportValues values;
    private final List<Dot> dots;
    private final List<Level> levels;
    private final Map<Spot, String> marks = new LinkedHashMap<>();
    private final List<Point> taken = new ArrayList<>();
    private final Scale across;
    private final Plot plot;
    private int legendLines;

    private PointChart(String title, Points layout, ReportValues values, List<Dot> given, List<Level> levels) {
        this.layout = layout;
        this.values = values;
        this.levels = levels.stream()
                .filter(level -> fits(layout, "y", level.value()))
                .toList();
        this.dots = given.stream()
                .sorted(Comparator.comparingDouble((Dot dot) -> spot(dot).x())
                        .thenComparingInt(dot -> dot.row().number()))
                .toList();
        dots.stream().map(Dot::anchor).filter(Objects::nonNull).forEach(anchor -> marks.put(spot(anchor), "anchor"));
        for (ChartLayout.Spot mark : layout.marks()) {
            values.number(mark.x())
                    .ifPresent(x -> values.value(mark.y())
                            .ifPresent(y -> y.number()
                                    .ifPresent(height -> marks.put(
                                            new Spot(x.doubleValue(), height.doubleValue()),
                                            mark.y() + " " + y.shown()))));
        }
        marks.keySet().removeIf(spot -> !fits(spot));
        List<Spot> all = Stream.of(dots.stream().map(this::spot), bounds(dots).stream(), marks.keySet().stream())
                .flatMap(spots -> spots)
                .toList();
        across = layout.x() == null
                ? new RowScale(values.rows(layout.of()).size())
                : scale("x", all.stream().map(Spot::x));
        Scale up = scale(
                "y",
                Stream.concat(all.stream().map(Spot::y), this.levels.stream().map(Level::value)));
        String unit = layout.judged() == null ? axisName(layout.y()) : layout.judged();
        plot = new Plot(title, Plot.FULL, up, Objects.requireNonNullElse(layout.yLabel(), unit));
    }

    /** The chart, if there are points and each has its place, since a chart that left one out would mislead. */
    static Optional<Chart> of(String title, Points layout, ReportValues values, List<Dot> dots, List<Level> levels) {
        boolean placed = dots.stream()
                .allMatch(dot -> fits(layout, "y", dot.y().doubleValue())
                        && dot.x(layout)
                                .filter(x -> fits(layout, "x", x.doubleValue()))
                                .isPresent());
        return dots.isEmpty() || !placed
                ? Optional.empty()
                : Optional.of(new PointChart(title, layout, values, dots, levels).draw());
    }

    private static boolean fits(Points layout, String axis, double value) {
        return value > 0 || !layout.logarithmic().contains(axis);
    }

    private boolean fits(Spot spot) {
        return fits(layout, "x", spot.x()) && fits(layout, "y", spot.y());
    }

    private Scale scale(String axis, Stream<Double> numbers) {
        return layout.logarithmic().contains(axis)
                ? LogScale.covering(numbers.toList())
                : Axis.covering(numbers.toList());
    }

    private String axisName(List<String> names) {
        String unit = dots.stream()
                .flatMap(dot -> dot.values().value(names.get(0)).stream())
                .map(ReportValues.Value::unit)
                .findFirst()
                .orElse("");
        return String.join(", ", names) + (unit.isEmpty() ? "" : ", " + unit);
    }

    private Chart draw() {
        String name = layout.x() == null ? "row" : axisName(List.of(layout.x()));
        plot.scale(across, Objects.requireNonNullElse(layout.xLabel(), name));
        marks.keySet().forEach(mark -> taken.add(at(mark)));
        Map<String, List<Dot>> bySeries = new TreeMap<>(NaturalOrder::compare);
        for (Dot dot : dots) {
            taken.add(at(spot(dot)));
            bySeries.computeIfAbsent(dot.series(layout), series -> new ArrayList<>())
                    .add(dot);
        }
        bySeries.forEach((series, members) -> {
            String colour = Svg.SERIES.get(legendLines % Svg.SERIES.size());
            drawBound(members, colour);
            members.forEach(dot -> drawDot(dot, colour));
            plot.svg().dot(legend(series), 3.5, colour, colour);
        });
        if (!bounds(dots).isEmpty()) {
            drawDash(
                    legend(Objects.requireNonNullElse(layout.boundLabel(), "limit line")),
                    Svg.GREY,
                    layout.x() != null);
        }
        if (layout.regression()) {
            drawRegression();
        }
        for (Level level : levels) {
            plot.svg()
                    .line(
                            List.of(plot.at(0, level.value()), plot.at(1, level.value())),
                            level.colour(),
                            1.4,
                            level.dashed());
            drawDash(legend(level.label()), level.colour(), level.dashed());
        }
        marks.keySet().forEach(mark -> plot.svg().diamond(at(mark), 6, Svg.INK));
        marks.values().stream().distinct().forEach(label -> plot.svg().diamond(legend(label), 6, Svg.INK));
        if (dots.stream().anyMatch(Dot::beyond)) {
            plot.svg().dot(legend(layout.judged() == null ? "above it" : "fails"), 6, "none", Svg.RED);
        }
        return plot.svg().chart();
    }

    private List<Spot> bounds(List<Dot> series) {
        return series.stream()
                .flatMap(dot -> Stream.ofNullable(dot.bound())
                        .map(bound -> new Spot(spot(dot).x(), bound.doubleValue())))
                .filter(this::fits)
                .toList();
    }

    private void drawBound(List<Dot> series, String colour) {
        List<Spot> corners = new ArrayList<>(bounds(series));
        Anchor anchor = series.get(0).anchor();
        if (anchor != null && layout.overAnchor() != null) {
            // The line bends over the anchor, where no point need lie.
            values.number(layout.overAnchor())
                    .map(over ->
                            new Spot(spot(anchor).x(), anchor.level().add(over).doubleValue()))
                    .filter(this::fits)
                    .ifPresent(corners::add);
        }
        corners.sort(Comparator.comparingDouble(Spot::x));
        if (corners.size() > 1 && layout.x() != null) {
            plot.svg().line(corners.stream().map(this::at).toList(), colour, 1.5, true);
        } else {
            corners.forEach(corner -> drawDash(at(corner), colour, layout.x() != null));
        }
    }

    // The fit is made on the page, where a logarithmic axis has already done its work.
    private void drawRegression() {
        SimpleRegression fit = new SimpleRegression();
        List<Point> places = dots.stream().map(dot -> at(spot(dot))).toList();
        places.forEach(place -> fit.addData(place.x(), place.y()));
        if (!Double.isNaN(fit.getSlope())) {
            List<Point> ends = Stream.of(places.get(0), places.get(places.size() - 1))
                    .map(end -> new Point(end.x(), fit.predict(end.x())))
                    .toList();
            plot.svg().line(ends, Svg.INK, 1.5, false);
            drawDash(legend("regression"), Svg.INK, false);
        }
    }

    private void drawDash(Point middle, String colour, boolean dashed) {
        List<Point> ends = List.of(new Point(middle.x() - 7, middle.y()), new Point(middle.x() + 7, middle.y()));
        plot.svg().line(ends, colour, 1.5, dashed);
    }

    private void drawDot(Dot dot, String colour) {
        Point place = at(spot(dot));
        plot.svg().dot(place, 3.5, colour, colour);
        if (dot.beyond()) {
            plot.svg().dot(place, 7.5, "none", Svg.RED);
        }
        if (layout.label() != null) {
            String label = dot.values()
                    .fill(LayoutPhrase.ofValue(layout.label()))
                    .orElse(dot.row().label());
            plot.svg().text(labelBeside(place), Svg.Anchor.MIDDLE, colour, label);
        }
    }

    /** The first place around a marker that is clear of other markers and labels, since series overlap. */
    private Point labelBeside(Point marker) {
        List<Point> places = LABEL_OFFSETS.stream()
                .map(offset -> new Point(marker.x() + offset.x(), marker.y() + offset.y()))
                .toList();
        Point place = places.stream()
                .filter(candidate -> taken.stream()
                        .allMatch(other -> other.equals(marker)
                                || Math.hypot(other.x() - candidate.x(), other.y() - candidate.y()) >= LABEL_CLEARANCE))
                .findFirst()
                .orElse(places.get(0));
        taken.add(place);
        return place;
    }

    private Point legend(String text) {
        return plot.legend(legendLines++, text);
    }

    private Spot spot(Dot dot) {
        return new Spot(
                dot.x(layout).map(BigDecimal::doubleValue).orElseThrow(),
                dot.y().doubleValue());
    }

    private static Spot spot(Anchor anchor) {
        return new Spot(anchor.engineSpeed().doubleValue(), anchor.level().doubleValue());
    }

    private Point at(Spot spot) {
        return plot.at(across.share(spot.x()), spot.y());
    }
}
