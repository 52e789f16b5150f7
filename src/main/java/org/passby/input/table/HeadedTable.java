package org.passby.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** A sheet with its header and its rows of data, and what only all of them together can tell. Several threads may read it. */
public final class HeadedTable {
    private final CellGrid sheet;
    private final TableHeader header;
    private final TableLegend legend;
    private final ReadingNotes layout;
    private final List<DataRow> rows;
    private final CellReader cells;
    private final Map<Integer, Integer> rowsOfWidth = new HashMap<>();
    private final Map<String, List<DataRow>> byId = new LinkedHashMap<>();
    private final ValidMarks marks;

    HeadedTable(CellGrid sheet, TableHeader header, HeaderNames names, TableLegend legend) {
        this(sheet, header, names, legend, null);
    }

    private HeadedTable(
            CellGrid sheet, TableHeader header, HeaderNames names, TableLegend legend, @Nullable HeadedTable before) {
        this.sheet = sheet;
        this.header = header;
        this.legend = legend;
        this.layout = new ReadingNotes(sheet.label());
        this.cells = new CellReader(sheet, legend);
        if (before != null) {
            cells.learnFrom(before.cells);
            before.rowsOfWidth.forEach((width, count) -> rowsOfWidth.put(width, Math.min(count, 2)));
        }
        this.rows = new BlockScanner(this, names, layout).rows();
        TableColumn id = header.column(HeaderNames.ID);
        for (DataRow row : rows) {
            rowsOfWidth.merge(row.line().width(), 1, Integer::sum);
            if (id != null) {
                byId.computeIfAbsent(row.text(HeaderNames.ID), key -> new ArrayList<>(1))
                        .add(row);
            }
            for (TableColumn column : row.header().columns()) {
                if (column.field() != null && column.key().type().isNumber()) {
                    cells.observe(row.cell(column), column.key());
                }
            }
        }
        this.marks = new ValidMarks(rows, legend);
    }

    /** The next part of a long table of vehicles, under the same header and with what the parts above have shown. */
    public HeadedTable following(CellGrid part) {
        CellGrid headed = part.under(sheet.lines().subList(0, header.firstData()));
        return new HeadedTable(headed, header, legend.keys().ofDossier(), legend, this);
    }

    public CellGrid sheet() {
        return sheet;
    }

    /** The first header; blocks further down may have their own. */
    public TableHeader header() {
        return header;
    }

    TableLegend legend() {
        return legend;
    }

    public String label() {
        return sheet.label();
    }

    public int headerRow() {
        return sheet.row(header.line(), header.line().start());
    }

    public List<DataRow> rows() {
        return rows;
    }

    /** What was met between the rows of data. */
    public ReadingNotes layout() {
        return layout;
    }

    CellReader cells() {
        return cells;
    }

    ValidMarks marks() {
        return marks;
    }

    /** The rows of each id; empty without an {@code id} column. */
    public Map<String, List<DataRow>> byId() {
        return byId;
    }

    /** Whether other rows are as long as this one, as where a program leaves off the empty cells at a row's end. */
    boolean isUsualWidth(SheetRow line) {
        return rowsOfWidth.getOrDefault(line.width(), 0) > 1;
    }

    /** A remark on a cell of a line under a header. */
    Fault at(TableHeader under, SheetRow line, int place, String message) {
        String letters = SheetCell.letters(sheet.column(line, place));
        String column =
                place < under.columns().size() ? under.columns().get(place).label(letters) : "column " + letters;
        return new Fault(label(), sheet.row(line, place), column, message);
    }

    /** A remark on a column of the first header. */
    public Fault at(TableColumn column, String message) {
        return at(header, header.line(), column.index(), message);
    }

    /** A remark on a whole line. */
    Fault about(SheetRow line, String message) {
        String column = sheet.turned() ? "column " + SheetCell.letters(sheet.column(line, 0)) : "";
        return new Fault(label(), sheet.row(line, line.start()), column, message);
    }

    /** Refuses a table in which some run names no vehicle. */
    public void requireIds() {
        List<DataRow> nameless = byId.get("");
        if (nameless != null) {
            throw refusal(nameless.get(0).line(), "the id is empty, so nothing tells whose row this is");
        }
    }

    /** The rows of the dossier with this id: all of them, unless an {@code id} column tells vehicles apart. */
    List<DataRow> rowsOf(String id, ReadingNotes remarks) {
        sheet.requireWhole();
        if (byId.isEmpty() || byId.keySet().equals(Set.of(id)) || byId.keySet().equals(Set.of(""))) {
            return rows;
        }
        boolean numbersRuns = byId.size() == rows.size() && rows.size() > 1;
        if (numbersRuns || (byId.size() == 1 && id.isEmpty())) {
            remarks.warn(
                    new Fault(label(), headerRow(), "", "the id column is ignored: it does not tell vehicles apart"));
            return rows;
        }
        requireIds();
        List<DataRow> own = byId.get(id);
        if (own == null) {
            throw refusal(
                    header.line(),
                    "no row has the dossier's id, " + Phrases.quote(id)
                            + "; if this column names no vehicle, map it to ignore under columns");
        }
        remarks.warn(new Fault(
                label(),
                0,
                "",
                (rows.size() - own.size()) + " rows have another id, and are not read for this dossier"));
        return own;
    }

    private BadInputException refusal(SheetRow line, String message) {
        int id = Objects.requireNonNull(header.column(HeaderNames.ID)).index();
        return new BadInputException(List.of(at(header, line, id, message)));
    }
}
