package org.passby.input.table;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nearest;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;

/** Decides whether a row counts. A mark that may mean either is a fault, which names the line that settles it. */
final class ValidMarks {
    static final String VALID = "valid";

    private static final Pattern SPOILT =
            Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:invalid|not valid|void(?:ed)?|aborted|discard(?:ed)?|rejected"
                    + "|excluded?|spoil[te]d?|cancell?ed|do not use|nok|not ok|n\\.? ?i\\.? ?o|ungültig|verworfen|abgebrochen|invalide|annulée?|брак"
                    + "|незач[её]т|недействит\\p{L}*)(?![\\p{L}\\d])|无效|無効");
    private static final Set<String> SELECTING = Set.of(
            "use",
            "used",
            "usable",
            "accept",
            "accepted",
            "include",
            "included",
            "counts",
            "keep",
            "skip",
            "good",
            "bad");

    /** Headers that choose among runs if their cells are marks, and not texts or numbers. */
    private static final Set<String> GRADING =
            Set.of("status", "state", "result", "check", "flag", "quality", "bewertung");

    private final TableLegend legend;
    private final RowSigns signs;
    private boolean crosses;
    private boolean otherYes;
    private boolean anyNo;

    /** Learns how the rows of a table say yes and no. */
    ValidMarks(List<DataRow> rows, TableLegend legend) {
        this.legend = legend;
        this.signs = new RowSigns(rows);
        Map<TableHeader, Boolean> marked = new IdentityHashMap<>();
        rows.stream()
                .filter(row -> marked.computeIfAbsent(row.header(), header -> header.has(VALID)))
                .map(row -> row.text(VALID))
                .distinct()
                .forEach(text -> {
                    String meant = legend.meaning(VALID, text);
                    Boolean truth = Spellings.truth(meant == null ? text : meant);
                    boolean cross = meant == null && isCross(text);
                    crosses |= cross;
                    otherYes |= !cross && Boolean.TRUE.equals(truth);
                    anyNo |= Boolean.FALSE.equals(truth);
                });
    }

    private static boolean isCross(String text) {
        return text.length() == 1 && "xXхХ".contains(text);
    }

    /** Why a cell of the {@code valid} column could mean either; {@code null} if it is clear. */
    @Nullable
    String doubt(String text) {
        if (legend.meaning(VALID, text) != null) {
            return null;
        }
        if (isCross(text) && otherYes) {
            return Phrases.quote(text) + " beside another mark for yes could mean yes or no; if the run is spoilt, add "
                    + TableLegend.cellsLine(VALID, text, "no");
        }
        if (!text.isEmpty() || anyNo || !(crosses || otherYes)) {
            return null;
        }
        return "an empty cell among ticks could mean yes or no; if the run is spoilt, add "
                + TableLegend.cellsLine(VALID, "", "no")
                + (crosses
                        ? ", and if those with an x are, " + TableLegend.cellsLine(VALID, "x", "no")
                        : ", and if not, the same with yes");
    }

    /**
     * Looks at how a row that is not marked as spoilt is shown.
     *
     * @param isRun whether it is a row of a dossier, and no vehicle
     * @return the place of the cell that sets the row aside, as the dossier says that it does; -1 if none does
     */
    int setAsideBy(DataRow row, boolean isRun, ReadingNotes remarks) {
        Sign aside = Sign.settle(signs.of(row, isRun), legend, Sign::line, (sign, message) -> {
            if (sign.grave()) {
                remarks.fault(row.at(sign.place(), message));
            } else {
                remarks.warn(row.at(sign.place(), message));
            }
        });
        return aside == null ? -1 : aside.place();
    }

    static boolean saysSpoilt(String text) {
        return SPOILT.matcher(text).find();
    }

    /** Refuses a run that would count, though a cell that is not read calls it spoilt. */
    static void checkRemarks(DataRow row, ReadingNotes remarks) {
        List<TableColumn> columns = row.header().columns();
        for (int place = 0; place < row.line().cells().size(); place++) {
            SheetCell cell = row.line().cell(place).shown();
            TableColumn column = place < columns.size() ? columns.get(place) : null;
            boolean unread = column == null || (column.field() == null && !column.ignored());
            if (unread
                    && !cell.isBlank()
                    && !cell.isNumeric()
                    && SPOILT.matcher(cell.text()).find()) {
                String header = column == null ? "" : column.header();
                remarks.fault(row.at(
                        place,
                        Phrases.quote(cell.text())
                                + " may mean that the run is spoilt, but the column is not read; say no under valid"
                                + (header.isEmpty()
                                        ? ", or remove the remark"
                                        : ", or let the run count with "
                                                + TableLegend.columnsLine(header, TableLegend.IGNORE))));
                return;
            }
        }
    }

    /** Why a note cannot be passed over: it speaks of spoilt runs, and the table marks none. */
    static @Nullable String doubtOfNote(TableHeader header, SheetRow note) {
        if (header.has(VALID)
                || header.levels().isEmpty()
                || !SPOILT.matcher(note.text()).find()) {
            return null;
        }
        return Phrases.quote(note.text())
                + " may mean that runs are spoilt; say so in a column named valid, or pass over the note with "
                + TableLegend.columnsLine(note.text(), TableLegend.IGNORE);
    }

    /** Why a column that is not read cannot be passed over: its header seems to choose among runs. */
    static @Nullable String doubtOfColumn(TableColumn column, List<DataRow> rows) {
        String header = column.header();
        boolean selects = SELECTING.contains(Spellings.folded(header))
                || SPOILT.matcher(header).lookingAt()
                || Nearest.misspelt(header, List.of(VALID)) != null;
        boolean grades = GRADING.contains(Spellings.folded(header))
                && rows.stream()
                        .map(row -> row.cell(column).text())
                        .allMatch(text -> text.isEmpty() || Spellings.truth(text) != null);
        if (!(selects || grades)
                || rows.stream().map(row -> row.cell(column).text()).distinct().count() < 2) {
            return null;
        }
        return "the column may say which runs count; add " + TableLegend.columnsLine(header, VALID) + ", with "
                + TableLegend.cellsLine(VALID, "x", "no") + " or the like if it marks the spoilt ones, or "
                + TableLegend.columnsLine(header, TableLegend.IGNORE);
    }
}
