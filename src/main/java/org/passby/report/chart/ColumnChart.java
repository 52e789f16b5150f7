package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.passby.document.NaturalOrder;
import org.passby.facts.Quantity;
import org.passby.facts.Series;
import org.passby.model.Chart;
import org.passby.model.ChartLayout.Columns;
import org.passby.model.Report;
import org.passby.report.Notation;
import org.passby.report.ReportValues;
import org.passby.report.chart.Plot.Level;
import org.passby.report.chart.Svg.Anchor;
import org.passby.report.chart.Svg.Point;

/** Quantities side by side, one for each gear or ending, with level lines across them. */
final class ColumnChart {
    private static final int MOST_WITH_WORDS = 4;
    private static final double BAR_SHARE = 0.5;
    private static final double STEP_SHARE = 0.8;
    private static final double ROOM_ROUND_A_LINE = 2;

    private record Column(String label, double value, String shown, String unit, boolean marked) {}

    private final List<Column> columns;
    private final String mark;

    ColumnChart(Report report, ReportValues values, Columns layout) {
        Notation notation = new Notation(report.edition());
        List<String> marked = layout.marked() == null
                ? List.of()
                : values.value(layout.marked()).map(ReportValues.Value::words).orElse(List.of());
        boolean family = layout.of().endsWith("*");
        String start = layout.of().substring(0, layout.of().length() - (family ? 1 : 0));
        Map<String, Column> byLabel = new TreeMap<>(NaturalOrder::compare);
        List<Quantity> quantities = report.trace().facts(Quantity.class);
        // Where each side has its own, the higher comes last and stays.
        quantities.sort(Comparator.comparing(Quantity::value));
        for (Quantity quantity : quantities) {
            String name = quantity.name();
            if (family ? name.startsWith(start) : name.equals(start)) {
                Integer gear = quantity.gear();
                boolean alone = !family && (gear == null || gear == Series.ANY_GEAR);
                String ending = family ? name.substring(start.length()) : String.valueOf(gear);
                String kind = Objects.requireNonNullElse(layout.label(), family ? "" : "gear");
                String label = alone
                        ? (gear == null && layout.marked() == null ? name : "all runs")
                        : (kind + " " + ending).strip();
                BigDecimal value = quantity.value();
                byLabel.put(
                        label,
                        new Column(
                                label,
                                value.doubleValue(),
                                notation.shown(name, value),
                                notation.unit(name),
                                alone || layout.marked() == null || marked.contains(ending)));
            }
        }
        columns = List.copyOf(byLabel.values());
        mark = Objects.requireNonNullElse(layout.mark(), "");
    }

    /** The columns as bars that stand on zero, if there are any. */
    Optional<Chart> bars(String title, List<Level> levels) {
        return frame(title, List.of(0.0), levels).map(plot -> {
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                double half = BAR_SHARE / 2 / Math.max(columns.size(), 2);
                plot.svg()
                        .box(
                                plot.at(middle(i) - half, 0),
                                plot.at(middle(i) + half, column.value),
                                column.marked ? "#7fb6d9" : "#d0d5dd",
                                "none");
                plot.below(middle(i), 1, Svg.INK, column.label);
                boolean worded = column.marked && !mark.isEmpty() && columns.size() <= MOST_WITH_WORDS;
                plot.below(
                        middle(i), 2, column.marked ? Svg.BLUE : Svg.GREY, column.shown + (worded ? ", " + mark : ""));
            }
            plot.levels(levels);
            return plot.svg().chart();
        });
    }

    /** The columns as bounds, on a scale that shows only the range near them. */
    Optional<Chart> steps(String title, List<Level> levels) {
        List<Double> room = new ArrayList<>();
        levels.forEach(
                level -> room.addAll(List.of(level.value() - ROOM_ROUND_A_LINE, level.value() + ROOM_ROUND_A_LINE)));
        return frame(title, room, levels).map(plot -> {
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                double half = STEP_SHARE / 2 / Math.max(columns.size(), 2);
                Point right = plot.at(middle(i) + half, column.value);
                plot.svg()
                        .box(plot.floor(middle(i) - half), right, column.marked ? "#b9d7ea" : "#eef0f3", "none")
                        .line(List.of(plot.at(middle(i) - half, column.value), right), Svg.INK, 2.5, false);
                plot.below(middle(i), 1, Svg.INK, column.label);
                plot.below(middle(i), 2, Svg.BLUE, column.marked && columns.size() > 1 ? mark : "");
            }
            plot.levels(levels);
            for (int i = 0; i < columns.size(); i++) {
                Point top = plot.at(middle(i), columns.get(i).value);
                plot.svg().text(new Point(top.x(), top.y() - 9), Anchor.MIDDLE, Svg.INK, columns.get(i).shown);
            }
            return plot.svg().chart();
        });
    }

    private Optional<Plot> frame(String title, List<Double> room, List<Level> levels) {
        List<Double> numbers = new ArrayList<>(room);
        columns.forEach(column -> numbers.add(column.value));
        levels.forEach(level -> numbers.add(level.value()));
        return columns.stream()
                .findFirst()
                .map(first -> new Plot(title, Plot.HALF, Axis.covering(numbers), first.unit));
    }

    private double middle(int place) {
        return (place + 0.5) / columns.size();
    }
}
