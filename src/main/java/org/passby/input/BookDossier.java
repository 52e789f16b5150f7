package org.passby.input;

import java.util.ArrayList;
import java.util.List;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.ReadingNotes;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetBook;
import org.passby.input.table.ChosenSheets;
import org.passby.input.table.RowPlacement;
import org.passby.input.table.TableKeys;
import org.passby.input.table.TableLegend;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Reads a workbook as a whole dossier: sheets of keys with their values, and a sheet for each list. */
public final class BookDossier {
    private BookDossier() {}

    public static boolean isIn(SheetBook book, TableKeys keys) {
        return book.sheets().stream().anyMatch(sheet -> KeySheet.of(sheet, keys) != null);
    }

    static Node.Mapping read(SheetBook book, TableLegend legend, ReadingNotes remarks) {
        if (!isIn(book, legend.keys())) {
            book.sheets().forEach(CellGrid::requireWhole);
            throw new BadInputException(
                    book.file(),
                    "expected a sheet named dossier, or a table of vehicles with a category column or a --base that maps its columns; a table of runs goes beside its dossier, after --runs");
        }
        List<KeySheet> keySheets = new ArrayList<>();
        List<CellGrid> others = new ArrayList<>();
        for (CellGrid sheet : book.sheets()) {
            KeySheet keys = KeySheet.of(sheet, legend.keys());
            if (keys == null) {
                others.add(sheet);
            } else {
                keySheets.add(keys);
            }
        }
        // The book's own columns and cells hold for its keys too. The dossier's reader reports the faults of that
        // mapping.
        ReadingNotes unheeded = new ReadingNotes(book.file());
        TableLegend columns = legend.under(stated(keySheets, legend, unheeded), unheeded);
        Node.Mapping dossier = stated(keySheets, columns, remarks);
        ChosenSheets sheets = ChosenSheets.of(new SheetBook(book.file(), others), columns);
        for (CellGrid sheet : others) {
            if (!columns.ignores(sheet.name())
                    && sheets.tables().stream().noneMatch(table -> table.label().equals(sheet.label()))) {
                remarks.warn(new Fault(
                        sheet.label(),
                        0,
                        "",
                        "the sheet is not named after a section and holds no runs; it is ignored"));
            }
        }
        return RowPlacement.add(dossier, sheets.rowsOf(Nodes.text(dossier, "id"), remarks), remarks);
    }

    private static Node.Mapping stated(List<KeySheet> sheets, TableLegend legend, ReadingNotes remarks) {
        Node.Mapping dossier = Nodes.EMPTY;
        for (KeySheet sheet : sheets) {
            dossier = sheet.addTo(dossier, legend, remarks);
        }
        return dossier;
    }
}
