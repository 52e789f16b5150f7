package org.passby.input;

import java.util.List;

/**
 * A row of a table that is not empty.
 *
 * @param number its row or line, from 1
 * @param cells its cells, up to the last that holds something
 * @param width how many cells were written, the empty ones at its end included
 */
record Line(int number, List<Cell> cells, int width) {
    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }
}
