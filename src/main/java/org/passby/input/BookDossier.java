package org.passby.input;

import java.util.ArrayList;
import java.util.List;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Remarks;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Reads a workbook as a whole dossier: sheets of keys with their values, and a sheet for each list. */
final class BookDossier {
    private BookDossier() {}

    static boolean isIn(Book book) {
        return book.sheets().stream().anyMatch(sheet -> KeySheet.of(sheet) != null);
    }

    static Node.Mapping read(Book book, Remarks remarks) {
        if (!isIn(book)) {
            book.sheets().forEach(Sheet::requireWhole);
            throw new BadInputException(
                    book.file(),
                    "expected a sheet named dossier, or a table of vehicles with a category column; a table of runs goes beside its dossier, after --runs");
        }
        Node.Mapping dossier = Nodes.EMPTY;
        List<Sheet> others = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            KeySheet keys = KeySheet.of(sheet);
            if (keys == null) {
                others.add(sheet);
            } else {
                dossier = keys.addTo(dossier, remarks);
            }
        }
        // The dossier's reader reports the faults of the mapping.
        ColumnMap columns = ColumnMap.of(dossier, new Remarks(book.file()));
        String id = Nodes.text(dossier, "id");
        for (Table table : Placement.tables(new Book(book.file(), others), columns)) {
            dossier = Placement.add(dossier, table, table.linesOf(id, remarks), remarks);
            others.remove(table.sheet());
        }
        others.forEach(sheet -> remarks.warn(new Fault(
                sheet.label(), 0, "", "the sheet is not named after a section and holds no runs; it is ignored")));
        return dossier;
    }
}
