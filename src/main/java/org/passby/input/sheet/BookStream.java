package org.passby.input.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.document.Limits;

/** A text table or a workbook that may be too long to hold. */
public final class BookStream {
    private final SheetBook head;
    private final @Nullable SheetStream rest;

    private BookStream(SheetBook head, @Nullable SheetStream rest) {
        this.head = head;
        this.rest = rest;
    }

    /** Reads the start of a file. The caller closes the input. */
    public static BookStream open(String file, InputStream in) throws IOException {
        byte[] start = in.readNBytes(Limits.BYTES + 1);
        if (SheetBook.isWorkbook(file, start)) {
            return new BookStream(SheetBook.read(file, start, SheetCapacity.FLEET), null);
        }
        SheetStream sheet = new SheetStream(file, new CsvSource(file, start, in));
        return new BookStream(new SheetBook(file, List.of(sheet.head())), sheet);
    }

    /** Enough of a file to find its headers. */
    public static SheetBook headOf(String file, InputStream in) throws IOException {
        return open(file, in).head();
    }

    /** The first part of each sheet. */
    public SheetBook head() {
        return head;
    }

    /** The next part of the sheet of a name; {@code null} at its end. */
    public @Nullable CellGrid next(String sheet) {
        return rest == null ? null : rest.next();
    }
}
