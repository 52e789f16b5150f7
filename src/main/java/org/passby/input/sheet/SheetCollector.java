package org.passby.input.sheet;

import java.io.IOException;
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

/** Gathers the rows of a file's sheets, within a {@link SheetCapacity}. Those of a register may go beyond it, to disk. */
final class SheetCollector {
    // Measurements repeat, so a fleet's millions of cells can share a few thousand objects.
    private static final int MOST_SHARED = 50_000;
    private static final int MOST_VISITED = 20_000_000;
    private static final long MOST_CHARACTERS = 2L * Limits.BYTES;
    private static final long MOST_SHARED_BYTES = 5L * Limits.BYTES;

    /** A cell takes some dozen bytes of XML, and is visited twice. */
    private static final int BYTES_A_VISIT = 8;

    private static final int LAST_ROW = 1_100_001;

    private final String file;
    private final SheetCapacity capacity;
    private final Map<SheetCell, SheetCell> shared = new HashMap<>();
    private final List<SheetRow> lines = new ArrayList<>();
    private final ConditionalFormats formats;
    private final long unpacked;
    private final @Nullable LongSheets longSheets;
    private Map<Integer, SortedMap<Integer, String>> comments = new HashMap<>();
    private CellGrid.Hidden hidden = new CellGrid.Hidden(false, new BitSet(), new BitSet());
    private Merges merges = new Merges();
    private @Nullable RowSpool spool;
    private @Nullable Fault defect;
    private String name = "";
    private long visited;
    private long cells;
    private long characters;
    private long charactersInRow;
    private long charactersHeld;

    /** Takes care of the sheets that are too long to hold. */
    interface LongSheets {
        RowSpool newSpool() throws IOException;

        /** Takes a sheet, and gives its first part. */
        CellGrid add(SheetStream sheet);
    }

    SheetCollector(String file, SheetCapacity capacity) {
        this(file, capacity, 0, null);
    }

    /** A collector for a workbook of so many unpacked bytes, in step with which the limits on its work grow. */
    SheetCollector(String file, SheetCapacity capacity, long unpacked, @Nullable LongSheets longSheets) {
        this.unpacked = unpacked;
        this.longSheets = longSheets;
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
        merges = new Merges();
        spool = null;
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
        charactersInRow = 0;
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
        if (longSheets != null && spooled(new SheetRow(number, row.subList(0, end), line.width()), longSheets)) {
            hidden.rows().set(number, isHidden);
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

    /** Writes a row to disk if there is no room for it, after those of its sheet that are held. */
    private boolean spooled(SheetRow row, LongSheets keeper) {
        try {
            if (spool == null) {
                charactersHeld += row.letters();
                // Merges and comments need room too.
                if (lines.size() < capacity.rows
                        && cells + row.width() < capacity.cells * 9L / 10
                        && charactersHeld < MOST_CHARACTERS) {
                    return false;
                }
                spool = keeper.newSpool();
                for (SheetRow held : lines) {
                    spool.add(held);
                    cells -= held.cells().size();
                    charactersHeld -= held.letters();
                }
                lines.clear();
                shared.clear();
            }
            spool.add(row);
            return true;
        } catch (IOException e) {
            throw new BadInputException(file, "is too long to hold, and no temporary file takes it: " + e.getMessage());
        }
    }

    boolean takesLongSheets() {
        return longSheets != null;
    }

    /** Refuses a workbook whose shared texts take so many bytes, if that is too many. */
    void requireRoomForTexts(long bytes) {
        if (bytes > MOST_SHARED_BYTES) {
            throw new BadInputException(file, "its shared texts take more than the limit of 50 MB; save it as CSV");
        }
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
        if (visited > Math.max(MOST_VISITED, unpacked / BYTES_A_VISIT)) {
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
        charactersInRow += cell.text().length();
        if (characters > Math.max(MOST_CHARACTERS, 2 * unpacked) || charactersInRow > MOST_CHARACTERS) {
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
        if (spool == null) {
            formats.apply(lines, this::share);
            merges.cover(lines, this::visit, this::hold);
        }
        CellGrid held = new CellGrid(
                file, name, List.copyOf(lines), defect, hidden, comments, false, dayZero, CellGrid.Part.WHOLE);
        return (spool == null || longSheets == null)
                ? held
                : longSheets.add(
                        new SheetStream(held.label(), new LongSheet(held, spool, merges, formats.takenOver())));
    }
}
