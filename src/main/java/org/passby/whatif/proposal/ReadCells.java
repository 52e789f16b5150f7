package org.passby.whatif.proposal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.facts.law.Lookup;
import org.passby.facts.law.TableRow;
import org.passby.model.Report;

/** The rows and columns that a fleet's vehicles have read in the tables that are looked up. */
final class ReadCells {
    private final Map<String, Table> tables = new TreeMap<>();
    private final Set<List<String>> read = new HashSet<>();

    /** A vehicle whose row is open has read each that could apply. */
    void add(Report report) {
        for (Lookup lookup : report.trace().facts(Lookup.class)) {
            Table table = lookup.table();
            tables.putIfAbsent(table.name(), table);
            lookup.rows().forEach(row -> read.add(List.of(table.name(), row.label())));
            report.trace()
                    .quantity(table.columns().name())
                    .map(head -> List.of(Text.of(head.value())))
                    .orElse(table.columns().heads())
                    .forEach(head -> read.add(List.of(table.name(), columnOf(table, head))));
        }
    }

    /** The columns and rows that hold one of some changed cells, and that no vehicle has read. */
    List<String> unreadAmong(Set<String> changed) {
        Set<String> unread = new LinkedHashSet<>();
        for (Table table : tables.values()) {
            for (TableRow row : table.rows()) {
                for (String head : table.columns().heads()) {
                    if (changed.contains(ValueChanges.labelOf(table, row, head))) {
                        Stream.of(columnOf(table, head), row.label())
                                .filter(part -> !read.contains(List.of(table.name(), part)))
                                .findFirst()
                                .ifPresent(unread::add);
                    }
                }
            }
        }
        return List.copyOf(unread);
    }

    private static String columnOf(Table table, String head) {
        return table.columns().name() + " " + head;
    }
}
