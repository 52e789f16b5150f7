package org.passby.input.sheet;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.passby.model.BadInputException;

/** The conditional formats of the sheet that is being read. */
final class ConditionalFormats {
    private static final long MOST_STEPS = 100_000_000;
    private static final int STEPS_TO_KEEP = 50;

    private final String file;
    private final Map<List<Condition>, List<CellRange>> ranges = new IdentityHashMap<>();
    private long steps;

    ConditionalFormats(String file) {
        this.file = file;
    }

    void add(List<Condition> conditions, CellRange range) {
        if (conditions.isEmpty()) {
            return;
        }
        List<CellRange> known = ranges.computeIfAbsent(conditions, key -> {
            key.forEach(condition -> take((long) STEPS_TO_KEEP * condition.size()));
            return new ArrayList<>();
        });
        CellRange last = known.isEmpty() ? range : known.get(known.size() - 1);
        if (last.top() == range.top() && last.bottom() == range.bottom() && last.right() + 1 == range.left()) {
            known.set(known.size() - 1, new CellRange(last.top(), last.left(), last.bottom(), range.right()));
        } else {
            take(STEPS_TO_KEEP);
            known.add(range);
        }
    }

    /** Marks the cells for which a condition holds, and forgets the formats. */
    void apply(List<SheetRow> lines, UnaryOperator<SheetCell> share) {
        Condition.Cells cells = (row, column) -> {
            List<SheetRow> found = SheetRow.between(lines, row, row);
            SheetCell cell = found.isEmpty() ? SheetCell.BLANK : found.get(0).cell(column);
            take(cell.text().length() / 10);
            return cell;
        };
        apply(lines, cells, share);
        ranges.clear();
    }

    /** Moves the formats to a set of their own, for a sheet whose rows come later. */
    ConditionalFormats takenOver() {
        ConditionalFormats own = new ConditionalFormats(file);
        own.ranges.putAll(ranges);
        ranges.clear();
        return own;
    }

    /** Marks the cells in a part of a long sheet, which has the whole limit of steps to itself. */
    void applyToPart(List<SheetRow> lines, Condition.Cells cells) {
        steps = 0;
        apply(lines, cells, UnaryOperator.identity());
    }

    private void apply(List<SheetRow> lines, Condition.Cells cells, UnaryOperator<SheetCell> share) {
        int top = lines.isEmpty() ? 1 : lines.get(0).number();
        int bottom = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
        ranges.forEach((conditions, all) -> {
            for (CellRange range : all) {
                if (range.bottom() < top || range.top() > bottom) {
                    continue;
                }
                for (SheetRow line : SheetRow.between(lines, range.top(), range.bottom())) {
                    take(1);
                    conditions.forEach(condition -> mark(line, range, condition, cells, share));
                }
            }
        });
    }

    private void mark(
            SheetRow line,
            CellRange range,
            Condition condition,
            Condition.Cells cells,
            UnaryOperator<SheetCell> share) {
        take(1);
        for (int column = range.left();
                column <= Math.min(range.right(), line.cells().size() - 1);
                column++) {
            take(condition.size());
            SheetCell cell = line.cell(column);
            if (!cell.isBlank()) {
                line.cells().set(column, share.apply(cell.with(condition.marksAt(cells, line.number(), column))));
            }
        }
    }

    private void take(long more) {
        steps += more;
        if (steps > MOST_STEPS) {
            throw new BadInputException(
                    file, "its conditional formats take more than the limit of 100,000,000 steps; remove them");
        }
    }
}
