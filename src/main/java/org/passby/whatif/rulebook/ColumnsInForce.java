package org.passby.whatif.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.passby.facts.Category;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.facts.law.TableRow;
import org.passby.model.Trace;

/** Which column of a table, such as a phase, an approval reads on a day. The rules themselves say so. */
final class ColumnsInForce {
    private final LocalDate day;
    private final List<Category> categories;
    private final Map<Column, List<Category>> readers = new LinkedHashMap<>();

    private record Column(String name, String head) {}

    ColumnsInForce(LocalDate day, List<Category> categories, Function<Category, Trace> approval) {
        this.day = day;
        this.categories = categories;
        for (Category category : categories) {
            Trace trace = approval.apply(category);
            trace.facts(Table.class).stream()
                    .flatMap(table -> trace.quantity(table.columns().name()).stream())
                    .map(head -> new Column(head.name(), Text.of(head.value())))
                    .distinct()
                    .forEach(column -> readers.computeIfAbsent(column, unused -> new ArrayList<>())
                            .add(category));
        }
    }

    List<String> notes() {
        return readers.entrySet().stream()
                .map(column -> "On " + day + ", " + column.getKey().name() + " "
                        + column.getKey().head() + " applies to " + Text.of(column.getValue()) + ".")
                .toList();
    }

    /** The column that all of a row's categories read; -1 if there is none. */
    int of(Table table, TableRow row) {
        List<String> words = List.of(row.label().split("\\W+"));
        List<Category> named = categories.stream()
                .filter(category -> words.contains(category.name()))
                .toList();
        return readers.entrySet().stream()
                .filter(column -> column.getKey().name().equals(table.columns().name())
                        && column.getValue().containsAll(named.isEmpty() ? categories : named))
                .map(column -> table.columns().heads().indexOf(column.getKey().head()))
                .findFirst()
                .orElse(-1);
    }
}
