package org.passby.input.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The texts that the cells of an XLSX workbook refer to. A register has one for each id, so they are packed in pages. */
final class SharedTexts {
    private static final int PAGE = 1024;

    private final List<Page> pages = new ArrayList<>();
    private final List<SheetCell> open = new ArrayList<>();
    private final Map<Integer, Set<CellMark>> marks = new HashMap<>();
    private long bytes;

    private static final class Page {
        private final String texts;
        private final int[] ends;

        Page(List<SheetCell> cells) {
            StringBuilder joined = new StringBuilder();
            ends = new int[cells.size()];
            for (int i = 0; i < ends.length; i++) {
                ends[i] = joined.append(cells.get(i).text()).length();
            }
            texts = joined.toString();
        }
    }

    void add(SheetCell cell) {
        if (!cell.marks().isEmpty()) {
            marks.put(size(), cell.marks());
        }
        bytes += cell.text().length() + (cell.marks().isEmpty() ? Integer.BYTES : 8 * Long.BYTES);
        open.add(cell);
        if (open.size() == PAGE) {
            pages.add(new Page(open));
            open.clear();
        }
    }

    int size() {
        return pages.size() * PAGE + open.size();
    }

    /** About how much memory they take. */
    long bytes() {
        return bytes;
    }

    SheetCell get(int index) {
        int place = index % PAGE;
        if (index / PAGE == pages.size()) {
            return open.get(place);
        }
        Page page = pages.get(index / PAGE);
        return SheetCell.of(page.texts.substring(place == 0 ? 0 : page.ends[place - 1], page.ends[place]))
                .with(marks.getOrDefault(index, Set.of()));
    }
}
