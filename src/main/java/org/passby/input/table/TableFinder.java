package org.passby.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetBook;
import org.passby.input.sheet.SheetRow;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Finds the table on a sheet, whether its runs go down the rows or across the columns. */
public final class TableFinder {
    private static final int KEYS_WITHIN = 6;

    private TableFinder() {}

    /** The sheets on which a header of these names is found. */
    public static List<HeadedTable> tables(SheetBook book, HeaderNames names, TableLegend legend) {
        List<HeadedTable> tables = new ArrayList<>();
        for (CellGrid sheet : book.sheets()) {
            TableHeader header = TableHeader.find(sheet, names, legend);
            HeadedTable across = across(sheet, header == null ? 1 : header.keyCount(), names, legend);
            if (across != null || header != null) {
                tables.add(
                        across == null
                                ? new HeadedTable(sheet, Objects.requireNonNull(header), names, legend)
                                : across);
            }
        }
        return tables;
    }

    /** The table whose keys stand in a column, if it has more of them than any row, and levels beside them. */
    private static @Nullable HeadedTable across(
            CellGrid sheet, long keysInARow, HeaderNames names, TableLegend legend) {
        List<SheetRow> lines = sheet.lines();
        if (names.equals(legend.keys().ofDossier())
                || lines.isEmpty()
                || lines.get(lines.size() - 1).number() > Limits.ROWS_ABOVE_HEADER) {
            return null;
        }
        CellGrid turned = sheet.turn();
        if (turned.lines().stream()
                .limit(KEYS_WITHIN)
                .allMatch(line -> TableHeader.ownScore(line, names, legend) < 2)) {
            return null;
        }
        TableHeader header = TableHeader.find(turned, names, legend);
        if (header == null || header.keyCount() <= keysInARow || header.levels().isEmpty()) {
            return null;
        }
        HeadedTable table = new HeadedTable(turned, header, names, legend);
        int level = header.levels().get(0).index();
        if (table.rows().stream()
                        .filter(row -> row.line().cell(level).isNumeric())
                        .count()
                < 2) {
            return null;
        }
        if (sheet.isDelimited()) {
            checkWidths(sheet, table, level + 1);
        }
        return table;
    }

    // One separator too many or too few would hand each later value to the next run.
    private static void checkWidths(CellGrid sheet, HeadedTable table, int rowOfLevels) {
        int width = sheet.lines().stream()
                .filter(line -> line.number() == rowOfLevels)
                .mapToInt(SheetRow::width)
                .sum();
        for (SheetRow line : sheet.lines()) {
            List<TableColumn> keys = table.header().columns();
            boolean measured = line.number() <= keys.size()
                    && keys.get(line.number() - 1).field() != null
                    && keys.get(line.number() - 1).key().type().isNumber();
            if (measured && (line.cells().size() > width || line.width() == width - 1)) {
                table.layout()
                        .fault(
                                new Fault(
                                        sheet.label(),
                                        line.number(),
                                        "",
                                        "the row has " + line.width() + " cells and row " + rowOfLevels + " has "
                                                + width
                                                + "; one is cut short, lacks a separator, or has a decimal comma without quotes"));
            }
        }
    }

    static BadInputException noHeader(SheetBook book, RowList list) {
        book.sheets().forEach(CellGrid::requireWhole);
        List<String> keys = list.columns().stream().map(Field::name).limit(10).toList();
        return new BadInputException(
                book.sheets().size() == 1 ? book.sheets().get(0).label() : book.file(),
                "no header row found; expected columns such as " + String.join(", ", keys)
                        + "; map other names under columns in the dossier; if only spaces part the columns, open the"
                        + " file in a spreadsheet program and save it as CSV or XLSX, or put commas, semicolons or tabs between them");
    }
}
