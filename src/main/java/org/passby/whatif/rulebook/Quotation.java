package org.passby.whatif.rulebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.model.LawText;
import org.passby.page.Block;
import org.passby.page.Block.Paragraph;
import org.passby.page.Grid;
import org.passby.page.Style;
import org.passby.page.Words;

/** A paragraph of the user's copy, with its tables, its indices and its marked numbers. */
final class Quotation {
    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}\\t\\n]*)}");
    private static final int LONGEST_CELL = 60;
    private static final int LONGEST_LABEL = 12;

    private final String text;
    private final Style[] marks;
    private final boolean[] hidden;

    private record Line(int start, int end, List<Words> cells) {}

    private Quotation(LawText.Paragraph paragraph, Agreement agreement) {
        text = paragraph.text();
        marks = new Style[text.length()];
        hidden = new boolean[text.length()];
        Arrays.fill(marks, Style.PLAIN);
        for (Matcher script = SCRIPT.matcher(text); script.find(); ) {
            Arrays.fill(
                    marks, script.start(2), script.end(2), script.group(1).equals("_") ? Style.INDEX : Style.EXPONENT);
            Arrays.fill(hidden, script.start(), script.start(2), true);
            hidden[script.end(2)] = true;
        }
        for (LawText.Figure figure : paragraph.figures()) {
            Style mark = agreement.of(figure);
            if (mark != Style.PLAIN && marks[figure.start()] == Style.PLAIN) {
                Arrays.fill(marks, figure.start(), figure.end(), mark);
            }
        }
    }

    /** A paragraph, with a remark behind each of its items that has one. */
    static Block of(LawText.Paragraph paragraph, Agreement agreement, Map<LawText.Item, Words> remarks) {
        List<Line> lines = new Quotation(paragraph, agreement).lines();
        List<Block> blocks = new ArrayList<>();
        for (int from = 0, to; from < lines.size(); from = to) {
            to = from + 1;
            while (to < lines.size() && isRow(lines, from) && isRow(lines, to)) {
                to++;
            }
            List<Line> run = lines.subList(from, to);
            // One line with gaps is justified prose, or a formula.
            blocks.add(
                    run.size() > 1
                            ? table(run)
                            : Paragraph.Kind.QUOTE.of(
                                    Words.joined(" ", run.get(0).cells())));
            paragraph.items().stream()
                    .filter(item -> item.start() >= run.get(0).start()
                            && item.start() <= run.get(run.size() - 1).end())
                    .forEach(item -> blocks.add(Paragraph.Kind.DETAIL.of(remarks.getOrDefault(item, Words.of()))));
        }
        return new Block.Group(blocks);
    }

    // A cell that spans rows, or that runs over several lines, stands on a short line of its own between them.
    private static boolean isRow(List<Line> lines, int at) {
        Line line = lines.get(at);
        return line.cells().size() > 1
                || (line.end() - line.start() < LONGEST_CELL
                        && at > 0
                        && at + 1 < lines.size()
                        && lines.get(at - 1).cells().size() > 1
                        && lines.get(at + 1).cells().size() > 1);
    }

    // A row with fewer cells lacks those at its start, which a cell above it spans.
    private static Block table(List<Line> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        Grid<Line> table = new Grid<>("quoted", rows);
        for (int column = 0; column < width; column++) {
            int at = column;
            table.text("", row -> cell(row, at, width));
        }
        return table;
    }

    private static CharSequence cell(Line row, int column, int width) {
        boolean alone = row.cells().size() == 1;
        int first = alone
                ? (row.end() - row.start() > LONGEST_LABEL ? 1 : 0)
                : width - row.cells().size();
        return column < first || column >= first + row.cells().size()
                ? ""
                : row.cells().get(column - first);
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        for (String line : text.split("\n", -1)) {
            List<Words> cells = new ArrayList<>();
            int at = start;
            for (String cell : line.split("\t", -1)) {
                cells.add(words(at, at + cell.length()));
                at += cell.length() + 1;
            }
            lines.add(new Line(start, start + line.length(), cells));
            start = at;
        }
        return lines;
    }

    private Words words(int start, int end) {
        List<Words> spans = new ArrayList<>();
        for (int from = start, to; from < end; from = to) {
            to = from + 1;
            while (to < end && marks[to] == marks[from] && hidden[to] == hidden[from]) {
                to++;
            }
            spans.add(marks[from].on(hidden[from] ? "" : text.substring(from, to)));
        }
        return Words.joined("", spans);
    }
}
