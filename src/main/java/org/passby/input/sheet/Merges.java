package org.passby.input.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** The merged cells of a sheet. */
final class Merges {
    private final List<CellRange> ranges = new ArrayList<>();

    /** The first cells of the merges that reach below the lines so far. */
    private final Map<CellRange, SheetCell> firsts = new HashMap<>();

    void add(CellRange range) {
        ranges.add(range);
    }

    /**
     * Lets the cells of each merge show its first, even if that is empty. Lines may come a part at a time, in order.
     *
     * @param visit hears of the cells that are gone through
     * @param hold hears of those that are added
     */
    void cover(List<SheetRow> lines, IntConsumer visit, IntConsumer hold) {
        if (lines.isEmpty()) {
            return;
        }
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        int top = lines.get(0).number();
        int bottom = lines.get(lines.size() - 1).number();
        for (CellRange range : ranges) {
            if (range.bottom() < top || range.top() > bottom) {
                continue;
            }
            List<SheetRow> within = SheetRow.between(lines, range.top(), range.bottom());
            boolean hasTop = !within.isEmpty() && within.get(0).number() == range.top();
            SheetCell first = hasTop ? within.get(0).cell(range.left()) : firsts.getOrDefault(range, SheetCell.BLANK);
            if (range.bottom() > bottom) {
                firsts.put(range, first);
            }
            for (SheetRow line : within) {
                int right =
                        Math.min(range.right(), (first.isBlank() ? line.cells().size() : width) - 1);
                visit.accept(Math.max(1, right - range.left()));
                hold.accept(Math.max(0, right + 1 - line.cells().size()));
                cover(line, range, right, first);
            }
        }
        // What lay hidden under a merge may have been all that a row held.
        lines.removeIf(line -> line.start() == line.cells().size());
    }

    private static void cover(SheetRow line, CellRange range, int right, SheetCell first) {
        SheetCell covered = first.isBlank()
                ? SheetCell.BLANK
                : SheetCell.under(new SheetCell.Anchor(first, range.top(), range.left()));
        List<SheetCell> row = line.cells();
        row.addAll(Collections.nCopies(Math.max(0, right + 1 - row.size()), SheetCell.BLANK));
        for (int column = range.left() + (line.number() == range.top() ? 1 : 0); column <= right; column++) {
            row.set(column, covered);
        }
        while (!row.isEmpty() && row.get(row.size() - 1).shown().isBlank()) {
            row.remove(row.size() - 1);
        }
    }
}
