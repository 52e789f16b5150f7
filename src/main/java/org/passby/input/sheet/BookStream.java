package org.passby.input.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.passby.document.Limits;
import org.passby.model.BadInputException;

/** A text table or a workbook that may be too long to hold. Closing it removes its temporary files. */
public final class BookStream implements AutoCloseable {
    private static final long LARGEST_WORKBOOK = 100L * Limits.BYTES;

    private final Map<String, SheetStream> longSheets = new HashMap<>();
    private final List<RowSpool> spools = new ArrayList<>();
    private final SheetBook head;

    /** Reads the start of a file. The caller closes the input. */
    public BookStream(String file, InputStream in) throws IOException {
        this(file, in, true);
    }

    private BookStream(String file, InputStream in, boolean whole) throws IOException {
        byte[] start = in.readNBytes(Limits.BYTES + 1);
        try {
            if (!SheetBook.isWorkbook(file, start)) {
                head = SheetBook.ofFilled(file, List.of(add(new SheetStream(file, new CsvSource(file, start, in)))));
            } else if (FileKind.isZip(start)) {
                head = SheetBook.ofFilled(file, workbook(file, seekable(file, start, in), whole));
            } else {
                head = SheetBook.read(file, start, SheetCapacity.HEAD);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Enough of a file to find its headers. */
    public static SheetBook headOf(String file, InputStream in) throws IOException {
        try (BookStream book = new BookStream(file, in, false)) {
            return book.head;
        }
    }

    /** The first part of each sheet. */
    public SheetBook head() {
        return head;
    }

    /** The next part of the sheet of a name; {@code null} at its end. */
    public @Nullable CellGrid next(String sheet) {
        SheetStream rest = longSheets.get(sheet);
        return rest == null ? null : rest.next();
    }

    @Override
    public void close() {
        try {
            for (RowSpool spool : spools) {
                spool.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CellGrid add(SheetStream sheet) {
        if (longSheets.putIfAbsent(sheet.head().name(), sheet) != null) {
            throw new BadInputException(sheet.head().label(), "two sheets have this name; rename one");
        }
        return sheet.head();
    }

    private List<CellGrid> workbook(String file, SeekableByteChannel bytes, boolean whole) {
        SheetCollector.LongSheets keeper = new SheetCollector.LongSheets() {
            @Override
            public RowSpool newSpool() throws IOException {
                spools.add(new RowSpool());
                return spools.get(spools.size() - 1);
            }

            @Override
            public CellGrid add(SheetStream sheet) {
                return BookStream.this.add(sheet);
            }
        };
        return WorkbookArchive.sheets(
                file,
                bytes,
                size -> whole
                        ? new SheetCollector(file, SheetCapacity.FLEET, size, keeper)
                        : new SheetCollector(file, SheetCapacity.HEAD));
    }

    // An archive's list of parts stands at its end.
    private static SeekableByteChannel seekable(String file, byte[] start, InputStream rest) throws IOException {
        if (start.length <= Limits.BYTES) {
            return new SeekableInMemoryByteChannel(start);
        }
        FileChannel copy = RowSpool.temporaryFile();
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(start), rest);
        if (copy.transferFrom(Channels.newChannel(all), 0, LARGEST_WORKBOOK + 1) > LARGEST_WORKBOOK) {
            copy.close();
            throw new BadInputException(file, "larger than the limit of 1,000 MB for a workbook; save it as CSV");
        }
        return copy;
    }
}
