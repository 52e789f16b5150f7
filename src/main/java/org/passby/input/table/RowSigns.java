package org.passby.input.table;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.passby.input.sheet.CellMark;

/** Finds what sets a row of a table apart. Red that runs down a whole column, or stripes it, sets none apart. */
final class RowSigns {
    // Two spoilt runs among five may alternate with the others by chance, but seldom in a pale red.
    private static final int PINK_STRIPES = 2;
    private static final int RED_STRIPES = 4;

    private final BitSet decorated = new BitSet();
    private final BitSet summed = new BitSet();

    RowSigns(List<DataRow> rows) {
        BitSet marked = new BitSet();
        for (DataRow row : rows) {
            for (int place = 0;
                    !row.table().sheet().isDelimited()
                            && place < row.line().cells().size();
                    place++) {
                if (!row.line().cell(place).marks().isEmpty()) {
                    marked.set(place);
                }
            }
        }
        marked.stream().forEach(place -> {
            List<DataRow> filled = rows.stream()
                    .filter(row -> !row.line().cell(place).isBlank())
                    .toList();
            // A remark that only the red row has does not make a red column.
            boolean whole = filled.size() > 1
                    && (filled.size() == rows.size() || isKey(filled.get(0), place))
                    && filled.stream().allMatch(row -> isRed(row, place));
            decorated.set(place, whole || isStriped(rows, place, false) || isStriped(rows, place, true));
            summed.set(place, filled.stream().allMatch(row -> marks(row, place).contains(CellMark.SUMMARY)));
        });
    }

    private static Set<CellMark> marks(DataRow row, int place) {
        return row.line().cell(place).marks();
    }

    private static boolean isRed(DataRow row, int place) {
        return marks(row, place).contains(CellMark.RED) || marks(row, place).contains(CellMark.PINK);
    }

    /** Whether every other row is red, in the order of the rows or by their numbers in the sheet. */
    private static boolean isStriped(List<DataRow> rows, int place, boolean byNumber) {
        BitSet phases = new BitSet();
        int red = 0;
        boolean pale = true;
        for (int i = 0; i < rows.size(); i++) {
            DataRow row = rows.get(i);
            // An empty cell keeps no colour, so the first of its row speaks for it.
            int shown = row.line().cell(place).isBlank() ? row.line().start() : place;
            if (shown == place || isRed(row, shown)) {
                phases.set(((byNumber ? row.line().number() : i) + (isRed(row, shown) ? 1 : 0)) % 2);
            }
            red += isRed(row, shown) ? 1 : 0;
            pale &= !marks(row, place).contains(CellMark.RED);
        }
        return phases.cardinality() == 1 && red >= (pale ? PINK_STRIPES : RED_STRIPES);
    }

    private static boolean isKey(DataRow row, int place) {
        return place < row.header().columns().size()
                && row.header().columns().get(place).field() != null;
    }

    /** The signs on a run, or on a vehicle, whose comments are seldom about whether it counts. */
    List<Sign> of(DataRow row, boolean isRun) {
        if (row.table().sheet().isDelimited()) {
            return List.of();
        }
        List<TableColumn> columns = row.header().columns();
        IntPredicate isRead = place -> isKey(row, place) || place == row.line().start();
        IntPredicate isHeeded = place -> isRead.test(place)
                || place >= columns.size()
                || !columns.get(place).ignored();
        List<Sign> signs = Sign.on(
                row.table().sheet(), row.line(), isRead, place -> isHeeded.test(place) && !decorated.get(place));
        row.table().sheet().commentsOn(row.line()).forEach((place, text) -> {
            if (isHeeded.test(place)) {
                signs.add(Sign.ofComment(
                        place, text, isRun && row.text(ValidMarks.VALID).isEmpty()));
            }
        });
        for (TableColumn column : isRun ? columns : List.<TableColumn>of()) {
            boolean sums = marks(row, column.index()).contains(CellMark.SUMMARY) && !summed.get(column.index());
            if (WorkedRows.isMeasurement(row, column) && (sums || WorkedRows.sumsUp(row, column))) {
                signs.add(Sign.ofFormula(column.index()));
            }
        }
        return signs;
    }
}
