package org.passby.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Remarks;
import org.passby.document.Wording;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.Fault;

/** Makes a dossier of each row of a table of vehicles, with the runs that share its {@code id}. */
final class Fleet {
    private static final String CATEGORY = "vehicle.category";

    private final Table vehicles;
    private final List<Table> runs;
    private final List<Column> columns;
    private final Remarks ofHeader;

    private Fleet(Table vehicles, List<Table> runs) {
        this.vehicles = vehicles;
        this.runs = runs;
        this.ofHeader = new Remarks(vehicles.label());
        List<Field> known = Vocabulary.dossier().fields();
        this.columns = new Rows(vehicles, ofHeader).columns(key -> true, vehicles.data(), false, known);
        refuseMisspelt(known);
    }

    static boolean isIn(Book book) {
        return !BookDossier.isIn(book) && book.sheets().stream().anyMatch(Fleet::isVehicles);
    }

    static boolean isVehicles(Sheet sheet) {
        Header header = Header.find(sheet, Vocabulary.dossier(), ColumnMap.NONE);
        return header != null && header.has(CATEGORY);
    }

    /** An entry for each vehicle, and a refused one for each id that has runs and no vehicle. */
    static List<BatchEntry> read(Book book, @Nullable RunsTable beside) {
        Map<Boolean, List<Sheet>> sheets = book.sheets().stream().collect(Collectors.partitioningBy(Fleet::isVehicles));
        List<Table> vehicles = new Book(book.file(), sheets.getOrDefault(true, List.of()))
                .tables(Vocabulary.dossier(), ColumnMap.NONE);
        if (vehicles.size() > 1) {
            throw new BadInputException(
                    book.file(),
                    "both " + vehicles.get(0).label() + " and "
                            + vehicles.get(1).label() + " list vehicles; keep one");
        }
        List<Table> runs = new ArrayList<>(
                Placement.tables(new Book(book.file(), sheets.getOrDefault(false, List.of())), ColumnMap.NONE));
        if (beside != null) {
            runs.addAll(beside.tables(ColumnMap.NONE));
        }
        return new Fleet(vehicles.get(0), runs).entries();
    }

    // Ignoring a misspelt off_road would change a limit, where a column of remarks is harmless.
    private void refuseMisspelt(List<Field> known) {
        List<String> keys = known.stream()
                .flatMap(field -> Stream.of(field.name(), field.name().replaceFirst(".*\\.", "")))
                .toList();
        for (Column column : vehicles.header().columns()) {
            String meant = column.field() == null ? Wording.misspelt(column.header(), keys) : null;
            if (meant != null) {
                String path = known.get(keys.indexOf(meant) / 2).name();
                ofHeader.fault(new Fault(
                        vehicles.label(),
                        vehicles.headerRow(),
                        column.label(),
                        "unknown column; did you mean " + path + "?"));
            }
        }
    }

    private List<BatchEntry> entries() {
        ofHeader.refuseIfFaulty();
        if (vehicles.data().isEmpty()) {
            throw new BadInputException(vehicles.label(), "the table is empty: it has a header and no rows");
        }
        for (Table table : runs) {
            table.sheet().requireWhole();
            table.requireIds();
            Table nameless = vehicles.byId().isEmpty() ? vehicles : table;
            boolean needsIds = !table.data().isEmpty()
                    && (vehicles.data().size() > 1 || !table.byId().isEmpty());
            if (needsIds && nameless.byId().isEmpty()) {
                throw new BadInputException(List.of(new Fault(
                        nameless.label(),
                        nameless.headerRow(),
                        "",
                        "expected a column named id, which links each run to its vehicle")));
            }
        }
        List<BatchEntry> entries = new ArrayList<>();
        for (Line line : vehicles.data()) {
            entries.add(new BatchEntry(vehicles.label(), line.number(), () -> dossier(line)));
        }
        for (Table table : runs) {
            table.byId().forEach((id, lines) -> {
                if (!vehicles.byId().containsKey(id)) {
                    entries.add(orphans(table, id, lines));
                }
            });
        }
        return entries;
    }

    private BatchEntry orphans(Table table, String id, List<Line> lines) {
        int row = lines.get(0).number();
        String message = vehicles.label() + " has no vehicle " + Wording.quote(id) + ", so its rows (" + lines.size()
                + ") are not checked";
        return new BatchEntry(table.label(), row, () -> {
            throw new BadInputException(List.of(new Fault(table.label(), row, Vocabulary.ID, message)));
        });
    }

    private Dossier dossier(Line line) {
        Remarks remarks = ofHeader.copy();
        Rows rows = new Rows(vehicles, remarks);
        if (rows.isNoRow(line, columns)) {
            remarks.refuseIfFaulty();
            throw new BadInputException(
                    List.of(new Fault(vehicles.label(), line.number(), "", "expected a vehicle in this row")));
        }
        Node.Mapping dossier = new Node.Mapping(line.number(), List.of());
        for (Column column : columns) {
            Node value = rows.value(line, column);
            if (value != null) {
                String key = Objects.requireNonNull(column.field()).name();
                dossier = Nodes.replacing(
                        dossier, key, line.number(), value, new Node.Origin(vehicles.label(), column.label()));
            }
        }
        String id = Nodes.text(dossier, Vocabulary.ID);
        List<Line> namesakes = vehicles.byId().getOrDefault(id, List.of());
        if (namesakes.size() > 1 && !id.isEmpty()) {
            int other = namesakes
                    .get(namesakes.get(0).number() == line.number() ? 1 : 0)
                    .number();
            remarks.fault(new Fault(
                    vehicles.label(),
                    line.number(),
                    Vocabulary.ID,
                    Wording.quote(id) + " is repeated in row " + other));
        }
        for (Table table : runs) {
            remarks.opened(table.sheet().file());
            List<Line> own =
                    table.byId().isEmpty() ? table.data() : table.byId().getOrDefault(id, List.of());
            dossier = Placement.add(dossier, table, own, remarks);
        }
        return DossierReader.build(dossier, null, null, remarks);
    }
}
