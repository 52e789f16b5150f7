package org.passby.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.passby.document.Limits;
import org.passby.document.Wording;
import org.passby.model.BadInputException;

/** Unpacks a workbook without keeping it, to refuse what would fill the memory of the reader that follows. */
final class ZipGuard {
    private static final String TOO_LARGE = "unpacks to more than the limit of 100 MB";
    private static final int LONGEST_VALUE = 100_000;
    private static final int LONGEST_ROW = 4 * 1024 * 1024;
    private static final int MOST_PARTS = 5_000;
    private static final int END_OF_ROW = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
    private static final int START_OF_ROW = 'r' << 24 | 'o' << 16 | 'w' << 8 | ' ';

    private final String file;
    private final byte[] buffer = new byte[64 * 1024];
    private int lastFour;
    private int sinceTag;
    private int sinceRow;

    private ZipGuard(String file) {
        this.file = file;
    }

    static void check(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > Limits.UNPACKED_BYTES) {
                throw new BadInputException(file, TOO_LARGE);
            }
            if (parts.size() > MOST_PARTS) {
                throw new BadInputException(file, "has more than the limit of 5,000 parts");
            }
            ZipGuard guard = new ZipGuard(file);
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    guard.unpack(part, in);
                }
            }
        }
    }

    private void unpack(ZipArchiveEntry part, InputStream in) throws IOException {
        String name = part.getName().toLowerCase(Locale.ROOT);
        boolean isSheet = name.contains("worksheets/") && name.endsWith(".xml");
        boolean isHeldWhole = !isSheet && name.matches(".*(strings|styles|workbook|types|rels).*");
        if (isHeldWhole && part.getSize() > Limits.BYTES) {
            throw new BadInputException(file, "its part " + Wording.quote(part.getName()) + " is " + Limits.TOO_LARGE);
        }
        CRC32 checksum = new CRC32();
        long size = 0;
        sinceRow = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            if (size > part.getSize()) {
                throw new BadInputException(
                        file, "unpacks to more than it declares, and so may exceed the limit of 100 MB");
            }
            checksum.update(buffer, 0, read);
            if (isSheet) {
                scan(read);
            }
        }
        if (checksum.getValue() != part.getCrc()) {
            throw new IOException("wrong checksum");
        }
    }

    // The reader holds one row at a time, and takes minutes over a number with a million digits.
    private void scan(int length) {
        for (int i = 0; i < length; i++) {
            lastFour = lastFour << 8 | (buffer[i] & 0xFF);
            sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
            sinceRow = lastFour == END_OF_ROW || lastFour == START_OF_ROW ? 0 : sinceRow + 1;
            if (sinceTag > LONGEST_VALUE) {
                throw new BadInputException(file, "a cell is longer than the limit of 100,000 characters");
            }
        }
        if (sinceRow > LONGEST_ROW) {
            throw new BadInputException(file, "a row is larger than the limit of 4 MB");
        }
    }
}
