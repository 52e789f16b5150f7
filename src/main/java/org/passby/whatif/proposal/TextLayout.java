package org.passby.whatif.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.passby.page.Block;
import org.passby.page.Block.Paragraph;
import org.passby.page.Grid;
import org.passby.page.Style;
import org.passby.page.Words;

/** Lays out a paragraph of a text: a line feed parts its blocks, and lines with tabs are the rows of a table. */
final class TextLayout {
    private TextLayout() {}

    static Block of(Words text) {
        List<List<Words>> lines =
                split(text, "\n").stream().map(line -> split(line, "\t")).toList();
        List<Block> blocks = new ArrayList<>();
        List<List<Words>> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            // A label that spans rows stands between them, on a line of its own.
            boolean within =
                    !rows.isEmpty() && i + 1 < lines.size() && lines.get(i + 1).size() > 1;
            if (lines.get(i).size() > 1 || within) {
                rows.add(lines.get(i));
            } else {
                blocks.add(table(List.copyOf(rows)));
                rows.clear();
                blocks.add(Paragraph.Kind.PLAIN.of(lines.get(i).get(0)));
            }
        }
        blocks.add(table(rows));
        return new Block.Group(blocks);
    }

    // Only one row has a cell that spans several, so the rows line up where the text's own cells end.
    private static Block table(List<List<Words>> rows) {
        int own = rows.stream().mapToInt(TextLayout::ownCells).max().orElse(0);
        int added =
                rows.stream().mapToInt(row -> row.size() - ownCells(row)).max().orElse(0);
        Grid<List<Words>> table = new Grid<>("wording", rows);
        IntStream.range(0, own + added)
                .forEach(column -> table.text("", row -> {
                    int cell = row.size() == 1 ? column : column - (own - ownCells(row));
                    return cell < 0 || cell >= row.size() ? "" : row.get(cell);
                }));
        return table;
    }

    private static int ownCells(List<Words> row) {
        return (int) row.stream()
                .filter(cell -> cell.isEmpty() || cell.spans().stream().anyMatch(span -> span.mark() != Style.ADDED))
                .count();
    }

    private static List<Words> split(Words words, String separator) {
        List<Words> parts = new ArrayList<>(List.of(Words.of()));
        for (Words.Span span : words.spans()) {
            String[] pieces = span.text().split(separator, -1);
            for (int i = 0; i < pieces.length; i++) {
                Words piece = span.mark()
                        .on(pieces[i].replaceAll("_\\{([^}]*)}", "_$1").replaceAll("\\^\\{([^}]*)}", "^$1"));
                parts.add(i == 0 ? Words.of(parts.remove(parts.size() - 1), piece) : piece);
            }
        }
        return parts;
    }
}
