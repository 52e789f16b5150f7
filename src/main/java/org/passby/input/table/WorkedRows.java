package org.passby.input.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.passby.document.ValueType;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.CellRange;
import org.passby.input.sheet.SheetRow;

/** Knows a row that is worked out from other rows by the cells that its formulas refer to, whatever they do with them. */
final class WorkedRows {
    private static final int MOST_SEARCHED = 50;

    private WorkedRows() {}

    /**
     * Whether a row is worked out from others: a level from several rows, or each level from one. In a row without levels,
     * each measurement must be.
     */
    static boolean isWorkedOut(DataRow row) {
        if (row.table().sheet().isDelimited()
                || row.line().cells().stream().allMatch(cell -> cell.sources().isEmpty())) {
            return false;
        }
        List<TableColumn> numbers = row.header().columns().stream()
                .filter(column -> isMeasurement(row, column))
                .toList();
        List<TableColumn> levels = numbers.stream().filter(WorkedRows::isLevel).toList();
        if (levels.isEmpty()) {
            return !numbers.isEmpty() && numbers.stream().allMatch(column -> sumsUp(row, column));
        }
        return levels.stream().anyMatch(column -> sumsUp(row, column))
                || levels.stream().allMatch(column -> sourceRows(row, column) > 0);
    }

    static boolean isMeasurement(DataRow row, TableColumn column) {
        return column.field() != null
                && column.key().type().kind() == ValueType.Kind.DECIMAL
                && row.line().cell(column.index()).isNumeric();
    }

    /** Whether a cell is worked out from several other rows. */
    static boolean sumsUp(DataRow row, TableColumn column) {
        if (row.line().cell(column.index()).sources().isEmpty()) {
            return false;
        }
        if (sourceRows(row, column) > 1) {
            return true;
        }
        // A corrected level may stand beside the mean of the readings that it corrects.
        int own = row.line().number();
        return sources(row, column.index()).stream()
                .filter(range -> range.top() == own && range.bottom() == own && range.left() == range.right())
                .anyMatch(range -> sourceRows(row, range.left(), place -> place == range.left()) > 1);
    }

    private static boolean isLevel(TableColumn column) {
        return column.holds(SidePairs.LEFT)
                || column.holds(SidePairs.RIGHT)
                || (column.field() != null && column.key().name().startsWith(SidePairs.LEVEL));
    }

    private static List<CellRange> sources(DataRow row, int place) {
        List<CellRange> sources = row.line().cell(place).sources();
        return row.table().sheet().turned()
                ? sources.stream().map(CellRange::turn).toList()
                : sources;
    }

    private static int sourceRows(DataRow row, TableColumn column) {
        List<TableColumn> columns = row.header().columns();
        return sourceRows(
                row,
                column.index(),
                place -> place == column.index() || (isLevel(column) && isLevel(columns.get(place))));
    }

    /** From how many other rows of the table a cell takes numbers in some columns, counted up to two. */
    private static int sourceRows(DataRow row, int place, IntPredicate among) {
        CellGrid sheet = row.table().sheet();
        List<SheetRow> data = sheet.lines()
                .subList(row.table().header().firstData(), sheet.lines().size());
        Set<Integer> found = new HashSet<>();
        for (CellRange range : sources(row, place)) {
            List<SheetRow> lines = SheetRow.between(data, range.top(), range.bottom());
            int last = Math.min(range.right(), row.header().columns().size() - 1);
            for (int column = Math.max(0, range.left());
                    column <= Math.min(last, range.left() + MOST_SEARCHED);
                    column++) {
                for (int i = 0;
                        i < Math.min(lines.size(), MOST_SEARCHED) && found.size() < 2 && among.test(column);
                        i++) {
                    if (lines.get(i).number() != row.line().number()
                            && lines.get(i).cell(column).isNumeric()) {
                        found.add(lines.get(i).number());
                    }
                }
            }
        }
        return found.size();
    }
}
