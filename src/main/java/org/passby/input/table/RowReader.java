package org.passby.input.table;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.BadValueException;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.document.Nearest;
import org.passby.document.Node;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.document.StandardText;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Turns rows of tables into entries of a dossier. A row that it does not turn into one gets a fault or a warning. */
public final class RowReader {
    private static final Pattern DITTO = Pattern.compile("(?iu)-? ?[\"”“„〃»] ?-?|''|ditto|dito|dto\\.?|do\\.|同上|то же");

    private final ReadingNotes remarks;

    public RowReader(ReadingNotes remarks) {
        this.remarks = remarks;
    }

    /**
     * The entries of a list.
     *
     * @param shared whether the table serves several sections, each of which leaves some columns empty
     */
    Node.Sequence read(List<DataRow> rows, RowList list, boolean shared) {
        if (rows.size() > Limits.RUNS) {
            throw new BadInputException(List.of(rows.get(Limits.RUNS).about(Limits.TOO_MANY_RUNS)));
        }
        List<Field> keys = new ArrayList<>(list.columns());
        Map<TableHeader, List<DataRow>> blocks = new IdentityHashMap<>();
        rows.forEach(row -> blocks.computeIfAbsent(row.header(), header -> new ArrayList<>())
                .add(row));
        Map<TableHeader, List<TableColumn>> used = new IdentityHashMap<>();
        List<RowValues> read = new ArrayList<>();
        for (DataRow row : rows) {
            List<TableColumn> columns = used.computeIfAbsent(row.header(), header -> {
                boolean oneSide = SidePairs.isOneSide(row, list);
                warnOfAbsent(row, keys);
                return columns(
                        Objects.requireNonNull(blocks.get(header)),
                        key -> list.takes(key)
                                || (oneSide && (key.equals(SidePairs.LEVEL) || key.equals(SidePairs.SIDE.name()))),
                        shared,
                        keys);
            });
            RowValues values = isReadable(row, columns) ? values(row, columns, read) : null;
            if (values != null && counts(values, Field.among(keys, ValidMarks.VALID))) {
                read.add(values);
            }
        }
        if (rows.stream().anyMatch(row -> SidePairs.isOneSide(row, list))) {
            keys.add(SidePairs.SIDE);
        }
        List<RowValues> runs = list.isMeasured() ? SidePairs.join(BlockFill.apply(read, keys), list, remarks) : read;
        if (list.isMeasured()) {
            SummaryRows.checkNumbers(runs, remarks);
        }
        return new Node.Sequence(
                rows.isEmpty() ? 0 : rows.get(0).table().headerRow(),
                runs.stream().<Node>map(run -> run.node(keys)).toList());
    }

    // The dossier's other tables may have what this one lacks, so only a header that nothing explains raises the doubt.
    private void warnOfAbsent(DataRow row, List<Field> keys) {
        if (!AbsentColumns.unmapped(row.table(), row.header()).isEmpty()) {
            AbsentColumns.find(
                    row.table(),
                    row.header(),
                    key -> row.has(key) ? null : Field.among(keys, key),
                    (key, remark) -> remarks.warn(remark));
        }
    }

    /** The columns to read in rows under one header. The others are noted, and those that cannot be trusted are faults. */
    public List<TableColumn> columns(List<DataRow> rows, Predicate<String> taken, boolean shared, List<Field> known) {
        HeadedTable table = rows.get(0).table();
        TableHeader header = rows.get(0).header();
        List<TableColumn> used = new ArrayList<>();
        for (TableColumn column : header.columns()) {
            boolean sorts = column.holds(HeaderNames.ID) || column.holds(HeaderNames.SECTION);
            boolean isTaken = column.field() != null && taken.test(column.key().name());
            if ((isTaken || sorts) && !column.problem().isEmpty()) {
                String way = column.problem().contains(TableLegend.COLUMNS + ": {")
                        ? ""
                        : ", or do without them: " + TableLegend.columnsLine(column.header(), TableLegend.IGNORE);
                remarks.fault(table.at(header, header.line(), column.index(), column.problem() + way));
            } else if (isTaken && isUnseen(column, rows)) {
                remarks.fault(table.at(
                        header,
                        header.line(),
                        column.index(),
                        "the " + (table.sheet().turned() ? "row" : "column") + " is hidden; read it with "
                                + TableLegend.columnsLine(
                                        column.header(), column.key().name()) + ", or pass over it with "
                                + TableLegend.columnsLine(column.header(), TableLegend.IGNORE)));
            } else if (isTaken) {
                used.add(column);
            } else if (!sorts) {
                unread(column, rows, shared, known);
            }
        }
        return used;
    }

    /** Whether a column is hidden and filled, and the dossier does not show that this is known. */
    private static boolean isUnseen(TableColumn column, List<DataRow> rows) {
        HeadedTable table = rows.get(0).table();
        return table.sheet().isHidden(column.index())
                && !table.legend().columns().containsKey(TableLegend.fold(column.header()))
                && !table.legend().columns().containsKey(TableLegend.fold(column.placed()))
                && (!table.sheet().part().last()
                        || rows.stream().anyMatch(row -> !row.cell(column).isBlank()));
    }

    private void unread(TableColumn column, List<DataRow> rows, boolean shared, List<Field> known) {
        HeadedTable table = rows.get(0).table();
        TableHeader header = rows.get(0).header();
        boolean mayBeEmpty = column.header().isEmpty()
                || (shared && column.field() != null)
                || table.sheet().turned();
        if (mayBeEmpty && rows.stream().allMatch(row -> row.cell(column).isBlank())) {
            return;
        }
        int row = table.sheet().row(header.line(), column.index());
        String label =
                column.holding(null, "").label(SheetCell.letters(table.sheet().column(header.line(), column.index())));
        Function<String, Fault> remark = message -> new Fault(table.label(), row, label, message);
        boolean ofRuns = Field.among(known, ValidMarks.VALID) != null && !header.has(ValidMarks.VALID);
        String doubt =
                (ofRuns && !table.legend().ignores(column.header())) ? ValidMarks.doubtOfColumn(column, rows) : null;
        if (doubt != null) {
            remarks.fault(remark.apply(doubt));
        } else if (column.ignored()) {
            remarks.omit(remark.apply("ignored, as the dossier says"));
        } else if (HeaderWords.countsRuns(column.header()) || (column.header().isEmpty() && column.index() == 0)) {
            remarks.omit(remark.apply("taken for the numbers or names of the rows"));
        } else if (column.header().isEmpty()) {
            remarks.warn(remark.apply("the column has no header, and is ignored"));
        } else {
            String nearest = Nearest.misspelt(
                    column.header(), known.stream().map(Field::name).toList());
            remarks.warn(remark.apply("unknown column, ignored; "
                    + (nearest == null ? "map it under columns to read it" : "did you mean " + nearest + "?")));
        }
    }

    /** Whether a row has something to read, and fits its header. */
    public boolean isReadable(DataRow row, List<TableColumn> used) {
        if (used.stream().allMatch(column -> row.line().cell(column.index()).isBlank())) {
            String doubt = ValidMarks.doubtOfNote(row.header(), row.line());
            if (doubt != null && !row.line().hasNumber()) {
                remarks.fault(row.about(doubt));
            }
            remarks.warn(row.about("the row has nothing in the columns that are read, and is skipped"));
            return false;
        }
        Fault fault = SummaryRows.doubt(row);
        fault = fault == null ? misfit(row) : fault;
        if (fault != null) {
            remarks.fault(fault);
        }
        return fault == null;
    }

    private @Nullable Fault misfit(DataRow row) {
        SheetRow line = row.line();
        int columns = row.header().columns().size();
        int width = Math.max(columns, row.header().line().width());
        boolean delimited =
                row.table().sheet().isDelimited() && !row.table().sheet().turned();
        if (delimited
                && (line.cells().size() > width
                        || (line.width() < columns && !row.table().isUsualWidth(line)))) {
            String counts = "the row has " + line.width() + (line.width() == 1 ? " cell" : " cells")
                    + " and the header " + width;
            return line.width() > width
                    ? row.at(width, counts + "; a decimal comma needs quotes, or semicolons between the cells")
                    : row.at(
                            line.width(),
                            counts + ": it is cut short, lacks a separator, or is no row of data" + ifNote(row));
        }
        if (line.cells().size() > columns) {
            remarks.warn(row.at(line.cells().size() - 1, "the cell has no header, and is ignored"));
        }
        return null;
    }

    private static String ifNote(DataRow row) {
        return row.line().hasNumber()
                ? ""
                : "; if it is only a note, add "
                        + TableLegend.columnsLine(row.line().text(), TableLegend.IGNORE);
    }

    private RowValues values(DataRow row, List<TableColumn> columns, List<RowValues> above) {
        RowValues values = new RowValues(row);
        RowValues before = above.isEmpty() ? values : above.get(above.size() - 1);
        for (TableColumn column : columns) {
            String key = column.key().name();
            String text = row.cell(column).text();
            if (before.keys().contains(key)
                    && !row.cell(column).isNumeric()
                    && DITTO.matcher(text).matches()) {
                values.copy(key, before);
                continue;
            }
            String doubt = doubt(row, column);
            Node.Entry entry = doubt == null ? entry(row, column) : null;
            if (doubt != null) {
                remarks.fault(row.at(column.index(), doubt));
            } else if (entry != null) {
                values.put(column.key(), entry);
            }
        }
        return values;
    }

    /** Why a cell of a run cannot be read without a guess; {@code null} if it can. */
    private static @Nullable String doubt(DataRow row, TableColumn column) {
        Field key = column.key();
        SheetCell cell = row.cell(column);
        if (row.anchor(column.index()) != null && KeyUnit.of(key) == KeyUnit.DB) {
            return "the cell is merged with that of another run; give each run its own level";
        }
        String ofMark = column.holds(ValidMarks.VALID) ? row.table().marks().doubt(cell.text()) : null;
        if (ofMark != null
                || cell.isBlank()
                || cell.kind() != SheetCell.Kind.TEXT
                || row.table().legend().meaning(key.name(), cell.text()) != null) {
            return ofMark;
        }
        boolean unknown = switch (key.type().kind()) {
            case FLAG -> Spellings.truth(cell.text()) == null;
            case CHOICE -> !Spellings.isChoice(cell.text(), key.type().choices());
            default -> false;
        };
        if (!unknown) {
            return null;
        }
        String firstWord = cell.text().split("\\s", 2)[0];
        String example = Spellings.isChoice(firstWord, key.type().choices())
                ? StandardText.of(firstWord, key.type())
                : key.type().choices().keySet().stream().findFirst().orElse("no");
        return "expected " + key.type().describe() + ", found " + Phrases.quote(cell.text())
                + "; say what it means, as in " + TableLegend.cellsLine(key.name(), cell.text(), example) + ifNote(row);
    }

    /** The value of a cell as a key; {@code null} if it is empty or faulty. */
    public Node.@Nullable Entry entry(DataRow row, TableColumn column) {
        if (row.cell(column).isBlank()
                && row.table().legend().meaning(column.key().name(), "") == null) {
            return null;
        }
        try {
            return row.entry(column);
        } catch (BadValueException e) {
            remarks.fault(row.at(column.index(), String.valueOf(e.getMessage())));
            return null;
        }
    }

    /** Whether the dossier says to leave out a vehicle that is set apart. A fault is noted if it says nothing. */
    public boolean isSetAside(DataRow row) {
        return row.table().marks().setAsideBy(row, false, remarks) >= 0;
    }

    /** Marks a row as spoilt if it is set aside, and tells whether it stays in its list. */
    private boolean counts(RowValues values, @Nullable Field valid) {
        DataRow row = values.row();
        if (values.text(ValidMarks.VALID).equals("false")) {
            return true;
        }
        int place = row.table().marks().setAsideBy(row, true, remarks);
        if (valid == null) {
            if (place >= 0) {
                remarks.warn(row.about("the row is set apart, and is skipped as the dossier says"));
            }
            return place < 0;
        }
        if (place < 0) {
            ValidMarks.checkRemarks(row, remarks);
        } else {
            Fault at = row.at(place, "");
            String cell = SheetCell.letters(row.table().sheet().column(row.line(), place)) + at.line();
            values.put(
                    valid,
                    new Node.Entry(
                            valid.name(),
                            at.line(),
                            new Node.Scalar(at.line(), "false"),
                            new Node.Origin(at.file(), at.key(), cell)));
        }
        return true;
    }
}
