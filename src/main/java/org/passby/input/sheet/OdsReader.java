package org.passby.input.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads the sheets of an OpenDocument spreadsheet (ODF 1.3), with what is marked, hidden and merged. */
final class OdsReader {
    static final String CONTENT = "content.xml";

    private static final String STYLES = "styles.xml";
    private static final int MOST_STYLES = 100_000;

    private final WorkbookArchive archive;
    private final SheetCollector collector;
    private final OdsStyles styles = new OdsStyles();
    private final OdsCells cells;
    private final List<String> columnStyles = new ArrayList<>();
    private LocalDate dayZero = SavedValues.DAY_ZERO;
    private long columns;
    private long rows;
    private boolean room;
    private boolean enough;

    OdsReader(WorkbookArchive archive, SheetCollector collector) {
        this.archive = archive;
        this.collector = collector;
        this.cells = new OdsCells(styles, collector);
    }

    List<CellGrid> sheets() throws IOException, XMLStreamException {
        List<CellGrid> sheets = new ArrayList<>();
        for (String part : archive.has(STYLES) ? List.of(STYLES, CONTENT) : List.of(CONTENT)) {
            try (XmlPart xml = archive.open(part)) {
                while (!enough && xml.next(0)) {
                    switch (xml.name()) {
                        case "style" -> styles.read(xml);
                        case "null-date" -> readDayZero(xml.attribute("date-value"));
                        // These hold tables that are no sheets.
                        case "dde-links", "tracked-changes", "master-styles" -> xml.skip();
                        case "table" -> readSheet(xml, sheets);
                        default -> {}
                    }
                    if (sheets.size() + styles.size() > MOST_STYLES) {
                        throw new XMLStreamException("no workbook has so many sheets and styles");
                    }
                }
            }
        }
        return sheets;
    }

    private void readDayZero(String date) throws XMLStreamException {
        try {
            dayZero = date.isEmpty()
                    ? dayZero
                    : LocalDate.parse(SavedValues.day(date).text());
        } catch (DateTimeParseException e) {
            throw new XMLStreamException("no such day", e);
        }
    }

    private void readSheet(XmlPart xml, List<CellGrid> sheets) throws XMLStreamException {
        String name = xml.attribute("name");
        boolean hidden = styles.look(OdsStyles.SHEET, xml.attribute("style-name"))
                .marks()
                .contains(CellMark.HIDDEN);
        collector.start(name, hidden);
        columnStyles.clear();
        columns = 0;
        rows = 0;
        room = true;
        for (int depth = xml.depth(); !enough && xml.next(depth); ) {
            // The cache of a linked file, and a scenario's other values, are kept as sheets that nobody sees.
            boolean isCache = xml.name().equals("table-source") && (hidden || name.contains("'#"));
            if (isCache || (xml.name().equals("scenario") && hidden)) {
                xml.leave(depth);
                return;
            }
            readPart(xml, false);
            // Passing over the rest of a register takes nearly as long as reading it.
            enough = !room && archive.isLarge() && !collector.takesLongSheets();
        }
        sheets.add(collector.finish(dayZero));
    }

    private void readPart(XmlPart xml, boolean folded) throws XMLStreamException {
        boolean hidden = folded || List.of("collapse", "filter").contains(xml.attribute("visibility"));
        switch (xml.name()) {
            case "table-column" -> readColumns(xml, hidden);
            case "table-row" -> readRows(xml, hidden);
            case "table-row-group", "table-column-group" -> {
                boolean closed = folded || !xml.flag("display", true);
                for (int depth = xml.depth(); xml.next(depth); ) {
                    readPart(xml, closed);
                }
            }
            case "conditional-format" -> OdsConditions.read(xml, styles, collector.formats());
            case "shapes" -> xml.skip();
            default -> {}
        }
    }

    private static int numberOf(long row) {
        return (int) Math.min(row, Integer.MAX_VALUE - 1);
    }

    private void readColumns(XmlPart xml, boolean hidden) {
        int times = Math.max(1, xml.number("number-columns-repeated", 1));
        if (hidden) {
            collector.hideColumns(columns + 1, columns + times);
        }
        columns += times;
        int more = (int) Math.min(columns, SheetCapacity.COLUMNS) - columnStyles.size();
        collector.visit(more / Long.SIZE);
        columnStyles.addAll(Collections.nCopies(more, xml.attribute("default-cell-style-name")));
    }

    private void readRows(XmlPart xml, boolean hidden) throws XMLStreamException {
        if (!room) {
            xml.skip();
            return;
        }
        int times = Math.max(1, xml.number("number-rows-repeated", 1));
        List<SheetCell> row = row(xml, numberOf(rows + 1), numberOf(rows + times));
        // An empty row stands for the million that are left of a sheet.
        for (int i = 1; i <= times && room && !row.isEmpty(); i++) {
            room = collector.add(numberOf(rows + i), row, hidden);
        }
        rows += times;
    }

    private List<SheetCell> row(XmlPart xml, int number, int last) throws XMLStreamException {
        String ofRow = xml.attribute("default-cell-style-name");
        List<SheetCell> row = new ArrayList<>();
        long column = 0;
        for (int depth = xml.depth(); xml.next(depth); ) {
            if (!xml.name().endsWith("table-cell")) {
                xml.skip();
                continue;
            }
            int times = Math.max(1, xml.number("number-columns-repeated", 1));
            int down = xml.number("number-rows-spanned", 1) - 1;
            int across = xml.number("number-columns-spanned", 1) - 1;
            if (down + across > 0) {
                collector.merge(new CellRange(
                        number, numberOf(column), numberOf((long) number + down), numberOf(column + across)));
            }
            String own = xml.attribute("style-name").isEmpty() ? ofRow : xml.attribute("style-name");
            boolean covered = xml.name().startsWith("covered");
            SheetCell cell = cells.cell(xml, number, numberOf(column));
            for (int i = 0; i < times && !covered && !cell.isBlank(); i++) {
                int place = numberOf(column + i);
                String style = (own.isEmpty() && place < columnStyles.size()) ? columnStyles.get(place) : own;
                collector.put(
                        row, place, cell.with(styles.look(OdsStyles.CELL, style).marks()));
                collector.formats().add(styles.conditions(style), new CellRange(number, place, last, place));
            }
            column += times;
        }
        return row;
    }
}
