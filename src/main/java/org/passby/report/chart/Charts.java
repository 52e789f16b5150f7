package org.passby.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.passby.facts.Margin;
import org.passby.model.Assessment;
import org.passby.model.Chart;
import org.passby.model.ChartLayout;
import org.passby.model.ChartLayout.Colour;
import org.passby.model.Report;
import org.passby.report.ReportValues;
import org.passby.report.chart.Plot.Level;

/** The charts that a report's edition declares, and a plain one for the judged values that none of them shows. */
public final class Charts {
    private final Report report;
    private final ReportValues values;
    /** The findings with a margin that no chart shows yet, by their test and unit. */
    private final Map<String, List<Assessment>> undrawn = new TreeMap<>();

    private Charts(Report report) {
        this.report = report;
        this.values = new ReportValues(report);
        for (Assessment finding : report.findings()) {
            Margin margin = finding.margin();
            if (margin != null && !margin.unit().isEmpty()) {
                undrawn.computeIfAbsent(finding.test() + " " + margin.unit(), key -> new ArrayList<>())
                        .add(finding);
            }
        }
    }

    /** The charts that the report has the values for, the narrow ones first. */
    public static List<Chart> of(Report report) {
        Charts charts = new Charts(report);
        List<Chart> all = new ArrayList<>();
        report.edition().charts().values().forEach(layout -> charts.draw(layout).ifPresent(all::add));
        charts.undrawn.values().forEach(alike -> BoundsChart.of(alike).ifPresent(all::add));
        all.sort(Comparator.comparing(Chart::wide));
        return all;
    }

    private Optional<Chart> draw(ChartLayout layout) {
        if (!values.hold(layout.when())) {
            return Optional.empty();
        }
        List<Level> levels =
                layout.lines().stream().flatMap(line -> level(line).stream()).toList();
        if (layout.bars() != null) {
            return new ColumnChart(report, values, layout.bars()).bars(layout.title(), levels);
        }
        if (layout.steps() != null) {
            return new ColumnChart(report, values, layout.steps()).steps(layout.title(), levels);
        }
        ChartLayout.Points points = Objects.requireNonNull(layout.points());
        List<Dot> dots = Dot.allOf(report, values, points);
        Optional<Chart> chart = PointChart.of(layout.title(), points, values, dots, levels);
        if (chart.isPresent() && points.judged() != null) {
            undrawn.remove(dots.get(0).row().section() + " " + points.judged());
        }
        return chart;
    }

    private Optional<Level> level(ChartLayout.Line line) {
        String colour = switch (Objects.requireNonNullElse(line.colour(), Colour.BLACK)) {
            case BLACK -> Svg.INK;
            case GREY -> Svg.GREY;
            case BLUE -> Svg.BLUE;
            case RED -> Svg.RED;
        };
        return values.value(line.at())
                .flatMap(value -> value.number()
                        .map(number -> new Level(
                                line.at() + " " + value.shown(), number.doubleValue(), colour, line.dashed())));
    }
}
