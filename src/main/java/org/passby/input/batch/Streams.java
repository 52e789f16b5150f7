package org.passby.input.batch;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.passby.document.Limits;
import org.passby.input.DossierReader;
import org.passby.input.PendingDossier;
import org.passby.input.VehicleTable;
import org.passby.input.sheet.BookStream;
import org.passby.input.sheet.FileKind;
import org.passby.model.BadInputException;

/** Finds out what a stream holds whose name need not tell. */
public final class Streams {
    private static final int GZIP_MARK = 0x1F;

    private Streams() {}

    /** The dossiers in JSON Lines, a JSON array or a table of vehicles, gzipped or not. No path is followed. */
    public static Iterator<PendingDossier> entries(String name, InputStream given, DossierReader reader) {
        try {
            InputStream in = unpacked(new FilterInputStream(given) {
                @Override
                public void close() {
                    // The stream is its opener's to close.
                }
            });
            // A sender of JSON may wait for the answer to its first line, so no more than its first sign is awaited.
            if (startsJson(in)) {
                return new JsonStream(name, in, null, reader);
            }
            in.mark(Limits.BYTES + 1);
            byte[] start = in.readNBytes(Limits.BYTES);
            in.reset();
            return (FileKind.isZip(start) || listsVehicles(name, start, reader))
                    ? register(name, in, reader)
                    : new JsonStream(name, in, null, reader);
        } catch (IOException e) {
            return refused(name, new BadInputException(name, "cannot be read: " + e.getMessage()));
        } catch (BadInputException e) {
            return refused(name, e);
        }
    }

    /** A stream's content, which gzip may have packed. It can be marked. */
    static InputStream unpacked(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(1);
        int first = in.read();
        in.reset();
        return first == GZIP_MARK
                ? new BufferedInputStream(GzipCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .get())
                : in;
    }

    static Register register(String name, InputStream in, DossierReader reader) throws IOException {
        BookStream book = new BookStream(name, in);
        try {
            if (!VehicleTable.isIn(book.head(), reader)) {
                throw new BadInputException(name, "expected a table of vehicles, with a column for the category");
            }
            return new Register(book, reader);
        } catch (BadInputException e) {
            book.close();
            throw e;
        }
    }

    static Iterator<PendingDossier> refused(String name, BadInputException refusal) {
        return List.of(PendingDossier.refused(name, 0, refusal)).iterator();
    }

    private static boolean listsVehicles(String name, byte[] start, DossierReader reader) throws IOException {
        try {
            return VehicleTable.isIn(BookStream.headOf(name, new ByteArrayInputStream(start)), reader);
        } catch (BadInputException e) {
            return false;
        }
    }

    // Spaces, and the bytes of a byte-order mark or of a wide encoding, tell nothing.
    private static boolean startsJson(InputStream in) throws IOException {
        in.mark(JsonStream.START);
        int sign = in.read();
        for (int taken = 1; taken < JsonStream.START && sign >= 0 && (sign <= ' ' || sign > '~'); taken++) {
            sign = in.read();
        }
        in.reset();
        return sign == '{' || sign == '[' || sign < 0;
    }
}
