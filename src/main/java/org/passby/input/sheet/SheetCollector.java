package org.passby.input.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.passby.document.Limits;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Gathers the rows of a file's sheets, within a {@link SheetCapacity}. */
final class SheetCollector {
    // Measurements repeat, so a fleet's millions of cells can share a few thousand objects.
    private static final int MOST_SHARED = 50_000;
    private static final int MOST_VISITED = 20_000_000;
    private static final int LAST_ROW = 1_100_001;

    private final String file;
    private final SheetCapacity capacity;
    private final Map<SheetCell, SheetCell> shared = new HashMap<>();
    private final List<SheetRow> lines = new ArrayList<>();
    private final List<CellRange> merges = new ArrayList<>();
    private final ConditionalFormats formats;
    private Map<Integer, SortedMap<Integer, String>> comments = new HashMap<>();
    private CellGrid.Hidden hidden = new CellGrid.Hidden(false, new BitSet(), new BitSet());
    private @Nullable Fault defect;
    private String name = "";
    private long visited;
    private long cells;
    private long characters;

    SheetCollector(String file, SheetCapacity capacity) {
        this.file = file;
        this.capacity = capacity;
        this.formats = new ConditionalFormats(file);
    }

    /** The name of the sheet that is being read. */
    String name() {
        return name;
    }

    ConditionalFormats formats() {
        return formats;
    }

    void start(String sheetName, boolean isHidden) {
        name = sheetName.isEmpty() ? "?" : sheetName;
        lines.clear();
        merges.clear();
        comments = new HashMap<>();
        hidden = new CellGrid.Hidden(isHidden, new BitSet(), new BitSet());
        defect = null;
    }

    /** Takes a row, and tells whether there is room for more. */
    boolean add(int number, List<SheetCell> row, boolean isHidden) {
        return add(new SheetRow(number, row, row.size()), isHidden);
    }

    boolean add(SheetRow line, boolean isHidden) {
        int number = line.number();
        List<SheetCell> row = line.cells();
        visit(line.width());
        if (number > LAST_ROW) {
            stop(number, "more than the limit of 1,100,000 rows, counting the empty ones");
            return false;
        }
        int end = row.size();
        while (end > 0 && row.get(end - 1).isBlank()) {
            end--;
        }
        if (row.subList(0, end).stream().allMatch(SheetCell::isDecoration)) {
            return true;
        }
        if (lines.size() == capacity.rows) {
            stop(number, capacity.tooManyRows);
            return false;
        }
        hold(end);
        List<SheetCell> kept = new ArrayList<>(end);
        for (SheetCell cell : row.subList(0, end)) {
            kept.add(cell.isBlank() ? SheetCell.BLANK : share(cell));
        }
        lines.add(new SheetRow(number, kept, line.width()));
        if (isHidden) {
            hold(Math.max(0, number - hidden.rows().length()) / Integer.SIZE);
            hidden.rows().set(number);
        }
        return true;
    }

    /** Puts a cell into a row that is being read, behind the blanks that a workbook leaves out. */
    void put(List<SheetCell> row, long column, SheetCell cell) {
        if (column >= SheetCapacity.COLUMNS) {
            throw new BadInputException(file, SheetCapacity.TOO_MANY_COLUMNS);
        }
        visit(1);
        if (!cell.isBlank()) {
            count(cell);
            row.addAll(Collections.nCopies(Math.max(0, (int) column + 1 - row.size()), SheetCell.BLANK));
            row.set((int) column, cell);
        }
    }

    /** Notes that the columns between two numbers from 1 are hidden. */
    void hideColumns(long first, long last) {
        if (first >= 1 && first <= Math.min(last, SheetCapacity.COLUMNS)) {
            hidden.columns().set((int) first, (int) Math.min(last, SheetCapacity.COLUMNS) + 1);
        }
    }

    void merge(CellRange range) {
        hold(1);
        merges.add(range);
    }

    /** Notes the comment on a cell, in place of any that it had. */
    void comment(int row, int column, String text) {
        SheetCell comment = SheetCell.of(text);
        if (!comment.isBlank()) {
            hold(1);
            count(comment);
            comments.computeIfAbsent(row, key -> new TreeMap<>()).put(column, comment.text());
        }
    }

    /** Counts work against the limit on cells. */
    void visit(int more) {
        visited += more;
        if (visited > MOST_VISITED) {
            throw new BadInputException(file, "more than the limit of 20,000,000 cells, counting the empty ones");
        }
    }

    private void hold(int more) {
        cells += more;
        if (cells > capacity.cells) {
            throw new BadInputException(file, capacity.tooManyCells);
        }
    }

    private void count(SheetCell cell) {
        characters += cell.text().length();
        if (characters > 2L * Limits.BYTES) {
            throw new BadInputException(file, "the text of its cells is " + Limits.TOO_LARGE);
        }
    }

    private SheetCell share(SheetCell cell) {
        SheetCell known = shared.size() < MOST_SHARED ? shared.putIfAbsent(cell, cell) : shared.get(cell);
        return known == null ? cell : known;
    }

    /** Notes why the sheet cannot be read beyond a row. */
    void stop(int row, String why) {
        defect = new Fault(CellGrid.label(file, name), row, "", why);
    }

    CellGrid finish(@Nullable LocalDate dayZero) {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        formats.apply(lines, this::share);
        merges.forEach(range -> cover(range, width));
        // What lay hidden under a merge may have been all that a row held.
        lines.removeIf(line -> line.start() == line.cells().size());
        return new CellGrid(
                file, name, List.copyOf(lines), defect, hidden, comments, false, dayZero, CellGrid.Part.WHOLE);
    }

    /** Lets the cells of a merge show its first, even if that is empty. */
    private void cover(CellRange range, int width) {
        List<SheetRow> within = SheetRow.between(lines, range.top(), range.bottom());
        boolean hasTop = !within.isEmpty() && within.get(0).number() == range.top();
        SheetCell first = hasTop ? within.get(0).cell(range.left()) : SheetCell.BLANK;
        SheetCell covered = first.isBlank()
                ? SheetCell.BLANK
                : SheetCell.under(new SheetCell.Anchor(first, range.top(), range.left()));
        for (SheetRow line : within) {
            List<SheetCell> row = line.cells();
            int right = Math.min(range.right(), (first.isBlank() ? row.size() : width) - 1);
            int lacking = Math.max(0, right + 1 - row.size());
            visit(Math.max(1, right - range.left()));
            hold(lacking);
            row.addAll(Collections.nCopies(lacking, SheetCell.BLANK));
            for (int column = range.left() + (line.number() == range.top() ? 1 : 0); column <= right; column++) {
                row.set(column, covered);
            }
            while (!row.isEmpty() && row.get(row.size() - 1).shown().isBlank()) {
                row.remove(row.size() - 1);
            }
        }
    }
}
