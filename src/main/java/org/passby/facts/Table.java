package org.passby.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.passby.facts.law.Columns;
import org.passby.facts.law.Criterion;
import org.passby.facts.law.Lookup;
import org.passby.facts.law.TableRow;
import org.passby.math.Operators;

/**
 * A table of the law, as its text prints it. Rules write one with {@code table(…)}.
 *
 * @param unit the unit of its values
 * @param covers the range of keys for which it has rows, where that is not every value
 */
public record Table(String name, String unit, Columns columns, List<Criterion> covers, List<TableRow> rows)
        implements Fact {
    private static final Criterion STEP = Criterion.on("key").called("", "");

    private static final String WAYS = "ask it with at(key), at(key, column), at(key, key), or else lookUp";

    /** A value of a table of steps, and the key from which it holds. */
    public record Entry(BigDecimal from, BigDecimal value) {}

    public Table {
        covers = List.copyOf(covers);
        rows = List.copyOf(rows);
        for (TableRow row : rows) {
            if (row.cells().size() != columns.heads().size()) {
                throw new IllegalArgumentException(Text.fill(
                        "the row \"{}\" has {} values, and the table {} has {} columns",
                        row.label(),
                        row.cells().size(),
                        name,
                        columns.heads().size()));
            }
        }
    }

    /** A table of steps: each entry holds from its key up to the next one's. The keys have to rise. */
    public Table(String name, List<Entry> entries) {
        this(
                name,
                "",
                Columns.SINGLE,
                entries.isEmpty()
                        ? List.of()
                        : List.of(STEP.atLeast(entries.get(0).from())),
                steps(entries));
    }

    /** A table of steps with no entries yet. */
    public static Table named(String name) {
        return new Table(name, List.of());
    }

    /** This table of steps with one more entry. */
    public Table row(int from, BigDecimal value) {
        List<Entry> more = new ArrayList<>(entries());
        more.add(new Entry(BigDecimal.valueOf(from), value));
        return new Table(name, more);
    }

    /** The rows of a table of steps, each with the first number that it names. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (TableRow row : rows) {
            Criterion key = onlyCriterion(row);
            Object from = key.edges().isEmpty()
                    ? key.values().get(0)
                    : key.edges().get(0).bound();
            entries.add(new Entry((BigDecimal) from, row.cells().get(0)));
        }
        return entries;
    }

    /** The value that holds at a key, in a table that goes by one number. */
    public BigDecimal at(BigDecimal key) {
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (onlyCriterion(rows.get(i)).admits(key)) {
                return rows.get(i).cells().get(0);
            }
        }
        throw new IllegalArgumentException("the table " + name + " has no entry for " + Text.of(key));
    }

    /** The value for a key and a column, in a table that goes by one key; or for two keys, in a table of one column. */
    public BigDecimal at(Object key, Object columnOrKey) {
        List<String> keys = rows.stream()
                .flatMap(row -> row.criteria().stream())
                .map(criterion -> criterion.key().name())
                .distinct()
                .toList();
        boolean single = columns.equals(Columns.SINGLE);
        if (keys.size() != (single ? 2 : 1)) {
            throw new IllegalArgumentException("the table " + name + " goes by " + Text.of(keys) + "; " + WAYS);
        }
        for (TableRow row : rows) {
            if (row.goesByKeys()
                    && row.criteria().stream()
                            .allMatch(criterion -> admits(
                                    criterion, criterion.key().name().equals(keys.get(0)) ? key : columnOrKey))) {
                return row.cells().get(single ? 0 : columns.indexOf(columnOrKey));
            }
        }
        throw new IllegalArgumentException(
                Text.fill("the table {} has no entry for {} and {}", name, key, columnOrKey));
    }

    /** The rows that could apply, given the dossier or its vehicle, and any quantities and premises. */
    public Lookup lookUp(Object... known) {
        return Lookup.in(this, known);
    }

    /** This table with other rows. */
    public Table withRows(List<TableRow> others) {
        return new Table(name, unit, columns, covers, others);
    }

    /** The name by which one value is changed, such as {@code limit.2.3}, from its row and column counted from 0. */
    public String cellName(int row, int column) {
        return name + "." + (row + 1) + (columns.heads().size() == 1 ? "" : "." + (column + 1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Table that
                && name.equals(that.name)
                && unit.equals(that.unit)
                && columns.equals(that.columns)
                && covers.equals(that.covers)
                && rows.equals(that.rows);
    }

    // A fleet hashes the table behind each vehicle's lookup, and the name tells tables apart well enough.
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String describe() {
        if (columns.heads().size() > 1) {
            return "the table " + name;
        }
        StringJoiner text = new StringJoiner("; ", name + ": ", "");
        rows.forEach(row -> text.add(Text.fill("{} for {}", row.cells().get(0), row.label())));
        return text.toString();
    }

    private static boolean admits(Criterion criterion, Object key) {
        return criterion.admits(key instanceof Number ? Operators.decimal(key) : key);
    }

    private Criterion onlyCriterion(TableRow row) {
        if (row.criteria().size() != 1 || row.cells().size() != 1) {
            throw new IllegalArgumentException("the table " + name + " has several keys or columns; " + WAYS);
        }
        return row.criteria().get(0);
    }

    private static List<TableRow> steps(List<Entry> entries) {
        List<TableRow> rows = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Criterion from = STEP.atLeast(entries.get(i).from());
            Criterion step =
                    i + 1 < entries.size() ? from.below(entries.get(i + 1).from()) : from;
            rows.add(new TableRow("", List.of(step), "", List.of(entries.get(i).value())));
        }
        return rows;
    }
}
