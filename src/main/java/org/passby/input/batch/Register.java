package org.passby.input.batch;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.passby.input.DossierReader;
import org.passby.input.PendingDossier;
import org.passby.input.VehicleTable;
import org.passby.input.sheet.BookStream;
import org.passby.input.sheet.CellGrid;

/** The entries of a table of vehicles, of which one part is held at a time. */
final class Register extends Lookahead {
    private final BookStream book;
    private VehicleTable table;
    private Iterator<PendingDossier> entries;

    Register(BookStream book, DossierReader reader) {
        this.book = book;
        this.table = VehicleTable.read(book.head(), reader);
        this.entries = table.entries().iterator();
    }

    @Override
    @Nullable
    PendingDossier find() {
        while (!entries.hasNext()) {
            CellGrid part = book.next(table.sheet());
            if (part == null) {
                return null;
            }
            table = table.following(part);
            entries = table.entries().iterator();
        }
        return entries.next();
    }
}
