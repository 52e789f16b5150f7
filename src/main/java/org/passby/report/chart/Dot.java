package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.edition.layout.LayoutPhrase;
import org.passby.facts.Anchor;
import org.passby.facts.Finding;
import org.passby.facts.InSeries;
import org.passby.facts.Omission;
import org.passby.facts.Point;
import org.passby.facts.Row;
import org.passby.facts.RowQuantity;
import org.passby.facts.Side;
import org.passby.facts.Status;
import org.passby.facts.Trial;
import org.passby.model.ChartLayout.Points;
import org.passby.model.Report;
import org.passby.model.Step;
import org.passby.model.Trace;
import org.passby.report.ReportValues;
import org.passby.report.Spelling;

/**
 * One point of a chart.
 *
 * @param values where the names of its row are looked up
 * @param group what it shares its colour by, if the chart does not say
 * @param anchor what its bound was drawn from, if anything
 */
record Dot(
        Row row,
        ReportValues values,
        BigDecimal y,
        @Nullable BigDecimal bound,
        boolean beyond,
        String group,
        @Nullable Anchor anchor) {
    /** From a finding to its bound, the expected level and the anchor; further back lie other tests' facts. */
    private static final int STEPS_TO_ANCHOR = 3;

    /** The points that a report has for a chart. */
    static List<Dot> allOf(Report report, ReportValues values, Points layout) {
        List<Row> rows = values.rows(layout.of());
        return layout.judged() == null
                ? named(report, values, layout, rows)
                : judged(report.trace(), values, layout, rows);
    }

    /** Its place across, unless its row has none. */
    Optional<BigDecimal> x(Points layout) {
        return layout.x() == null ? Optional.of(BigDecimal.valueOf(row.number())) : values.number(layout.x());
    }

    String series(Points layout) {
        return layout.series() == null
                ? group
                : values.fill(LayoutPhrase.ofValue(layout.series())).orElse("others");
    }

    private static List<Dot> named(Report report, ReportValues values, Points layout, List<Row> rows) {
        List<Omission> omissions = report.trace().facts(Omission.class);
        List<Dot> dots = new ArrayList<>();
        for (Row row : rows) {
            for (String name : layout.y()) {
                for (Optional<Side> side : sides(values, name, row)) {
                    ReportValues own = values.of(row, side.orElse(null), List.of());
                    BigDecimal y = own.number(name).orElse(null);
                    BigDecimal bound = layout.bound() == null
                            ? null
                            : own.number(layout.bound()).orElse(null);
                    boolean omitted = omissions.stream()
                            .anyMatch(omission -> omission.row().equals(row)
                                    && (omission.side() == null || omission.side() == side.orElse(null)));
                    if (y != null && !omitted) {
                        String group = side.map(
                                        which -> (layout.y().size() > 1 ? name + ", " : "") + Spelling.key(which))
                                .orElse(name);
                        dots.add(new Dot(row, own, y, bound, bound != null && y.compareTo(bound) > 0, group, null));
                    }
                }
            }
        }
        return dots;
    }

    /** The sides on which a row has a quantity; one that is no side for a value of the whole row. */
    private static List<Optional<Side>> sides(ReportValues values, String name, Row row) {
        List<Optional<Side>> sides = values.facts(name).stream()
                .flatMap(fact ->
                        fact instanceof RowQuantity quantity && quantity.row().equals(row)
                                ? Stream.of(Optional.ofNullable(quantity.side()))
                                : Stream.empty())
                .distinct()
                .toList();
        return sides.isEmpty() ? List.of(Optional.empty()) : sides;
    }

    private static List<Dot> judged(Trace trace, ReportValues values, Points layout, List<Row> rows) {
        List<Dot> dots = new ArrayList<>();
        for (Step drawn : trace.steps()) {
            if (drawn.fact() instanceof Finding finding
                    && finding.margin() != null
                    && finding.margin().unit().equals(layout.judged())
                    && (finding.status() == Status.PASS || finding.status() == Status.FAIL)) {
                Step step = trace.firingBehind(drawn);
                step.inputs().stream()
                        .map(Dot::rowOf)
                        .filter(Objects::nonNull)
                        .filter(rows::contains)
                        .findFirst()
                        .ifPresent(row -> dots.add(new Dot(
                                row,
                                values.of(row, null, step.inputs()),
                                Objects.requireNonNull(finding.margin()).value(),
                                Objects.requireNonNull(finding.margin()).limit(),
                                finding.status() == Status.FAIL,
                                seriesOf(step),
                                layout.overAnchor() == null ? null : anchor(trace, step, STEPS_TO_ANCHOR))));
            }
        }
        return dots;
    }

    private static @Nullable Row rowOf(Object input) {
        if (input instanceof RowQuantity quantity) {
            return quantity.row();
        }
        if (input instanceof Point point) {
            return point.run();
        }
        if (input instanceof Trial trial) {
            return trial.run();
        }
        return input instanceof Row row ? row : null;
    }

    private static String seriesOf(Step step) {
        for (Object input : step.inputs()) {
            if (input instanceof InSeries member) {
                return member.series().describe();
            }
        }
        return "value";
    }

    private static @Nullable Anchor anchor(Trace trace, Step step, int depth) {
        for (Object input : step.inputs()) {
            if (input instanceof Anchor anchor) {
                return anchor;
            }
            Step origin = depth > 1 ? trace.originOf(input).orElse(null) : null;
            Anchor behind = origin == null ? null : anchor(trace, origin, depth - 1);
            if (behind != null) {
                return behind;
            }
        }
        return null;
    }
}
