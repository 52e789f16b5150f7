package org.passby.input.sheet;

import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the sheets of an XLSX workbook (ECMA-376), with what is marked, hidden and merged. No cell is worked out, and no
 * link followed. It reads the XML itself, as neither POI nor fastexcel takes the strict form.
 */
final class XlsxReader {
    /** A row so low, in points, or a column so narrow, in letters, shows nothing. */
    private static final double UNSEEN = 0.5;

    private final WorkbookArchive archive;
    private final SheetCollector collector;
    private final XlsxStyles styles = new XlsxStyles();
    private LocalDate dayZero = SavedValues.DAY_ZERO;
    private boolean uncalculated;

    private record Relation(String type, String part) {}

    private record Listed(String name, String relation, boolean hidden) {}

    private interface PartReader {
        void read(XmlPart xml) throws XMLStreamException;
    }

    XlsxReader(WorkbookArchive archive, SheetCollector collector) {
        this.archive = archive;
        this.collector = collector;
    }

    List<CellGrid> sheets() throws IOException, XMLStreamException {
        String workbook = partOfType("officeDocument", relations(""), "xl/workbook.xml");
        Map<String, Relation> relations = relations(workbook);
        String stylesPart = partOfType("styles", relations, "xl/styles.xml");
        read(partOfType("theme", relations, "xl/theme/theme1.xml"), styles::readColours);
        read(stylesPart, styles::readColours);
        read(stylesPart, styles::read);
        List<Listed> listed = readWorkbook(workbook);
        XlsxCells cells = new XlsxCells(styles, collector, dayZero, uncalculated);
        String texts = partOfType("sharedStrings", relations, "xl/sharedStrings.xml");
        if (archive.has(texts)) {
            try (XmlPart xml = archive.isLarge() ? archive.open(texts) : archive.openSmall(texts)) {
                cells.readSharedTexts(xml);
            }
        }
        List<CellGrid> sheets = new ArrayList<>();
        for (Listed sheet : listed) {
            Relation relation = relations.get(sheet.relation());
            if (relation == null) {
                throw new IOException("a sheet has no part");
            }
            collector.start(sheet.name(), sheet.hidden());
            try (XmlPart xml = archive.open(relation.part())) {
                readSheet(xml, cells);
            }
            // A thread of comments is also saved as a plain one, behind a notice for older programs.
            Map<String, Relation> ofSheet = relations(relation.part());
            for (String type : List.of("comments", "threadedComment")) {
                read(partOfType(type, ofSheet, ""), xml -> readComments(xml, cells));
            }
            sheets.add(collector.finish(dayZero));
        }
        return sheets;
    }

    private Map<String, Relation> relations(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new HashMap<>();
        if (archive.has(list)) {
            try (XmlPart xml = archive.openSmall(list)) {
                while (xml.next(0)) {
                    String target = xml.attribute("Target").replace('\\', '/').replace(" ", "%20");
                    boolean isLink = xml.attribute("TargetMode").equals("External")
                            || xml.attribute("Type").endsWith("/hyperlink");
                    if (!target.isEmpty() && !isLink) {
                        String path = String.valueOf(
                                URI.create("/" + folder).resolve(target).getPath());
                        relations.put(
                                xml.attribute("Id"), new Relation(xml.attribute("Type"), path.replaceFirst("^/", "")));
                    }
                }
            }
        }
        return relations;
    }

    private static String partOfType(String type, Map<String, Relation> relations, String usual) {
        return relations.values().stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::part)
                .findFirst()
                .orElse(usual);
    }

    private List<Listed> readWorkbook(String part) throws IOException, XMLStreamException {
        List<Listed> sheets = new ArrayList<>();
        try (XmlPart xml = archive.openSmall(part)) {
            while (xml.next(0)) {
                if (xml.name().equals("sheet")) {
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    sheets.add(new Listed(XlsxCells.unescaped(xml.attribute("name")), xml.attribute("id"), hidden));
                } else if (xml.name().equals("workbookPr") && xml.flag("date1904", false)) {
                    dayZero = LocalDate.of(1904, 1, 1);
                } else if (xml.name().equals("calcPr")) {
                    uncalculated = xml.flag("fullCalcOnLoad", false);
                }
            }
        }
        return sheets;
    }

    private void read(String part, PartReader reader) throws IOException, XMLStreamException {
        if (archive.has(part)) {
            try (XmlPart xml = archive.openSmall(part)) {
                reader.read(xml);
            }
        }
    }

    private void readSheet(XmlPart xml, XlsxCells cells) throws XMLStreamException {
        cells.startSheet();
        int number = 0;
        boolean room = true;
        while (room && xml.next(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                number = Math.max(number + 1, xml.number("r", 0));
                boolean hidden = isHidden(xml, "ht");
                room = collector.add(number, cells.row(xml, number), hidden);
            } else if (xml.name().equals("col") && isHidden(xml, "width")) {
                collector.hideColumns(xml.number("min", 0), xml.number("max", 0));
            } else if (xml.name().equals("mergeCell")) {
                Optional.ofNullable(CellRange.of(xml.attribute("ref"))).ifPresent(collector::merge);
            } else if (xml.name().equals("conditionalFormatting")) {
                XlsxConditions.read(xml, styles, collector.formats());
            }
        }
    }

    private static boolean isHidden(XmlPart xml, String size) {
        return xml.flag("hidden", false) || xml.decimal(size, UNSEEN) < UNSEEN;
    }

    private void readComments(XmlPart xml, XlsxCells cells) throws XMLStreamException {
        CellRange cell = null;
        StringBuilder thread = new StringBuilder();
        while (xml.next(0)) {
            if (xml.name().equals("comment") || xml.name().equals("threadedComment")) {
                CellRange next = CellRange.of(xml.attribute("ref"));
                thread.setLength((next != null && next.equals(cell)) ? thread.length() : 0);
                cell = next;
            } else if (xml.name().equals("text") && cell != null) {
                xml.append(
                        thread,
                        " "
                                + (xml.depth() == 3
                                        ? xml.text()
                                        : cells.richText(xml).text()));
                collector.comment(cell.top(), cell.left(), thread.toString());
            }
        }
    }
}
