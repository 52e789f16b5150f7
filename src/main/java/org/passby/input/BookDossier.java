package org.passby.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.document.BadValueException;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Remarks;
import org.passby.document.Shape;
import org.passby.document.Wording;
import org.passby.document.Words;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Reads a workbook as a whole dossier: sheets of keys with their values, and a sheet for each list. */
final class BookDossier {
    static final String SHEET = "dossier";

    private final Remarks remarks;
    private final Map<String, Integer> seen = new HashMap<>();
    private Node.Mapping dossier = Nodes.EMPTY;

    private BookDossier(Remarks remarks) {
        this.remarks = remarks;
    }

    static boolean isIn(Book book) {
        return book.sheets().stream().anyMatch(BookDossier::holdsKeys);
    }

    static Node.Mapping read(Book book, Remarks remarks) {
        if (!isIn(book)) {
            book.sheets().forEach(Sheet::requireWhole);
            throw new BadInputException(
                    book.file(),
                    "expected a sheet named dossier, or a table of vehicles with a category column; a table of runs goes beside its dossier, after --runs");
        }
        BookDossier reader = new BookDossier(remarks);
        List<Sheet> others = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            if (holdsKeys(sheet)) {
                reader.readKeys(sheet);
            } else {
                others.add(sheet);
            }
        }
        // The dossier's reader reports the faults of the mapping.
        ColumnMap columns = ColumnMap.of(reader.dossier, new Remarks(book.file()));
        String id = Nodes.text(reader.dossier, "id");
        Node.Mapping whole = reader.dossier;
        for (Table table : Placement.tables(new Book(book.file(), others), columns)) {
            whole = Placement.add(whole, table, table.linesOf(id, remarks), remarks);
            others.remove(table.sheet());
        }
        others.forEach(sheet -> remarks.warn(new Fault(
                sheet.label(), 0, "", "the sheet is not named after a section and holds no runs; it is ignored")));
        return whole;
    }

    private static boolean holdsKeys(Sheet sheet) {
        if (Words.folded(sheet.name()).equals(SHEET) || headerPlace(sheet) >= 0) {
            return true;
        }
        return !prefix(sheet).isEmpty() && RowList.named(sheet.name()) == null && !Fleet.isVehicles(sheet);
    }

    /** The section that a sheet is named after, with its dot; empty if there is none. */
    private static String prefix(Sheet sheet) {
        String name = Words.folded(sheet.name());
        for (Field section : Shape.of(Dossier.class).fields("")) {
            if (!section.type().isScalar() && Words.folded(section.name()).equals(name)) {
                return section.name() + ".";
            }
        }
        return "";
    }

    private static int headerPlace(Sheet sheet) {
        for (int place = 0; place < Math.min(sheet.lines().size(), Header.ROWS_SEARCHED); place++) {
            Line line = sheet.lines().get(place);
            if (line.cell(0).text().equalsIgnoreCase("key")
                    && line.cell(1).text().equalsIgnoreCase("value")) {
                return place;
            }
        }
        return -1;
    }

    private void readKeys(Sheet sheet) {
        sheet.requireWhole();
        String prefix = prefix(sheet);
        CellReader cells = new CellReader();
        Map<Line, Field> stated = new LinkedHashMap<>();
        for (Line line :
                sheet.lines().subList(headerPlace(sheet) + 1, sheet.lines().size())) {
            Field field = line.cell(1).isBlank() ? null : field(sheet, line, prefix);
            if (field != null) {
                cells.observe(line.cell(1), field);
                stated.put(line, field);
            }
        }
        stated.forEach((line, field) -> put(sheet, line, field, cells));
    }

    private @Nullable Field field(Sheet sheet, Line line, String prefix) {
        String key = line.cell(0).text();
        Vocabulary keys = Vocabulary.dossier();
        Vocabulary.Match match = keys.match(key.startsWith(prefix) ? key : prefix + key, ColumnMap.NONE);
        if (match != null
                && match.certainty() == Vocabulary.Certainty.NAMED
                && match.problem().isEmpty()) {
            return match.field();
        }
        String problem = match == null ? "" : match.problem();
        if (problem.isEmpty()) {
            String nearest = remarks.isFull()
                    ? null
                    : Wording.nearest(
                            prefix + key,
                            keys.fields().stream().map(Field::name).toList());
            problem = key.isEmpty()
                    ? "the value has no key"
                    : "unknown key" + (nearest == null ? "" : "; did you mean " + nearest + "?");
        }
        remarks.fault(new Fault(sheet.label(), line.number(), "column A " + Wording.quote(key), problem));
        return null;
    }

    private void put(Sheet sheet, Line line, Field field, CellReader cells) {
        Node.Origin origin = new Node.Origin(sheet.label(), "column B (" + Wording.excerpt(field.name()) + ")");
        Integer first = seen.putIfAbsent(field.name(), line.number());
        try {
            if (first != null) {
                throw new BadValueException("the key is repeated; it first stands in row " + first);
            }
            dossier = Nodes.replacing(
                    dossier, field.name(), line.number(), cells.read(line.cell(1), field, line.number()), origin);
        } catch (BadValueException e) {
            remarks.fault(new Fault(origin.file(), line.number(), origin.column(), String.valueOf(e.getMessage())));
        }
    }
}
