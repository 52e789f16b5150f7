package org.passby.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Nearest;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Subject;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetBook;
import org.passby.input.table.AbsentColumns;
import org.passby.input.table.ChosenSheets;
import org.passby.input.table.DataRow;
import org.passby.input.table.HeadedTable;
import org.passby.input.table.HeaderNames;
import org.passby.input.table.RowKind;
import org.passby.input.table.RowPlacement;
import org.passby.input.table.RowReader;
import org.passby.input.table.TableColumn;
import org.passby.input.table.TableFinder;
import org.passby.input.table.TableHeader;
import org.passby.input.table.TableKeys;
import org.passby.input.table.TableLegend;
import org.passby.input.table.TableLinks;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.Likeness;

/** Makes a dossier of each row of a table of vehicles, or of another {@link Subject}, with the runs that share its {@code id}. */
public final class VehicleTable {
    private static final String CATEGORY = "vehicle.category";

    /** Hundreds of rows wait for a thread at any time, so a longer one is worked off at once. */
    private static final int LONGEST_QUEUED = 16_000;

    private final DossierReader reader;
    private final HeadedTable vehicles;
    private final List<ChosenSheets> sheets;
    private final List<HeadedTable> runs;
    private final List<TableColumn> columns;
    private final ReadingNotes ofHeader;
    private final Shared shared;

    /**
     * What the parts of a long table have in common.
     *
     * @param linked the ids of runs whose vehicle has been met
     */
    private record Shared(ReadingNotes ofColumns, SeenIds ids, Set<String> linked) {}

    private VehicleTable(DossierReader reader, HeadedTable vehicles, List<ChosenSheets> sheets) {
        this.reader = reader;
        this.vehicles = vehicles;
        this.sheets = sheets;
        this.runs = sheets.stream().flatMap(chosen -> chosen.tables().stream()).toList();
        this.ofHeader = reader.remarksOn(vehicles.label());
        List<Field> known = reader.legend().keys().ofDossier().fields();
        vehicles.sheet().requireWhole();
        if (vehicles.rows().isEmpty()) {
            List<Fault> broken = vehicles.sheet().part().broken();
            if (!broken.isEmpty()) {
                throw new BadInputException(broken);
            }
            throw new BadInputException(vehicles.label(), "the table is empty: it has a header and no rows");
        }
        this.shared = new Shared(reader.remarksOn(vehicles.label()), new SeenIds(), new HashSet<>());
        this.columns = new RowReader(shared.ofColumns).columns(vehicles.rows(), key -> true, false, known);
        refuseMisspelt(known.stream()
                .filter(key -> !reader.legend().keys().isForeign(key))
                .toList());
        noteAbsent();
        ofHeader.include(vehicles.layout());
        ofHeader.include(shared.ofColumns);
        ofHeader.refuseIfFaulty();
        requireLinks();
    }

    private VehicleTable(VehicleTable above, CellGrid part) {
        this.reader = above.reader;
        this.vehicles = above.vehicles.following(part);
        this.sheets = above.sheets;
        this.runs = above.runs;
        this.columns = above.columns;
        this.shared = above.shared;
        this.ofHeader = reader.remarksOn(vehicles.label());
        ofHeader.include(vehicles.layout());
        ofHeader.include(shared.ofColumns);
    }

    /** The next part of a long table. */
    public VehicleTable following(CellGrid part) {
        return new VehicleTable(this, part);
    }

    /** The name of the sheet that lists the vehicles. */
    public String sheet() {
        return vehicles.sheet().name();
    }

    /** Whether a book lists vehicles. */
    public static boolean isIn(SheetBook book, DossierReader reader) {
        return !BookDossier.isIn(book, reader.legend().keys()) && readerOf(book, reader) != null;
    }

    /** The reader for what a book lists: vehicles, or another subject; {@code null} if it lists none. */
    private static @Nullable DossierReader readerOf(SheetBook book, DossierReader reader) {
        if (book.sheets().stream().noneMatch(sheet -> hasMark(sheet, reader.legend(), CATEGORY))) {
            for (Subject subject : Subject.among(reader.legend().keys().topLevel())) {
                DossierReader other = reader.about(subject);
                if (book.sheets().stream()
                        .anyMatch(sheet -> hasMark(sheet, other.legend(), subject.path())
                                && isMostlyDossiers(sheet, other.legend()))) {
                    return other;
                }
            }
        }
        return book.sheets().stream().anyMatch(sheet -> isVehicles(sheet, reader)) ? reader : null;
    }

    static boolean hasCategories(CellGrid sheet, TableLegend legend) {
        return hasMark(sheet, legend, CATEGORY);
    }

    private static boolean hasMark(CellGrid sheet, TableLegend legend, String key) {
        TableHeader header = TableHeader.find(sheet, legend.keys().ofDossier(), legend);
        return header != null && header.has(key);
    }

    // A base may state the category, so over one any sheet will do that names more keys of vehicles than of runs.
    private static boolean isVehicles(CellGrid sheet, DossierReader reader) {
        TableLegend legend = reader.legend();
        TableHeader header = TableHeader.find(sheet, legend.keys().ofDossier(), legend);
        boolean marked = header != null
                && Subject.among(legend.keys().topLevel()).stream().anyMatch(subject -> header.has(subject.path()));
        return marked || (reader.hasBase() && isMostlyDossiers(sheet, legend));
    }

    private static boolean isMostlyDossiers(CellGrid sheet, TableLegend legend) {
        TableHeader header = TableHeader.find(sheet, legend.keys().ofDossier(), legend);
        TableHeader ofRuns =
                header == null ? null : TableHeader.find(sheet, legend.keys().ofRuns(), legend);
        return header != null && header.keyCount() > (ofRuns == null ? 0 : ofRuns.keyCount());
    }

    /** The table in a book, or its first part. */
    public static VehicleTable read(SheetBook book, DossierReader given) {
        DossierReader reader = Objects.requireNonNullElse(readerOf(book, given), given);
        TableLegend legend = reader.legend();
        Map<Boolean, List<CellGrid>> sheets =
                book.sheets().stream().collect(Collectors.partitioningBy(sheet -> isVehicles(sheet, reader)));
        List<HeadedTable> vehicles = TableFinder.tables(
                new SheetBook(book.file(), sheets.getOrDefault(true, List.of())),
                legend.keys().ofDossier(),
                legend);
        if (vehicles.size() > 1) {
            throw new BadInputException(
                    book.file(),
                    "both " + vehicles.get(0).label() + " and "
                            + vehicles.get(1).label() + " list vehicles; keep one");
        }
        List<ChosenSheets> runs = new ArrayList<>();
        runs.add(ChosenSheets.of(new SheetBook(book.file(), sheets.getOrDefault(false, List.of())), legend));
        runs.addAll(reader.runs(legend));
        return new VehicleTable(reader, vehicles.get(0), runs);
    }

    private void noteAbsent() {
        TableKeys keys = reader.legend().keys();
        boolean mayBeRenamed =
                !AbsentColumns.unmapped(vehicles, vehicles.header()).isEmpty();
        AbsentColumns.find(
                vehicles,
                vehicles.header(),
                // A key that runs have too may be mapped for their table.
                name -> (name.equals(HeaderNames.ID) || keys.ofRuns().field(name) == null)
                        ? keys.ofDossier().field(name)
                        : null,
                (key, remark) -> {
                    if (mayBeRenamed && reader.baseStates(key.name())) {
                        shared.ofColumns.fault(remark);
                    } else {
                        shared.ofColumns.warn(remark);
                    }
                });
    }

    // Ignoring a misspelt off_road would change a limit, where a column of remarks is harmless.
    private void refuseMisspelt(List<Field> known) {
        List<String> keys = known.stream()
                .flatMap(field -> Stream.of(field.name(), field.name().replaceFirst(".*\\.", "")))
                .toList();
        for (TableColumn column : vehicles.header().columns()) {
            String meant = column.field() == null && !column.ignored() ? Nearest.misspelt(column.header(), keys) : null;
            if (meant != null) {
                String path = known.get(keys.indexOf(meant) / 2).name();
                shared.ofColumns.fault(vehicles.at(column, "unknown column; did you mean " + path + "?"));
            }
        }
    }

    private void requireLinks() {

        for (HeadedTable table : runs) {
            table.sheet().requireHeld();
            table.requireIds();
            HeadedTable nameless = vehicles.byId().isEmpty() ? vehicles : table;
            boolean needsIds = !table.rows().isEmpty()
                    && (vehicles.rows().size() > 1 || !table.byId().isEmpty());
            if (needsIds && nameless.byId().isEmpty()) {
                throw new BadInputException(List.of(new Fault(
                        nameless.label(),
                        nameless.headerRow(),
                        "",
                        "expected a column named id, which links each run to its vehicle")));
            }
        }
    }

    /** An entry for each vehicle of this part; in the last, a refused one too for each id that has only runs. Ask once. */
    public List<PendingDossier> entries() {
        CellGrid.Part part = vehicles.sheet().part();
        List<PendingDossier> entries = new ArrayList<>(vehicles.rows().size());
        RowReader marks = new RowReader(new ReadingNotes(vehicles.label()));
        List<String> warnings = commonWarnings();
        for (DataRow row : vehicles.rows()) {
            int number = row.line().number();
            String id = row.text(HeaderNames.ID);
            int namesake = id.isEmpty() ? 0 : namesake(id, number);
            if (!marks.isSetAside(row)) {
                entries.add(new PendingDossier(
                        vehicles.label(),
                        number,
                        () -> dossier(row, namesake),
                        row.line().letters() > LONGEST_QUEUED,
                        (namesake > 0 || warnings == null) ? null : counts -> likeness(row, counts, warnings)));
            }
        }
        if (!part.broken().isEmpty()) {
            part.broken().forEach(fault -> entries.add(PendingDossier.refused(fault)));
            entries.sort(Comparator.comparingInt(PendingDossier::line));
        }
        if (entries.isEmpty() && part.isWhole()) {
            throw new BadInputException(vehicles.label(), "every row is set apart, and left out as cells says");
        }
        for (HeadedTable table : runs) {
            vehicles.byId().keySet().stream().filter(table.byId()::containsKey).forEach(shared.linked::add);
            if (part.last()) {
                table.byId().forEach((id, lines) -> {
                    if (!shared.linked.contains(id)) {
                        entries.add(orphans(table, id, lines));
                    }
                });
            }
        }
        return entries;
    }

    /** Another row with the same id; 0 if there is none. */
    private int namesake(String id, int own) {
        int earlier = vehicles.sheet().part().isWhole() ? 0 : shared.ids.add(id, own);
        List<DataRow> near = vehicles.byId().getOrDefault(id, List.of());
        return near.size() > 1
                ? near.get(near.get(0).line().number() == own ? 1 : 0).line().number()
                : earlier;
    }

    /** The warnings that every row has; {@code null} where a row's cells alone do not tell what it comes to. */
    private @Nullable List<String> commonWarnings() {
        ReadingNotes remarks = reader.remarksOn(vehicles.label());
        remarks.include(ofHeader);
        sheets.forEach(chosen -> remarks.include(chosen.notes()));
        reader.overBase(Nodes.EMPTY, remarks);
        return (runs.isEmpty() && remarks.faults().isEmpty()) ? List.copyOf(remarks.warnings()) : null;
    }

    private @Nullable Likeness likeness(DataRow row, Predicate<String> counts, List<String> warnings) {
        RowKind kind = RowKind.of(row, columns, counts);
        return kind == null ? null : new Likeness(shared.ofColumns, kind.cells(), kind.own(), place(row), warnings);
    }

    // A vehicle without an id goes by its row.
    private String place(DataRow row) {
        return vehicles.byId().isEmpty() ? vehicles.label() + ":" + row.line().number() : vehicles.label();
    }

    private PendingDossier orphans(HeadedTable table, String id, List<DataRow> lines) {
        int row = lines.get(0).line().number();
        String message = vehicles.label() + " has no vehicle " + Phrases.quote(id) + ", so its rows (" + lines.size()
                + ") are not checked";
        return PendingDossier.refused(new Fault(table.label(), row, HeaderNames.ID, message));
    }

    private DossierTree dossier(DataRow row, int namesake) {
        ReadingNotes remarks = reader.remarksOn(place(row));
        remarks.include(ofHeader);
        Node.Mapping stated = stated(row, remarks);
        String id = Nodes.text(stated, HeaderNames.ID);
        if (namesake > 0 && !id.isEmpty()) {
            remarks.fault(new Fault(
                    vehicles.label(),
                    row.line().number(),
                    HeaderNames.ID,
                    Phrases.quote(id) + " is repeated in row " + namesake));
        }
        sheets.forEach(chosen -> remarks.include(chosen.notes()));
        List<DataRow> driven = new ArrayList<>();
        for (HeadedTable table : runs) {
            remarks.opened(table.sheet().file());
            driven.addAll(table.byId().isEmpty() ? table.rows() : table.byId().getOrDefault(id, List.of()));
        }
        Node.Mapping dossier = RowPlacement.add(reader.overBase(stated, remarks), driven, remarks);
        return new DossierTree(new TableLinks(null, reader.legend(), remarks).resolve(dossier), remarks);
    }

    private Node.Mapping stated(DataRow row, ReadingNotes remarks) {
        RowReader cells = new RowReader(remarks);
        if (!cells.isReadable(row, columns) || cells.isSetAside(row)) {
            remarks.refuseIfFaulty();
            throw new BadInputException(List.of(row.about("expected a vehicle in this row")));
        }
        Node.Mapping dossier = new Node.Mapping(row.line().number(), List.of());
        for (TableColumn column : columns) {
            Node.Entry entry = cells.entry(row, column);
            if (entry != null) {
                dossier = Nodes.replacing(dossier, entry.key(), entry.line(), entry.value(), entry.origin());
            }
        }
        return dossier;
    }
}
