package org.passby.input.sheet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.document.Limits;

/** Finds the cells that a formula refers to, in the notation of XLSX. */
final class SheetFormulas {
    /** As long as Excel lets a formula be. */
    static final int LONGEST = 8_192;

    /** An address, with a group for each of its parts and of the signs that fix them. */
    static final Pattern ADDRESS = Pattern.compile("(\\$?)([A-Z]{1,3})(\\$?)(\\d{1,7})");

    private static final String TEXT = "\"[^\"]*+\"";
    private static final String CELL = "\\$?[A-Z]{1,3}\\$?\\d{1,7}";
    private static final Pattern REFERENCE = Pattern.compile(TEXT
            + "|(?<![\\p{L}\\d_.$!'])((?:'[^']*+')++!|(?:\\[\\d++])?[\\p{L}\\d_.]++!)?(" + CELL + "(?::" + CELL
            + ")?)(?![\\p{L}\\d_(\\[!])|\\[[^\\[\\]]*+]");
    private static final Pattern OPEN_REFERENCE = Pattern.compile(
            TEXT + "|\\[\\$?((?:'[^']*+'|[^.'\\[\\]])*+)\\.([$\\w]++)(?::(?:'[^']*+'|[^.'\\[\\]])*+\\.([$\\w]++))?]");
    private static final Pattern UNADDRESSED_SUMMARY = Pattern.compile(
            "(?i)\\b(?:AVERAGE|MEDIAN|MAX|MIN|SUM|STDEV|SUBTOTAL|AGGREGATE)[A-Z.]{0,7}\\((?:\\d++[,;]){0,2}"
                    + "(?:OFFSET\\(|INDIRECT\\(|[\\w.]*+\\[(?![\\[@\\d])|(?!" + CELL
                    + "\\b)[\\p{L}_][\\p{L}\\w.]*+\\))");
    private static final int MOST_SOURCES = 16;

    private SheetFormulas() {}

    /** A cell with what its formula tells of it. */
    static SheetCell describe(SheetCell cell, String formula, String sheet, int row) {
        if (cell.kind() != SheetCell.Kind.NUMBER || formula.isEmpty() || formula.length() > LONGEST) {
            return cell;
        }
        List<CellRange> sources = REFERENCE
                .matcher(formula)
                .results()
                .filter(reference -> reference.group(2) != null && isOn(sheet, reference))
                .map(reference -> Objects.requireNonNull(CellRange.of(reference.group(2))))
                // A fleet's millions of cells would each keep their neighbours.
                .filter(range -> row <= Limits.ROWS_ABOVE_HEADER || range.top() != row || range.bottom() != row)
                .limit(MOST_SOURCES)
                .toList();
        return cell.workedOutFrom(sources)
                .with(UNADDRESSED_SUMMARY.matcher(formula).find() ? Set.of(CellMark.SUMMARY) : Set.of());
    }

    private static boolean isOn(String sheet, MatchResult reference) {
        String named = reference.group(1);
        return named == null || named.replace("'", "").equalsIgnoreCase(sheet.replace("'", "") + "!");
    }

    /** A formula as it reads when it is copied so many rows down and columns across. */
    static String moved(String formula, int down, int across) {
        return REFERENCE.matcher(formula).replaceAll(reference -> {
            String cells = reference.group(2);
            return Matcher.quoteReplacement(
                    cells == null
                            ? reference.group()
                            : Objects.requireNonNullElse(reference.group(1), "") + movedCells(cells, down, across));
        });
    }

    private static String movedCells(String cells, int down, int across) {
        return ADDRESS.matcher(cells).replaceAll(cell -> {
            int column = CellRange.column(cell.group(2)) + (cell.group(1).isEmpty() ? across : 0);
            long row = Long.parseLong(cell.group(4)) + (cell.group(3).isEmpty() ? down : 0);
            return Matcher.quoteReplacement(
                    cell.group(1) + SheetCell.letters(Math.max(0, column)) + cell.group(3) + Math.max(1, row));
        });
    }

    /** An OpenDocument formula in the notation of XLSX. */
    static String ofOpenDocument(String formula) {
        return OPEN_REFERENCE
                .matcher(formula.length() > LONGEST ? "" : formula)
                .replaceAll(reference -> Matcher.quoteReplacement(
                        reference.group(2) == null
                                ? reference.group()
                                : (reference.group(1).isEmpty() ? "" : reference.group(1) + "!")
                                        + reference.group(2)
                                        + (reference.group(3) == null ? "" : ":" + reference.group(3))));
    }
}
