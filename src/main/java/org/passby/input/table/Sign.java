package org.passby.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.passby.document.Phrases;
import org.passby.document.Spellings;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.CellMark;
import org.passby.input.sheet.SheetRow;

/**
 * What sets a row apart from the others, so that the dossier must say whether it counts.
 *
 * @param place the cell that shows it
 * @param words what stands for it under {@code cells.valid}, the most particular first
 * @param grave whether the row is refused until that is said; else it counts, with a warning
 */
public record Sign(int place, String finding, List<String> words, boolean grave) {
    static final String HIDDEN = "(hidden)";

    private static final String IN_DOUBT = "(condition)";
    private static final String COMMENT = "(comment)";

    static Sign of(int place, String finding, String word) {
        return new Sign(place, finding, List.of(word), true);
    }

    /**
     * The signs that a sheet shows on a line.
     *
     * @param isRead the places whose cells are read or name the row
     * @param mayBeRed the places in which red is no decoration
     */
    public static List<Sign> on(CellGrid sheet, SheetRow line, IntPredicate isRead, IntPredicate mayBeRed) {
        List<Sign> signs = new ArrayList<>(0);
        for (int place = 0; place < line.cells().size(); place++) {
            for (CellMark mark :
                    line.cell(place).marks().isEmpty() ? List.<CellMark>of() : List.of(CellMark.values())) {
                boolean matters =
                        (mark == CellMark.RED || mark == CellMark.PINK) ? mayBeRed.test(place) : isRead.test(place);
                if (matters
                        && mark != CellMark.SUMMARY
                        && line.cell(place).marks().contains(mark)) {
                    signs.add(of(place, mark));
                }
            }
        }
        if (sheet.isHidden(line) || sheet.hidden().sheet()) {
            String what = sheet.hidden().sheet() ? "sheet" : sheet.turned() ? "column" : "row";
            signs.add(of(line.start(), "the " + what + " is hidden", HIDDEN));
        }
        return signs;
    }

    private static Sign of(int place, CellMark mark) {
        return switch (mark) {
            case STRUCK -> of(place, "the cell is struck out", "(struck)");
            case RED, PINK -> of(place, "the cell is marked in red", "(red)");
            case HIDDEN -> of(place, "the cell's format hides its value", HIDDEN);
            case SUMMARY -> of(place, "the cell is worked out from other rows", "(formula)");
            case IN_DOUBT ->
                of(place, "the cell may be struck out or red, under a condition that cannot be worked out", IN_DOUBT);
        };
    }

    /** The sign of a cell that is worked out from other rows, in a row that is not wholly so. */
    static Sign ofFormula(int place) {
        return of(place, CellMark.SUMMARY);
    }

    /**
     * The sign of a comment.
     *
     * @param whateverItSays whether it is grave even if it has no word for a spoilt row
     */
    public static Sign ofComment(int place, String text, boolean whateverItSays) {
        return new Sign(
                place,
                "the cell has the comment " + Phrases.quote(text),
                List.of(Phrases.excerpt(COMMENT + " " + text), COMMENT),
                whateverItSays || ValidMarks.saysSpoilt(text));
    }

    /** The sign of a value in a hidden column. */
    public static Sign ofHiddenColumn(int place) {
        return of(place, "the column is hidden", HIDDEN);
    }

    /**
     * The sign that sets a row aside, as the dossier says that it does; {@code null} if none does.
     *
     * @param line writes the line that gives a word a meaning
     * @param unsettled takes the gravest sign of which the dossier says nothing, with the message for it
     */
    public static @Nullable Sign settle(
            List<Sign> signs, TableLegend legend, BinaryOperator<String> line, BiConsumer<Sign, String> unsettled) {
        Sign open = null;
        for (Sign sign : signs) {
            Boolean counts = sign.counts(legend);
            if (Boolean.FALSE.equals(counts)) {
                return sign;
            }
            open = (counts == null && (open == null || (sign.grave && !open.grave))) ? sign : open;
        }
        if (open != null) {
            unsettled.accept(open, open.finding + "; " + open.advice(line));
        }
        return null;
    }

    private @Nullable Boolean counts(TableLegend legend) {
        for (String word : words) {
            String meant = legend.meaning(ValidMarks.VALID, word);
            if (meant != null) {
                return Spellings.truth(meant);
            }
        }
        return null;
    }

    private String advice(BinaryOperator<String> line) {
        return words.contains(IN_DOUBT)
                ? "remove what does not count, and add " + line.apply(IN_DOUBT, "yes")
                : "if what is so marked does not count, add " + line.apply(words.get(0), "no")
                        + ", and if it does, the same with yes";
    }

    /** The line of a dossier that says whether what bears a sign counts. */
    public static String line(String word, String counts) {
        return TableLegend.cellsLine(ValidMarks.VALID, word, counts);
    }
}
