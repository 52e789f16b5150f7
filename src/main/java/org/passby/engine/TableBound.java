package org.passby.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.passby.facts.Table;
import org.passby.facts.law.Criterion;
import org.passby.facts.law.Relation;
import org.passby.facts.law.TableRow;

/**
 * The number at which a row of a table ends, and the next one starts.
 *
 * @param row the first row that ends there, counted from 0
 */
record TableBound(Table table, int row, Criterion.Subject key, BigDecimal value) {
    /** Each bound of a table, once. */
    static List<TableBound> of(Table table) {
        List<TableBound> bounds = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            TableRow ending = table.rows().get(row);
            for (Criterion criterion : ending.criteria()) {
                for (Criterion.Edge edge : criterion.edges()) {
                    boolean upper = edge.relation() == Relation.AT_MOST || edge.relation() == Relation.BELOW;
                    if (upper && bounds.stream().noneMatch(known -> known.is(ending, criterion, edge))) {
                        bounds.add(new TableBound(table, row, criterion.key(), edge.bound()));
                    }
                }
            }
        }
        return bounds;
    }

    /** The name by which it is changed, such as {@code limit.6.max_laden_mass_kg}. */
    String name() {
        return table.name() + "." + (row + 1) + "."
                + key.name().substring(key.name().lastIndexOf('.') + 1);
    }

    String unit() {
        return key.unit();
    }

    /** The table with this bound moved, in each row that ends or starts at it. */
    Table movedTo(BigDecimal other) {
        List<TableRow> rows = new ArrayList<>();
        for (TableRow each : table.rows()) {
            List<Criterion> criteria = new ArrayList<>();
            for (Criterion criterion : each.criteria()) {
                List<Criterion.Edge> edges = criterion.edges().stream()
                        .map(edge -> is(each, criterion, edge) ? new Criterion.Edge(edge.relation(), other) : edge)
                        .toList();
                criteria.add(new Criterion(criterion.key(), edges, criterion.values()));
            }
            rows.add(new TableRow(each.title(), criteria, each.claim(), each.cells()));
        }
        return table.withRows(rows);
    }

    // Another category may have the same number, and keeps it.
    private boolean is(TableRow other, Criterion criterion, Criterion.Edge edge) {
        return criterion.key().name().equals(key.name())
                && edge.bound().compareTo(value) == 0
                && table.rows().get(row).criteria().stream().noneMatch(own -> excludes(other, own));
    }

    private static boolean excludes(TableRow row, Criterion choice) {
        return !choice.values().isEmpty()
                && row.criteria().stream()
                        .anyMatch(each -> each.key().name().equals(choice.key().name())
                                && Collections.disjoint(each.values(), choice.values()));
    }
}
