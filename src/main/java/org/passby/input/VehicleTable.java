package org.passby.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** Makes a dossier of each row of a table of vehicles, or of another {@link Subject}, with the runs that share its {@code id}. */
public final class VehicleTable {
    private static final String CATEGORY = "vehicle.category";

    private final DossierReader reader;
    private final HeadedTable vehicles;
    private final List<ChosenSheets> sheets;
    private final List<HeadedTable> runs;
    private final List<TableColumn> columns;
    private final ReadingNotes ofHeader;

    private VehicleTable(DossierReader reader, HeadedTable vehicles, List<ChosenSheets> sheets) {
        this.reader = reader;
        this.vehicles = vehicles;
        this.sheets = sheets;
        this.runs = sheets.stream().flatMap(chosen -> chosen.tables().stream()).toList();
        this.ofHeader = reader.remarksOn(vehicles.label());
        List<Field> known = reader.legend().keys().ofDossier().fields();
        vehicles.sheet().requireWhole();
        if (vehicles.rows().isEmpty()) {
            throw new BadInputException(vehicles.label(), "the table is empty: it has a header and no rows");
        }
        ofHeader.include(vehicles.layout());
        this.columns = new RowReader(ofHeader).columns(vehicles.rows(), key -> true, false, known);
        refuseMisspelt(known.stream()
                .filter(key -> !reader.legend().keys().isForeign(key))
                .toList());
        noteAbsent();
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

    /** An entry for each vehicle, and a refused one for each id that has runs and no vehicle. */
    public static List<PendingDossier> read(SheetBook book, DossierReader given) {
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
        return new VehicleTable(reader, vehicles.get(0), runs).entries();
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
                        ofHeader.fault(remark);
                    } else {
                        ofHeader.warn(remark);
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
                ofHeader.fault(vehicles.at(column, "unknown column; did you mean " + path + "?"));
            }
        }
    }

    private List<PendingDossier> entries() {
        ofHeader.refuseIfFaulty();

        for (HeadedTable table : runs) {
            table.sheet().requireWhole();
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
        List<PendingDossier> entries = new ArrayList<>();
        RowReader marks = new RowReader(new ReadingNotes(vehicles.label()));
        for (DataRow row : vehicles.rows()) {
            if (!marks.isSetAside(row)) {
                entries.add(new PendingDossier(vehicles.label(), row.line().number(), () -> dossier(row)));
            }
        }
        if (entries.isEmpty()) {
            throw new BadInputException(vehicles.label(), "every row is set apart, and left out as cells says");
        }
        for (HeadedTable table : runs) {
            table.byId().forEach((id, lines) -> {
                if (!vehicles.byId().containsKey(id)) {
                    entries.add(orphans(table, id, lines));
                }
            });
        }
        return entries;
    }

    private PendingDossier orphans(HeadedTable table, String id, List<DataRow> lines) {
        int row = lines.get(0).line().number();
        String message = vehicles.label() + " has no vehicle " + Phrases.quote(id) + ", so its rows (" + lines.size()
                + ") are not checked";
        return PendingDossier.refused(new Fault(table.label(), row, HeaderNames.ID, message));
    }

    private DossierTree dossier(DataRow row) {
        // A vehicle without an id goes by its row.
        String place = vehicles.byId().isEmpty() ? ":" + row.line().number() : "";
        ReadingNotes remarks = reader.remarksOn(vehicles.label() + place);
        remarks.include(ofHeader);
        Node.Mapping stated = stated(row, remarks);
        String id = Nodes.text(stated, HeaderNames.ID);
        List<DataRow> namesakes = vehicles.byId().getOrDefault(id, List.of());
        if (namesakes.size() > 1 && !id.isEmpty()) {
            int own = row.line().number();
            int other = namesakes
                    .get(namesakes.get(0).line().number() == own ? 1 : 0)
                    .line()
                    .number();
            remarks.fault(new Fault(
                    vehicles.label(), own, HeaderNames.ID, Phrases.quote(id) + " is repeated in row " + other));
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
