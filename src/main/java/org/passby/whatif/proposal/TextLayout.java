package org.passby.whatif.proposal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.passby.page.Block;
import org.passby.page.Block.Paragraph;
import org.passby.page.Grid;
import org.passby.page.Style;
import org.passby.page.Words;

/** Lays out a paragraph of a text: a line feed parts its blocks, and lines with tabs are the rows of a table. */
final class TextLayout {
    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}");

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
        if (rows.size() == 1) {
            // The wide gaps of a justified line are no columns.
            return Paragraph.Kind.PLAIN.of(Words.joined(" ", rows.get(0)));
        }
        int own = rows.stream().mapToInt(TextLayout::ownCells).max().orElse(0);
        int added =
                rows.stream().mapToInt(row -> row.size() - ownCells(row)).max().orElse(0);
        int widest = widest(rows, own);
        Grid<List<Words>> table = new Grid<>("wording", rows);
        IntStream.range(0, own + added)
                .forEach(column -> table.text("", row -> {
                    // On a line of its own, one word spans rows, and several are a cell that was wrapped.
                    boolean wrapped = row.get(0).toString().contains(" ");
                    int cell = column - (row.size() > 1 ? own - ownCells(row) : wrapped ? widest : 0);
                    return cell < 0 || cell >= row.size() ? "" : row.get(cell);
                }));
        return table;
    }

    private static int widest(List<List<Words>> rows, int own) {
        int[] letters = new int[own];
        for (List<Words> row : rows) {
            for (int cell = 0; row.size() > 1 && cell < ownCells(row); cell++) {
                letters[own - ownCells(row) + cell] += row.get(cell).length();
            }
        }
        return IntStream.range(0, own)
                .boxed()
                .max(Comparator.comparingInt(column -> letters[column]))
                .orElse(0);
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
                Words piece = scripted(span.mark(), pieces[i]);
                parts.add(i == 0 ? Words.of(parts.remove(parts.size() - 1), piece) : piece);
            }
        }
        return parts;
    }

    private static Words scripted(Style mark, String text) {
        List<Words> parts = new ArrayList<>();
        Matcher script = SCRIPT.matcher(text);
        int done = 0;
        for (; script.find(); done = script.end()) {
            parts.add(mark.on(text.substring(done, script.start())));
            Style shifted = script.group(1).equals("_") ? Style.INDEX : Style.EXPONENT;
            parts.add((mark == Style.PLAIN ? shifted : mark).on(script.group(2)));
        }
        return Words.of(Words.joined("", parts), mark.on(text.substring(done)));
    }
}
