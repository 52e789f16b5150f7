package org.passby.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Finding;
import org.passby.facts.Margin;
import org.passby.facts.Quantity;
import org.passby.facts.RowQuantity;
import org.passby.facts.Run;
import org.passby.facts.Series;
import org.passby.facts.Status;
import org.passby.model.Chart;
import org.passby.model.Report;
import org.passby.model.Step;
import org.passby.report.Svg.Anchor;
import org.passby.report.Svg.Point;

/** The points of ASEP over the engine speed, with their anchor and each gear's limit line. */
final class AsepChart {
    private static final String TEST = "asep";

    /** A level at an engine speed. */
    private record Spot(double speed, double level) {}

    /** A run that was held against its bound. */
    private record Judged(Run run, double speed, Margin margin, boolean passed) {}

    private final Report report;
    private final List<Spot> anchors = new ArrayList<>();
    private final Axis speeds;
    private final Plot plot;

    private AsepChart(Report report, List<Judged> points) {
        this.report = report;
        for (Quantity level : report.trace().facts(Quantity.class)) {
            if (level.name().equals("L_anchor")) {
                anchor(level.gear()).ifPresent(anchors::add);
            }
        }
        List<Number> across = new ArrayList<>();
        List<Number> up = new ArrayList<>();
        for (Judged point : points) {
            across.add(point.speed());
            up.addAll(List.of(point.margin().value(), point.margin().limit()));
        }
        for (Spot anchor : anchors) {
            across.add(anchor.speed());
            up.add(anchor.level());
        }
        speeds = Axis.covering(across);
        plot = new Plot(
                "ASEP: each point against its gear's limit line",
                Plot.FULL,
                Axis.covering(up),
                points.get(0).margin().unit());
    }

    static Optional<Chart> of(Report report) {
        List<Judged> points = judged(report);
        return points.isEmpty() ? Optional.empty() : Optional.of(new AsepChart(report, points).draw(points));
    }

    /** The findings whose rule read a run's bound, which ties each to its engine speed. */
    private static List<Judged> judged(Report report) {
        List<Judged> points = new ArrayList<>();
        for (Step step : report.trace().steps()) {
            if (step.fact() instanceof Finding finding && finding.test().equals(TEST)) {
                Margin margin = finding.margin();
                Run run = boundedRun(step);
                if (margin != null && run != null && run.nBb() != null) {
                    points.add(new Judged(run, run.nBb().doubleValue(), margin, finding.status() == Status.PASS));
                }
            }
        }
        points.sort(Comparator.comparingDouble(Judged::speed)
                .thenComparingInt(point -> point.run().number()));
        return points;
    }

    private static @Nullable Run boundedRun(Step step) {
        for (Object input : step.inputs()) {
            if (input instanceof RowQuantity bound
                    && bound.name().equals("L_bound")
                    && bound.row() instanceof Run run) {
                return run;
            }
        }
        return null;
    }

    private Chart draw(List<Judged> points) {
        plot.scale(speeds, "engine speed at BB′, rpm");
        Map<Integer, List<Judged>> byGear = new TreeMap<>();
        points.forEach(point -> byGear.computeIfAbsent(
                        Objects.requireNonNullElse(point.run().gear(), Series.ANY_GEAR), gear -> new ArrayList<>())
                .add(point));
        int line = 0;
        for (Map.Entry<Integer, List<Judged>> gear : byGear.entrySet()) {
            String colour = Svg.SERIES.get(line % Svg.SERIES.size());
            drawLimit(gear.getKey(), gear.getValue(), colour);
            gear.getValue().forEach(point -> drawPoint(point, colour));
            plot.svg()
                    .dot(
                            plot.legend(line++, gear.getKey() == Series.ANY_GEAR ? "points" : "gear " + gear.getKey()),
                            3.5,
                            colour,
                            colour);
        }
        Point dash = plot.legend(line++, "limit line");
        plot.svg()
                .line(
                        List.of(new Point(dash.x() - 7, dash.y()), new Point(dash.x() + 7, dash.y())),
                        Svg.GREY,
                        1.5,
                        true);
        if (!anchors.isEmpty()) {
            anchors.forEach(anchor -> plot.svg().diamond(at(anchor), 6, Svg.INK));
            plot.svg().diamond(plot.legend(line++, "anchor"), 6, Svg.INK);
        }
        if (points.stream().anyMatch(point -> !point.passed())) {
            plot.svg().dot(plot.legend(line, "above limit"), 6, "none", Svg.RED);
        }
        return plot.svg().chart();
    }

    private void drawLimit(int gear, List<Judged> points, String colour) {
        List<Spot> corners = new ArrayList<>();
        points.forEach(point ->
                corners.add(new Spot(point.speed(), point.margin().limit().doubleValue())));
        // The line bends over the anchor, where no point need lie.
        Spot anchor = anchor(gear).orElse(null);
        Double margin = number("x", gear).orElse(null);
        if (anchor != null
                && margin != null
                && anchor.speed() > points.get(0).speed()
                && anchor.speed() < points.get(points.size() - 1).speed()) {
            corners.add(new Spot(anchor.speed(), anchor.level() + margin));
        }
        corners.sort(Comparator.comparingDouble(Spot::speed));
        plot.svg().line(corners.stream().map(this::at).toList(), colour, 1.5, true);
    }

    private void drawPoint(Judged point, String colour) {
        Point place = at(new Spot(point.speed(), point.margin().value().doubleValue()));
        plot.svg().dot(place, 3.5, colour, colour);
        if (!point.passed()) {
            plot.svg().dot(place, 7.5, "none", Svg.RED);
        }
        Integer number = point.run().point();
        plot.svg()
                .text(
                        new Point(place.x(), place.y() + (point.passed() ? 12 : -15)),
                        Anchor.MIDDLE,
                        colour,
                        number == null ? "extra" : "P" + number);
    }

    private Point at(Spot spot) {
        return plot.at(speeds.share(spot.speed()), spot.level());
    }

    private Optional<Spot> anchor(@Nullable Integer gear) {
        return number("n_anchor", gear)
                .flatMap(speed -> number("L_anchor", gear).map(level -> new Spot(speed, level)));
    }

    /** A gear's own quantity, or else the vehicle's. */
    private Optional<Double> number(String name, @Nullable Integer gear) {
        return report.trace().facts(Quantity.class).stream()
                .filter(quantity -> quantity.name().equals(name) && Objects.equals(quantity.gear(), gear))
                .findFirst()
                .or(() -> report.trace().quantity(name))
                .map(quantity -> quantity.value().doubleValue());
    }
}
