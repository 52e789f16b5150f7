package org.passby.input.sheet;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, from top to bottom. */
interface RowSource {
    /** The next row that shows something; {@code null} at the end. */
    @Nullable
    SheetRow next() throws IOException, BrokenRow;

    /** The number of the row that comes next. */
    int line();

    /** Some of the rows, with what the sheet says about them. Parts are asked for in their order. */
    CellGrid grid(List<SheetRow> lines, CellGrid.Part part);
}
