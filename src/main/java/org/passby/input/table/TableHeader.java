package org.passby.input.table;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.document.Spellings;
import org.passby.document.ValueType;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;

/**
 * The header of a table, of one row or several, and what its columns hold.
 *
 * @param line the row that names the most keys
 * @param first the place of the header's first row among the sheet's lines
 * @param firstData the place of the first line beneath it
 */
public record TableHeader(SheetRow line, int first, int firstData, List<TableColumn> columns) {
    private static final int CELLS_SEARCHED = 20_000;
    private static final int MOST_ROWS_BESIDE = 2;

    /** The header that names the most keys, if any row is a header at all. */
    public static @Nullable TableHeader find(CellGrid sheet, HeaderNames names, TableLegend legend) {
        List<SheetRow> lines = sheet.lines();
        TableHeader best = null;
        long bestScore = 0;
        int searched = 0;
        for (int place = 0;
                place < Math.min(lines.size(), Limits.ROWS_ABOVE_HEADER) && searched < CELLS_SEARCHED;
                place++) {
            SheetRow line = lines.get(place);
            searched += line.cells().size();
            long own = ownScore(line, names, legend);
            if (own == 0
                    || (own <= 2
                            && line.cells().stream()
                                            .filter(SheetCell::isNumeric)
                                            .count()
                                    > own)) {
                continue;
            }
            TableHeader header = at(lines, place, 0, names, legend);
            long named = Math.max(own, header.keyCount());
            long score = CELLS_SEARCHED * named + own;
            if (score > bestScore
                    && (named > 1 || legend.ignoresOthers() || (line.cells().size() == 1 && place == 0))) {
                best = header;
                bestScore = score;
            }
        }
        return best;
    }

    /** How many cells of a row are headers by themselves. */
    static long ownScore(SheetRow line, HeaderNames names, TableLegend legend) {
        return line.cells().stream()
                .filter(cell -> !cell.isBlank())
                .map(cell -> names.match(cell.text(), legend))
                .filter(match -> match != null && match.isSure())
                .count();
    }

    /** The header around a row. A row beside it, but not before {@code from}, belongs to it if it tells keys or units. */
    static TableHeader at(List<SheetRow> lines, int place, int from, HeaderNames names, TableLegend legend) {
        HeaderColumns reader = new HeaderColumns(lines, place, names, legend);
        TableHeader header = reader.of(place, place + 1);
        for (int round = 0; round <= MOST_ROWS_BESIDE; round++) {
            int above = header.first - 1;
            if (above >= Math.max(from, place - MOST_ROWS_BESIDE)
                    && !header.line.hasNumber()
                    && header.couldTakeIn(lines.get(above))) {
                TableHeader taller = reader.of(above, header.firstData);
                boolean adjacent =
                        lines.get(above).number() + 1 == lines.get(above + 1).number();
                boolean units = header.isUnits(lines.get(above));
                boolean belongs = header.isTitle(lines.get(above))
                        ? taller.keyCount() > header.keyCount()
                        : taller.tellsMoreThan(header);
                header = (units || (adjacent && belongs)) ? taller : header;
            }
            int below = header.firstData;
            if (below < lines.size() && header.couldTakeIn(lines.get(below))) {
                TableHeader taller = reader.of(header.first, below + 1);
                header = (taller.tellsMoreThan(header) || header.isUnits(lines.get(below))) ? taller : header;
            }
        }
        return header;
    }

    /** Whether a row holds no value, as rows of a header do not. */
    boolean couldTakeIn(SheetRow row) {
        return !row.hasNumber()
                && columns.stream()
                        .noneMatch(column -> column.field() != null
                                && column.key().type().kind() == ValueType.Kind.CHOICE
                                && Spellings.isChoice(
                                        row.cell(column.index()).text(),
                                        column.key().type().choices()));
    }

    /** Whether a row is one text that starts where the table does, and so speaks of no single column. */
    private boolean isTitle(SheetRow row) {
        return row.start() <= line.start()
                && row.text().equals(row.cell(row.start()).text());
    }

    private boolean tellsMoreThan(TableHeader other) {
        return keyCount() >= other.keyCount() && !facets().equals(other.facets());
    }

    private List<String> facets() {
        return columns.stream()
                .filter(column -> column.field() != null)
                .map(column -> column.index()
                        + column.key().name()
                        + (column.unitStated() && KeyUnit.of(column.key()) != KeyUnit.NONE)
                        + column.problem().isEmpty())
                .toList();
    }

    private boolean isUnits(SheetRow row) {
        List<String> written = columns.stream()
                .filter(column -> column.field() != null && KeyUnit.of(column.key()) != KeyUnit.NONE)
                .map(column -> KeyUnit.fold(row.cell(column.index()).text()))
                .filter(unit -> !unit.isEmpty())
                .toList();
        return !written.isEmpty() && written.stream().allMatch(KeyUnit::isAny);
    }

    @Nullable
    TableColumn column(String key) {
        for (TableColumn column : columns) {
            if (column.holds(key)) {
                return column;
            }
        }
        return null;
    }

    public boolean has(String key) {
        return column(key) != null;
    }

    /** How many keys the columns hold. */
    public long keyCount() {
        return columns.stream()
                .map(TableColumn::field)
                .filter(Objects::nonNull)
                .map(Field::name)
                .distinct()
                .count();
    }

    /** The columns of sound levels. */
    List<TableColumn> levels() {
        return columns.stream()
                .filter(column -> column.field() != null && KeyUnit.of(column.key()) == KeyUnit.DB)
                .toList();
    }

    /** The column that numbers or names the runs, if there is one. */
    @Nullable
    TableColumn counter() {
        for (TableColumn column : columns) {
            if (column.field() == null && HeaderWords.countsRuns(column.header())) {
                return column;
            }
        }
        return null;
    }

    /** Whether a row could be one of this table's, if it lay so many columns further to the left. */
    boolean fits(SheetRow row, int shift) {
        int numeric = 0;
        int numbers = 0;
        for (TableColumn column : columns) {
            if (column.field() != null && column.key().type().isNumber()) {
                numeric++;
                numbers += row.cell(column.index() + shift).isNumeric() ? 1 : 0;
            }
        }
        return numbers > 1 && 2 * numbers > numeric;
    }
}
