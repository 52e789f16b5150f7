package org.passby.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Binder;
import org.passby.document.Documents;
import org.passby.document.DossierFormat;
import org.passby.document.Encodings;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.ReadingNotes;
import org.passby.document.Subject;
import org.passby.facts.Dossier;
import org.passby.input.sheet.FileKind;
import org.passby.input.sheet.SheetBook;
import org.passby.input.sheet.SheetCapacity;
import org.passby.input.table.ChosenSheets;
import org.passby.input.table.DataRow;
import org.passby.input.table.RowPlacement;
import org.passby.input.table.RunsTable;
import org.passby.input.table.TableKeys;
import org.passby.input.table.TableLegend;
import org.passby.input.table.TableLinks;
import org.passby.model.BadInputException;

/** Reads a dossier from a document or a workbook, over a base and with the tables that go with it. Immutable. */
public final class DossierReader {
    /** Reads each dossier as it stands. */
    public static final DossierReader PLAIN =
            new DossierReader(DossierFormat.BUILT_IN, TableLegend.none(TableKeys.BUILT_IN), null, List.of());

    /** The key by which a JSON file tells editors its schema. */
    static final String SCHEMA_KEY = "$schema";

    private final DossierFormat format;
    private final TableLegend legend;
    private final @Nullable Base base;
    private final List<RunsTable> runs;

    /** The values that lie under every dossier, and what reading them met. */
    private record Base(Node.Mapping values, ReadingNotes remarks) {}

    private DossierReader(DossierFormat format, TableLegend legend, @Nullable Base base, List<RunsTable> runs) {
        this.format = format;
        this.legend = legend;
        this.base = base;
        this.runs = runs;
    }

    /** A reader of dossiers that may hold the sections of a format. */
    public static DossierReader of(DossierFormat format) {
        return format == DossierFormat.BUILT_IN
                ? PLAIN
                : new DossierReader(
                        format, TableLegend.none(new TableKeys(format.shape().fields(""))), null, List.of());
    }

    /**
     * The dossier that a tree describes.
     *
     * @param baseDir the folder that paths to tables start from; {@code null} to refuse every path
     */
    public Dossier fromNode(String file, Node node, @Nullable Path baseDir) {
        return tree(node, baseDir, remarksOn(file)).bind();
    }

    /** A reader with a base, whose faults are told here once, and not for each dossier over it. */
    public DossierReader withBase(String file, byte[] bytes, @Nullable Path baseDir) {
        ReadingNotes remarks = remarksOn(file);
        DossierReader alone = new DossierReader(format, legend, base, List.of());
        Node stated = FileKind.of(file, bytes) == FileKind.DOCUMENT
                ? Documents.read(file, Encodings.decode(file, bytes))
                : BookDossier.read(SheetBook.read(file, bytes, SheetCapacity.DOSSIER), legend, remarks);
        Node values = alone.tree(stated, baseDir, remarks).root();
        ReadingNotes ofValues = remarksOn(file);
        Binder.dossier(values, ofValues, dossier -> dossier);
        // What a base leaves out, the dossiers may state.
        ofValues.faults().stream()
                .filter(fault -> !fault.message().startsWith("is required"))
                .forEach(remarks::fault);
        if (values instanceof Node.Mapping sections) {
            MisplacedInput.refuseRowsInBase(sections, remarks);
        }
        remarks.refuseIfFaulty();
        return new DossierReader(
                format,
                legend.under((Node.Mapping) stated, remarks),
                new Base(Nodes.comingFrom((Node.Mapping) values, file), remarks),
                runs);
    }

    /** A reader with one more table of runs. */
    public DossierReader withRuns(RunsTable table) {
        return new DossierReader(
                format,
                legend,
                base,
                Stream.concat(runs.stream(), Stream.of(table)).toList());
    }

    /** A reader that reads its tables of runs afresh, with room for so many rows. */
    public DossierReader holding(SheetCapacity rows) {
        return new DossierReader(
                format,
                legend,
                base,
                runs.stream().map(table -> table.holding(rows)).toList());
    }

    /** A reader whose tables' headers mean what they do beside a subject. */
    DossierReader about(Subject subject) {
        Node.Mapping empty = new Node.Mapping(0, List.of());
        Node.Mapping sample = Nodes.replacing(empty, subject.section(), 0, empty, null);
        return new DossierReader(format, legend.under(sample, remarksOn("")), base, runs);
    }

    /** How tables are read where a dossier says no more. */
    public TableLegend legend() {
        return legend;
    }

    boolean hasBase() {
        return base != null;
    }

    /** Whether the base's value would stand in for a dotted key that a dossier lacks. */
    boolean baseStates(String key) {
        return base != null && Nodes.at(base.values(), key) != null;
    }

    /** No remarks yet on a file. */
    public ReadingNotes remarksOn(String file) {
        return new ReadingNotes(file, format);
    }

    /** The dossier in a local file. */
    public DossierTree tree(Path file) {
        return tree(file.toString(), Documents.bytes(file), file.resolveSibling(""));
    }

    /** The dossier in a file's bytes. Without a folder, paths in it are refused. */
    public DossierTree tree(String file, byte[] bytes, @Nullable Path baseDir) {
        ReadingNotes remarks = remarksOn(file);
        if (FileKind.of(file, bytes) == FileKind.DOCUMENT) {
            return tree(Documents.read(file, Encodings.decode(file, bytes)), baseDir, remarks);
        }
        SheetBook book = SheetBook.read(file, bytes, SheetCapacity.DOSSIER);
        if (!VehicleTable.isIn(book, this)) {
            return tree(BookDossier.read(book, legend, remarks), baseDir, remarks);
        }
        List<PendingDossier> fleet = VehicleTable.read(book, this).entries();
        if (fleet.size() > 1) {
            throw new BadInputException(file, "expected one dossier, found a table with several ids");
        }
        return fleet.get(0).tree().get();
    }

    /** The dossier that a document states. */
    public DossierTree tree(Node stated, @Nullable Path baseDir, ReadingNotes remarks) {
        if (!(stated instanceof Node.Mapping root)) {
            return new DossierTree(stated, remarks);
        }
        TableLegend own = legend.under(root, remarks);
        Node.Mapping whole = withRuns(overBase(root, remarks), own, remarks);
        return new DossierTree(new TableLinks(baseDir, own, remarks).resolve(whole), remarks);
    }

    /** The values that a dossier states, and those of the base where it states none. */
    Node.Mapping overBase(Node.Mapping stated, ReadingNotes remarks) {
        Node.Mapping values = stated;
        for (String key : List.of(TableLegend.COLUMNS, TableLegend.CELLS, SCHEMA_KEY)) {
            values = Nodes.without(values, key);
        }
        values = CategoryCodes.writeOut(values, remarks);
        if (base == null) {
            return values;
        }
        remarks.include(base.remarks());
        Nodes.lent(values, base.values()).forEach(remarks::lent);
        return Nodes.over(values, base.values());
    }

    /** The sheets of runs that were given beside the dossiers. */
    List<ChosenSheets> runs(TableLegend readBy) {
        return runs.stream().map(table -> table.sheets(readBy)).toList();
    }

    private Node.Mapping withRuns(Node.Mapping dossier, TableLegend readBy, ReadingNotes remarks) {
        if (runs.isEmpty()) {
            return dossier;
        }
        try {
            List<DataRow> rows = new ArrayList<>();
            for (ChosenSheets sheets : runs(readBy)) {
                remarks.opened(sheets.notes().file());
                rows.addAll(sheets.rowsOf(Nodes.text(dossier, "id"), remarks));
            }
            return RowPlacement.add(dossier, rows, remarks);
        } catch (BadInputException e) {
            e.faults().forEach(remarks::fault);
            return dossier;
        }
    }
}
