package org.passby.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.facts.Sections;
import org.passby.input.sheet.CellGrid;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Works out which section of a dossier the rows of a table belong to, and puts them there. */
public final class RowPlacement {
    private RowPlacement() {}

    /** The dossier with some rows of tables, which replace any that their lists had. */
    public static Node.Mapping add(Node.Mapping dossier, List<DataRow> rows, ReadingNotes remarks) {
        Map<RowList, List<DataRow>> groups = new LinkedHashMap<>();
        Map<TableHeader, RowList> ofHeader = new IdentityHashMap<>();
        for (DataRow row : rows) {
            RowList list = row.header().has(HeaderNames.SECTION)
                    ? bySection(row, remarks)
                    : ofHeader.computeIfAbsent(row.header(), header -> listFor(row, dossier));
            if (list != null) {
                groups.computeIfAbsent(list, key -> new ArrayList<>()).add(row);
            }
        }
        Node.Mapping whole = dossier;
        for (Map.Entry<RowList, List<DataRow>> group : groups.entrySet()) {
            RowList list = group.getKey();
            HeadedTable table = group.getValue().get(0).table();
            noteReplaced(dossier, list, table, remarks);
            refuseTwice(group.getValue(), list, remarks);
            Node entries = new RowReader(remarks)
                    .read(group.getValue(), list, table.header().has(HeaderNames.SECTION));
            whole = Nodes.replacing(whole, list.path(), table.headerRow(), entries, new Node.Origin(table.label(), ""));
        }
        return whole;
    }

    /** The rows that belong to a list: all of them, unless a {@code section} column sorts them. */
    static List<DataRow> within(List<DataRow> rows, RowList list, ReadingNotes remarks) {
        List<DataRow> own = rows.stream()
                .filter(row -> !row.header().has(HeaderNames.SECTION) || list.equals(bySection(row, remarks)))
                .toList();
        if (own.size() < rows.size()) {
            String others =
                    (rows.size() - own.size()) + " rows have another section, and are not read for " + list.path();
            remarks.warn(new Fault(rows.get(0).table().label(), 0, "", others));
        }
        return own;
    }

    private static @Nullable RowList bySection(DataRow row, ReadingNotes remarks) {
        TableLegend legend = row.table().legend();
        String text = row.text(HeaderNames.SECTION);
        RowList list = legend.keys().list(Objects.requireNonNullElse(legend.meaning(HeaderNames.SECTION, text), text));
        if (list == null) {
            List<String> sections = legend.keys().measured().stream()
                    .map(each -> each.isMeasured() ? each.section() : each.path())
                    .toList();
            remarks.fault(row.at(
                    Objects.requireNonNull(row.header().column(HeaderNames.SECTION))
                            .index(),
                    "expected " + Phrases.either(sections) + ", found " + Phrases.quote(text)
                            + "; or map the column to ignore under columns"));
        }
        return list;
    }

    /** Refuses a sheet that is given twice, or beside the sheet of its book that is named after the list. */
    private static void refuseTwice(List<DataRow> rows, RowList list, ReadingNotes remarks) {
        Map<String, HeadedTable> seen = new HashMap<>();
        for (HeadedTable table : rows.stream().map(DataRow::table).distinct().toList()) {
            CellGrid sheet = table.sheet();
            HeadedTable earlier = seen.getOrDefault(sheet.file(), seen.get(table.label()));
            seen.put(list.equals(table.legend().keys().list(sheet.name())) ? sheet.file() : table.label(), table);
            if (earlier != null) {
                remarks.fault(new Fault(
                        table.label(),
                        0,
                        list.path(),
                        "these rows are also given by " + earlier.label() + "; keep one of the two"));
            }
        }
    }

    private static void noteReplaced(Node.Mapping dossier, RowList list, HeadedTable table, ReadingNotes remarks) {
        Node.Entry old = dossier.get(list.section()) instanceof Node.Mapping section
                ? section.entry(list.field().name())
                : null;
        if (old != null && isFilled(old.value())) {
            Node.Origin origin = old.origin();
            remarks.warn(new Fault(
                    origin == null ? remarks.file() : origin.file(),
                    old.line(),
                    list.path(),
                    "replaced by the rows of " + table.label()));
        }
    }

    private static RowList listFor(DataRow row, Node.Mapping dossier) {
        HeadedTable table = row.table();
        RowList named = table.legend().keys().listOf(table.sheet());
        named = named == null ? OwnLists.listFor(row, dossier) : named;
        if (named != null) {
            return named;
        }
        String section = byColumns(row);
        return Objects.requireNonNull(
                table.legend().keys().list(section == null ? byDossier(table, dossier) : section));
    }

    static @Nullable String byColumns(DataRow row) {
        return Sections.withRows(row::has);
    }

    private static String byDossier(HeadedTable table, Node.Mapping dossier) {
        // A table of ASEP runs that also has a test column goes to a dossier that waits for it.
        List<String> driven = table.header().has("point") ? Sections.DRIVEN : Sections.IN_MOTION;
        List<String> present =
                driven.stream().filter(section -> dossier.get(section) != null).toList();
        List<String> waiting = present.stream()
                .filter(section -> !isFilled(Nodes.at(dossier, section + ".runs")))
                .toList();
        List<String> candidates = waiting.isEmpty() ? present : waiting;
        if (candidates.size() > 1) {
            throw new BadInputException(
                    table.label(),
                    "the runs could belong to " + Phrases.either(candidates)
                            + "; give the table's path as that section's runs, or add a column named section");
        }
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        boolean motorcycle =
                Spellings.folded(Nodes.text(dossier, "vehicle.category")).equals("l3");
        return Sections.inMotion(
                motorcycle, !Nodes.text(dossier, "vehicle.kerb_mass_kg").isEmpty());
    }

    static boolean isFilled(@Nullable Node node) {
        return node instanceof Node.Sequence list
                ? !list.items().isEmpty()
                : node instanceof Node.Scalar link && !link.text().isEmpty();
    }
}
