package org.passby.input.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.model.Fault;

/** A sheet of any length, in parts. Only the first part is kept. */
public final class SheetStream {
    private static final int FIRST_ROWS = 5_000;

    /** The collector copies all rows that wait, so the further parts are short. */
    private static final int FURTHER_ROWS = 500;

    private static final int CELLS = 250_000;
    private static final int LETTERS = 4_000_000;

    /** So many rows wait for the next part, so that the last one has all the notes beneath a table. */
    private static final int HELD_BACK = 24;

    private final String label;
    private final RowSource source;
    private final CellGrid head;
    private List<SheetRow> lines = new ArrayList<>();
    private List<Fault> broken = new ArrayList<>();
    private boolean ended;

    SheetStream(String label, RowSource source) {
        this.label = label;
        this.source = source;
        this.head = part(true);
    }

    /** The first part, which of a short sheet is all. */
    public CellGrid head() {
        return head;
    }

    /** The part after the head, or after the one that this gave last; {@code null} at the end. */
    public @Nullable CellGrid next() {
        return ended ? null : part(false);
    }

    private CellGrid part(boolean first) {
        fill(first ? FIRST_ROWS : FURTHER_ROWS);
        int count = lines.size() - (ended ? 0 : Math.min(HELD_BACK, lines.size() / 2));
        int next = count == lines.size() ? Integer.MAX_VALUE : lines.get(count).number();
        List<SheetRow> own = new ArrayList<>(lines.subList(0, count));
        List<Fault> faults =
                broken.stream().filter(fault -> fault.line() < next).toList();
        lines = new ArrayList<>(lines.subList(count, lines.size()));
        broken = new ArrayList<>(broken.subList(faults.size(), broken.size()));
        return source.grid(own, new CellGrid.Part(first, ended, faults));
    }

    private void fill(int rows) {
        int cells = lines.stream().mapToInt(SheetRow::width).sum();
        int letters = lines.stream().mapToInt(SheetRow::letters).sum();
        for (int taken = 0; !ended && taken < rows + HELD_BACK && cells < CELLS && letters < LETTERS; taken++) {
            try {
                SheetRow row = source.next();
                ended = row == null;
                if (row != null) {
                    lines.add(row);
                    cells += row.width();
                    letters += row.letters();
                }
            } catch (BrokenRow e) {
                broken.add(new Fault(label, e.line, "", e.why()));
            } catch (IOException e) {
                String why = Objects.requireNonNullElse(e.getMessage(), "the file is cut short");
                broken.add(new Fault(label, source.line(), "", "nothing can be read from here on: " + why));
                ended = true;
            }
        }
    }
}
