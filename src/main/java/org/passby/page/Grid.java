package org.passby.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A row for each item, and columns that say what they show of one. So a table too long to keep in memory can be
 * declared without items, and written row by row. Once its columns are declared it is safe to share between threads.
 */
public final class Grid<T> implements Block {
    final String name;
    final List<T> items;
    final List<Column<T>> columns = new ArrayList<>();
    Function<T, String> rowName = item -> "";
    ToIntFunction<T> picked = item -> -1;
    String caption = "";
    boolean sortable;

    enum Kind {
        TEXT,
        LABEL,
        NUMBER,
        CITE
    }

    record Column<T>(Kind kind, CharSequence heading, Function<T, ? extends CharSequence> cell) {}

    /** A table without columns so far. A style sheet knows it by its name. */
    public Grid(String name, List<T> items) {
        this.name = name;
        this.items = items;
    }

    /** Adds a column of sentences. A terminal wraps only the last. */
    public Grid<T> text(CharSequence heading, Function<T, ? extends CharSequence> cell) {
        return add(Kind.TEXT, heading, cell);
    }

    /** Adds a column of words that stay on one line. */
    public Grid<T> label(CharSequence heading, Function<T, ? extends CharSequence> cell) {
        return add(Kind.LABEL, heading, cell);
    }

    /** Adds a column that is flush right. */
    public Grid<T> number(CharSequence heading, Function<T, ? extends CharSequence> cell) {
        return add(Kind.NUMBER, heading, cell);
    }

    /** Adds a column of paragraphs' numbers. A terminal puts each in brackets, behind the cell before it. */
    public Grid<T> cite(CharSequence heading, Function<T, ? extends CharSequence> cell) {
        return add(Kind.CITE, heading, cell);
    }

    /** Gives each row a name for the style sheet. */
    public Grid<T> rows(Function<T, String> names) {
        rowName = names;
        return this;
    }

    /** Sets one cell of each row apart in a browser, by its column from 0; none for -1. */
    public Grid<T> picking(ToIntFunction<T> column) {
        picked = column;
        return this;
    }

    /** Says what the table holds. */
    public Grid<T> caption(String words) {
        caption = words;
        return this;
    }

    /** Lets a reader sort the rows. Such a table is written even without items, so that rows can follow. */
    public Grid<T> sortable() {
        sortable = true;
        return this;
    }

    @Override
    public boolean isEmpty() {
        return items.isEmpty() && !sortable;
    }

    boolean hasHeadings() {
        return columns.stream().anyMatch(column -> !column.heading().isEmpty());
    }

    private Grid<T> add(Kind kind, CharSequence heading, Function<T, ? extends CharSequence> cell) {
        columns.add(new Column<>(kind, heading, cell));
        return this;
    }
}
