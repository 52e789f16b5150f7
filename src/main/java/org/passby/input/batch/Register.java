package org.passby.input.batch;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.passby.input.DossierReader;
import org.passby.input.PendingDossier;
import org.passby.input.VehicleTable;
import org.passby.input.sheet.BookStream;
import org.passby.input.sheet.CellGrid;
import org.passby.model.BadInputException;

/** The entries of a table of vehicles, of which one part is held at a time. */
final class Register extends Lookahead implements AutoCloseable {
    private final BookStream book;
    private VehicleTable table;
    private Iterator<PendingDossier> entries;
    private boolean closed;

    Register(BookStream book, DossierReader reader) {
        this.book = book;
        this.table = VehicleTable.read(book.head(), reader);
        this.entries = table.entries().iterator();
    }

    @Override
    @Nullable
    PendingDossier find() {
        while (!entries.hasNext()) {
            try {
                CellGrid part = closed ? null : book.next(table.sheet());
                if (part == null) {
                    close();
                    return null;
                }
                table = table.following(part);
                entries = table.entries().iterator();
            } catch (BadInputException e) {
                close();
                return PendingDossier.refused(book.head().file(), 0, e);
            }
        }
        return entries.next();
    }

    @Override
    public void close() {
        closed = true;
        book.close();
    }
}
