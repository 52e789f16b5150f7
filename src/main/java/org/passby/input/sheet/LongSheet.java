package org.passby.input.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.document.Limits;
import org.passby.model.Fault;

/** The rows of a workbook's sheet that is too long to hold. */
final class LongSheet implements RowSource {
    /** What a condition finds in a row that is not at hand, and which leaves it in doubt. */
    private static final SheetCell OUT_OF_REACH = new SheetCell("?", SheetCell.Kind.UNSAVED);

    private final CellGrid frame;
    private final RowSpool rows;
    private final Merges merges;
    private final ConditionalFormats formats;
    private List<SheetRow> head = List.of();
    private List<SheetRow> above = List.of();
    private int number;

    /** Takes the sheet without its rows, and all that has still to be put on them. */
    LongSheet(CellGrid frame, RowSpool rows, Merges merges, ConditionalFormats formats) {
        this.frame = frame;
        this.rows = rows;
        this.merges = merges;
        this.formats = formats;
    }

    @Override
    public @Nullable SheetRow next() throws IOException, BrokenRow {
        SheetRow row = rows.next();
        Fault defect = frame.defect();
        if (row == null && defect != null) {
            throw new IOException(defect.message());
        }
        number = row == null ? number : row.number();
        if (row != null && row.letters() > Limits.LETTERS_IN_A_ROW) {
            throw new BrokenRow(number, "the row is longer than the limit of 1,000,000 characters");
        }
        return row;
    }

    @Override
    public int line() {
        return number + 1;
    }

    @Override
    public CellGrid grid(List<SheetRow> lines, CellGrid.Part part) {
        List<SheetRow> near = new ArrayList<>(above);
        near.addAll(lines);
        formats.applyToPart(lines, (row, column) -> cellAt(row <= last(head) ? head : near, row, column, part));
        merges.cover(lines, visited -> {}, held -> {});
        head = part.first() ? lines : head;
        above = lines;
        return new CellGrid(
                frame.file(),
                frame.name(),
                lines,
                null,
                frame.hidden(),
                frame.comments(),
                false,
                frame.dayZero(),
                part);
    }

    private SheetCell cellAt(List<SheetRow> lines, int row, int column, CellGrid.Part part) {
        List<SheetRow> found = SheetRow.between(lines, row, row);
        if (!found.isEmpty()) {
            return found.get(0).cell(column);
        }
        boolean before = !part.first()
                && row > last(head)
                && !lines.isEmpty()
                && row < lines.get(0).number();
        return (before || (row > last(lines) && !part.last())) ? OUT_OF_REACH : SheetCell.BLANK;
    }

    private static int last(List<SheetRow> lines) {
        return lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
    }
}
