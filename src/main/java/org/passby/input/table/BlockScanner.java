package org.passby.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.Node;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.model.Fault;

/** Goes down a sheet, and tells its rows of data from the headers, captions, means and notes between them. */
final class BlockScanner {
    private static final Pattern COMMENT = Pattern.compile("(?s)#(?!\\d|[A-Z/0]+[!?]|N/A).*");
    private static final Pattern PAGE = Pattern.compile("(?iu)(page|seite|стр\\.?) ?\\d+( ?(of|von|из|/) ?\\d+)?");
    private static final Pattern PAGE_START = Pattern.compile("(?iu)page|seite|стр");
    private static final Pattern FOREIGN_SPEED =
            Pattern.compile("(?i)\\bmph\\b|miles per hour|(?<!wind )speeds?(?: are)?(?: in)?\\W{1,3}m/s|\\bmi/h");
    private static final Pattern FOREIGN_LEVEL =
            Pattern.compile("(?i)\\bdb ?[(\\[]?(?:[bcz]|lin)\\b[)\\]]?|\\b[bcz][- ]weight\\w*");
    /** The line with which an instrument ends the settings that it writes above a table. */
    private static final Pattern END_OF_PREAMBLE =
            Pattern.compile("(?i)\\W*+(?:end[ _]?(?:of[ _])?header|begin[ _]data)\\W*+|\\[data]");

    private static final int MOST_NOTES = 20;
    private static final int MOST_HEADERS = 1_000;

    private final HeadedTable table;
    private final List<SheetRow> lines;
    private final HeaderNames names;
    private final ReadingNotes remarks;
    private final Captions reader;
    private final boolean ofRuns;
    private final List<DataRow> rows = new ArrayList<>();
    private TableHeader header;
    private Map<String, Node.Entry> captions = Map.of();
    private int headersTried;

    BlockScanner(HeadedTable table, HeaderNames names, ReadingNotes remarks) {
        this.table = table;
        this.lines = table.sheet().lines();
        this.names = names;
        this.remarks = remarks;
        this.reader = new Captions(names, table.legend());
        this.ofRuns = !names.equals(table.legend().keys().ofDossier());
        this.header = table.header();
    }

    List<DataRow> rows() {
        caption(table.sheet().name(), 0, "", true);
        List<SheetRow> above = lines.subList(0, header.first());
        boolean preamble = !above.isEmpty()
                && END_OF_PREAMBLE.matcher(above.get(above.size() - 1).text()).matches();
        above.forEach(line -> title(line, preamble));
        if (table.sheet().turned()) {
            titlesAmongKeys();
        }
        // Going by a row's last cell first spares the others from being cut out.
        Set<SheetCell> lastOfTop = new HashSet<>();
        List<SheetRow> top = lines.subList(0, header.firstData());
        top.forEach(line -> lastOfTop.add(last(line)));
        int end = table.sheet().part().last() ? footer() : lines.size();
        for (int place = header.firstData(); place < end; place++) {
            SheetRow line = lines.get(place);
            TableHeader next = headerAt(place);
            if (next != null) {
                remarks.omit(table.about(line, "the header of another block"));
                header = next;
                place = next.firstData() - 1;
            } else if (place + 1 < end && isCaption(line)) {
                remarks.omit(table.about(
                        line,
                        "the caption " + Phrases.quote(line.text()) + " is no run, and holds for those beneath it"));
            } else if (lastOfTop.contains(last(line))
                    && top.stream().anyMatch(heading -> heading.cells().equals(line.cells()))) {
                remarks.omit(table.about(line, "the header or the title again"));
            } else if (!isNote(line)) {
                captions = captions.isEmpty() || line.hasNumber() ? captions : Map.of();
                rows.add(new DataRow(table, header, line, captions));
            }
        }
        for (SheetRow line : lines.subList(end, lines.size())) {
            if (!isNote(line)) {
                checkUnits(line);
                String doubt = ofRuns ? ValidMarks.doubtOfNote(header, line) : null;
                if (doubt != null) {
                    remarks.fault(table.about(line, doubt));
                }
                remarks.warn(table.about(line, Phrases.quote(line.text()) + " is taken for a note, and is not read"));
            }
        }
        return rows;
    }

    private static SheetCell last(SheetRow line) {
        return line.cell(line.cells().size() - 1);
    }

    private void title(SheetRow line, boolean inPreamble) {
        if (table.legend().ignores(line.text())) {
            remarks.omit(table.about(line, "ignored, as the dossier says"));
        } else if (!inPreamble && header.fits(line, 0)) {
            remarks.fault(table.about(
                    line,
                    "this looks like a row of data, but the header is in "
                            + (table.sheet().turned()
                                    ? "column "
                                            + SheetCell.letters(header.line().number() - 1)
                                    : "row " + table.headerRow())
                            + "; if it is none, delete it and save the table again, or add "
                            + TableLegend.columnsLine(line.text(), TableLegend.IGNORE)));
        } else if (!caption(line, line.start(), line.text(), true)) {
            checkUnits(line);
            if (header.firstData() < lines.size()) {
                remarks.omit(table.about(line, "the title " + Phrases.quote(line.text())));
            }
        }
    }

    // Where runs lie across the columns, a title stands in the column of keys.
    private void titlesAmongKeys() {
        for (TableColumn column : header.columns()) {
            if (column.field() == null && !column.header().isEmpty() && !column.ignored()) {
                boolean alone = lines.subList(header.firstData(), lines.size()).stream()
                        .allMatch(line -> line.cell(column.index()).isBlank());
                if (alone && !caption(header.line(), column.index(), column.header(), true)) {
                    checkUnits(header.line(), column.index(), column.header());
                }
            }
        }
    }

    /** Where the notes beneath the table start. One word straight beneath it may be a row that is cut short. */
    private int footer() {
        int end = lines.size();
        while (end > Math.max(header.firstData() + 1, lines.size() - MOST_NOTES) && isProse(lines.get(end - 1))) {
            end--;
        }
        if (end == lines.size()) {
            return end;
        }
        String first = lines.get(end).text();
        boolean apart = lines.get(end).number() > lines.get(end - 1).number() + 1;
        return (apart || first.contains(":") || first.split(" ", -1).length > (ofRuns ? 1 : 3)) ? end : end + 1;
    }

    private boolean isProse(SheetRow line) {
        long filled = line.cells().stream().filter(cell -> !cell.isBlank()).count();
        SheetCell first = line.cell(line.start());
        return !first.isNumeric()
                && (filled == 1 || (filled <= 3 && first.text().endsWith(":")));
    }

    /** The header that starts at a place, whose row of keys may be the next. */
    private @Nullable TableHeader headerAt(int place) {
        TableHeader best = null;
        for (int main = place; ofRuns && main < Math.min(place + 2, lines.size()); main++) {
            if (!header.couldTakeIn(lines.get(main)) || headersTried++ > MOST_HEADERS) {
                break;
            }
            if (TableHeader.ownScore(lines.get(main), names, table.legend()) > 0) {
                TableHeader found = TableHeader.at(lines, main, place, names, table.legend());
                boolean better = found.keyCount() > (best == null ? 1 : best.keyCount());
                best = (better && found.first() == place) ? found : best;
            }
        }
        return best;
    }

    // The one number that a caption may hold is its gear, in the cell behind the word.
    private boolean isCaption(SheetRow line) {
        for (int place = 0; ofRuns && place < line.cells().size(); place++) {
            if (line.cell(place).isNumeric() && line.cell(place - 1).isNumeric()) {
                return false;
            }
        }
        return ofRuns && caption(line, line.start(), line.text(), false);
    }

    private boolean caption(SheetRow line, int place, String text, boolean aboveHeader) {
        int row = table.sheet().row(line, place);
        return caption(text, row, SheetCell.letters(table.sheet().column(line, place)), aboveHeader);
    }

    /** Takes what a caption states. Above the header, it may be no more than a title, and yields to the columns. */
    private boolean caption(String text, int row, String letters, boolean aboveHeader) {
        Map<String, String> stated = ofRuns ? reader.read(text) : Map.of();
        Map<String, Node.Entry> all = new LinkedHashMap<>(captions);
        Node.Origin origin = new Node.Origin(table.label(), Phrases.quote(text), row == 0 ? "" : letters + row);
        stated.forEach((key, value) -> {
            if (!aboveHeader || !header.has(key)) {
                all.put(key, new Node.Entry(key, row, new Node.Scalar(row, value), origin));
            }
        });
        captions = stated.isEmpty() ? captions : all;
        return !stated.isEmpty();
    }

    /** Whether a line is known to be no row of data. If so, it is noted as left out. */
    private boolean isNote(SheetRow line) {
        SheetCell first = line.cell(0);
        DataRow row = new DataRow(table, header, line, captions);
        String summary = ofRuns ? SummaryRows.sign(row, reader) : SummaryRows.signAmongVehicles(row);
        if (first.kind() == SheetCell.Kind.TEXT
                && first.text().startsWith("#")
                && COMMENT.matcher(first.text()).matches()) {
            remarks.warn(table.about(line, "the row starts with #, and is skipped as a comment"));
        } else if (summary != null) {
            remarks.warn(table.about(line, summary + " sums up other rows, and is not read as one"));
        } else if (!header.fits(line, 0)
                && mayBeNote(line)
                && (table.legend().ignores(line.text())
                        || PAGE.matcher(line.text()).matches())) {
            remarks.omit(table.about(line, "the note " + Phrases.quote(line.text())));
        } else {
            return false;
        }
        return true;
    }

    // Wording each row of a register as a note would take longer than all else.
    private boolean mayBeNote(SheetRow line) {
        return ofRuns
                || table.legend().mayIgnore(line.cell(line.start()).text())
                || PAGE_START.matcher(line.cell(line.start()).text()).lookingAt();
    }

    private void checkUnits(SheetRow line) {
        checkUnits(line, line.start(), line.text());
    }

    /** Refuses a note that gives another unit to columns whose header names none. */
    private void checkUnits(SheetRow line, int place, String text) {
        for (TableColumn column : header.columns()) {
            KeyUnit unit = (column.field() == null || column.unitStated()) ? KeyUnit.NONE : KeyUnit.of(column.key());
            Matcher foreign = (unit == KeyUnit.KMH ? FOREIGN_SPEED : FOREIGN_LEVEL).matcher(text);
            if ((unit == KeyUnit.KMH || unit == KeyUnit.DB) && !text.contains(unit.symbol()) && foreign.find()) {
                remarks.fault(new Fault(
                        table.label(),
                        table.sheet().row(line, place),
                        "column " + SheetCell.letters(table.sheet().column(line, place)),
                        "the note says " + Phrases.quote(foreign.group()) + "; " + HeaderNames.wrongUnit(column.key())
                                + "; if it is not about " + column.key().name() + ", add "
                                + TableLegend.columnsLine(text, TableLegend.IGNORE)));
                return;
            }
        }
    }
}
