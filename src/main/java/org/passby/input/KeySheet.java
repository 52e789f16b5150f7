package org.passby.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.document.BadValueException;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.document.Nearest;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.input.table.CellReader;
import org.passby.input.table.HeaderNames;
import org.passby.input.table.KeyUnit;
import org.passby.input.table.TableKeys;
import org.passby.input.table.TableLegend;
import org.passby.model.Fault;

/**
 * A sheet with a key and its value on each row.
 *
 * @param prefix the section that the sheet is named after, with its dot; empty if there is none
 * @param firstData the place of the first line beneath the header, if there is one
 * @param unitColumn -1 if the sheet has no column of units
 */
record KeySheet(CellGrid sheet, String prefix, int firstData, int keyColumn, int valueColumn, int unitColumn) {
    static final String MAIN = "dossier";

    /** The sheet as a sheet of keys, if its header or its name says that it is one. */
    static @Nullable KeySheet of(CellGrid sheet, TableKeys keys) {
        String prefix = prefix(sheet, keys);
        for (int place = 0; place < Math.min(sheet.lines().size(), Limits.ROWS_ABOVE_HEADER); place++) {
            List<String> names = sheet.lines().get(place).cells().stream()
                    .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                    .toList();
            if (names.contains("key") && names.contains("value")) {
                return new KeySheet(
                        sheet, prefix, place + 1, names.indexOf("key"), names.indexOf("value"), names.indexOf("unit"));
            }
        }
        boolean isSection = !prefix.isEmpty()
                && keys.list(sheet.name()) == null
                && !VehicleTable.hasCategories(sheet, TableLegend.none(keys));
        return isSection || Spellings.folded(sheet.name()).equals(MAIN)
                ? new KeySheet(sheet, prefix, 0, 0, 1, -1)
                : null;
    }

    private static String prefix(CellGrid sheet, TableKeys keys) {
        String name = Spellings.folded(sheet.name());
        for (Field section : keys.topLevel()) {
            if (!section.type().isScalar() && Spellings.folded(section.name()).equals(name)) {
                return section.name() + ".";
            }
        }
        return "";
    }

    /** The dossier with this sheet's values. */
    Node.Mapping addTo(Node.Mapping dossier, TableLegend legend, ReadingNotes remarks) {
        sheet.requireWhole();
        CellReader cells = new CellReader(sheet, legend);
        Map<SheetRow, Field> stated = new LinkedHashMap<>();
        Map<SheetRow, Field> known = new LinkedHashMap<>();
        KeyRows rows = new KeyRows(this, legend, remarks);
        ReadingNotes unheeded = new ReadingNotes(sheet.label());
        for (SheetRow line : sheet.lines().subList(firstData, sheet.lines().size())) {
            boolean isRead = !line.cell(valueColumn).isBlank() && rows.counts(line);
            // The key of a row that is not read may be anything.
            Field field = (isRead || line.cells().size() > valueColumn + 1)
                    ? field(line, legend.keys(), isRead ? remarks : unheeded)
                    : null;
            if (field != null) {
                known.put(line, field);
            }
            if (field != null && isRead) {
                cells.observe(line.cell(valueColumn), field);
                stated.put(line, field);
            }
        }
        rows.refuseOtherValues(known);
        Node.Mapping whole = dossier;
        for (Map.Entry<SheetRow, Field> row : stated.entrySet()) {
            whole = put(whole, row.getKey(), row.getValue(), cells, remarks);
        }
        return whole;
    }

    private @Nullable Field field(SheetRow line, TableKeys known, ReadingNotes remarks) {
        String key = line.cell(keyColumn).text();
        String path = key.startsWith(prefix) ? key : prefix + key;
        HeaderNames keys = known.ofDossier();
        HeaderNames.Match match = keys.match(path, TableLegend.none(known));
        Field field = match == null || match.certainty() != HeaderNames.Certainty.NAMED ? null : match.field();
        String problem;
        if (match == null || field == null) {
            String nearest = remarks.isFull()
                    ? null
                    : Nearest.to(path, keys.fields().stream().map(Field::name).toList());
            problem = key.isEmpty()
                    ? "the value has no key"
                    : "unknown key" + (nearest == null ? "" : "; did you mean " + nearest + "?");
        } else {
            String unit =
                    line.cell(unitColumn < 0 ? valueColumn + 1 : unitColumn).text();
            boolean unitFits = (unitColumn < 0 && !KeyUnit.isUnit(unit))
                    || KeyUnit.of(field).admits(unit);
            problem = unitFits ? match.problem() : HeaderNames.wrongUnit(field);
        }
        if (problem.isEmpty()) {
            return field;
        }
        remarks.fault(new Fault(
                sheet.label(),
                line.number(),
                "column " + SheetCell.letters(keyColumn) + " " + Phrases.quote(key),
                problem));
        return null;
    }

    private Node.Mapping put(Node.Mapping dossier, SheetRow line, Field field, CellReader cells, ReadingNotes remarks) {
        String column = "column " + SheetCell.letters(valueColumn) + " (" + Phrases.excerpt(field.name()) + ")";
        try {
            Node first = Nodes.at(dossier, field.name());
            if (first != null) {
                throw new BadValueException("the key is repeated; it first stands in row " + first.line());
            }
            Node value = cells.read(line.cell(valueColumn), field, line.number());
            return Nodes.replacing(
                    dossier,
                    field.name(),
                    line.number(),
                    value,
                    new Node.Origin(sheet.label(), column, SheetCell.letters(valueColumn) + line.number()));
        } catch (BadValueException e) {
            remarks.fault(new Fault(sheet.label(), line.number(), column, String.valueOf(e.getMessage())));
            return dossier;
        }
    }
}
