package org.passby.input.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.passby.document.Limits;
import org.passby.document.Phrases;
import org.passby.model.BadInputException;

/** The parts of an XLSX or ODS file. They are unpacked as they are read, and never beyond the limit. */
final class WorkbookArchive {
    private static final String TOO_LARGE = "unpacks to more than the limit of 100 MB";

    /** A register may unpack to so many times its size. Spreadsheet programs pack a tenth as tightly as a bomb. */
    private static final int MOST_TIMES = 200;

    private static final int MOST_PARTS = 5_000;

    private final String file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final boolean mayBeRegister;
    private final long room;
    private final long declared;
    private long unpacked;

    private WorkbookArchive(String file, ZipFile zip, long size, boolean mayBeRegister) {
        this.mayBeRegister = mayBeRegister;
        this.room = Math.max(Limits.UNPACKED_BYTES, mayBeRegister ? MOST_TIMES * size : 0);
        this.file = file;
        this.zip = zip;
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        this.declared =
                (long) entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
        if (declared > room) {
            throw tooLarge();
        }
        if (entries.size() > MOST_PARTS) {
            throw new BadInputException(file, "has more than the limit of 5,000 parts");
        }
        entries.forEach(entry -> parts.put(plain(entry.getName()), entry));
    }

    /** The sheets of a workbook, whose parts tell its format. */
    static List<CellGrid> sheets(String file, byte[] bytes, SheetCapacity capacity) {
        return sheets(file, new SeekableInMemoryByteChannel(bytes), false, size -> new SheetCollector(file, capacity));
    }

    /** The same for what may be a register, with a collector for so many unpacked bytes. */
    static List<CellGrid> sheets(String file, SeekableByteChannel bytes, LongFunction<SheetCollector> collectors) {
        return sheets(file, bytes, true, collectors);
    }

    private static List<CellGrid> sheets(
            String file, SeekableByteChannel bytes, boolean mayBeRegister, LongFunction<SheetCollector> collectors) {
        try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(bytes).get()) {
            WorkbookArchive archive = new WorkbookArchive(file, zip, bytes.size(), mayBeRegister);
            SheetCollector collector = collectors.apply(archive.declared);
            return archive.has(OdsReader.CONTENT)
                    ? new OdsReader(archive, collector).sheets()
                    : new XlsxReader(archive, collector).sheets();
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            String format = FileKind.extension(file).equals("ods") ? "ODS" : "XLSX";
            throw new BadInputException(
                    file,
                    "not a readable " + format + " workbook: it is cut short, damaged, locked or of another format;"
                            + " if a spreadsheet program opens it, save it there as " + format
                            + ", without a password");
        }
    }

    private BadInputException tooLarge() {
        return new BadInputException(
                file, TOO_LARGE + (room > Limits.UNPACKED_BYTES ? ", and to more than 200 times its size" : ""));
    }

    /** Whether it may be, and is, larger than the workbook of a dossier's runs needs to be. */
    boolean isLarge() {
        return mayBeRegister && declared > Limits.BYTES;
    }

    private static String plain(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return parts.containsKey(plain(name));
    }

    /** A part of which little is kept in memory. */
    XmlPart open(String name) throws IOException, XMLStreamException {
        ZipArchiveEntry part = parts.get(plain(name));
        if (part == null) {
            throw new IOException("no part " + name);
        }
        return new XmlPart(file, new Unpacking(part));
    }

    /** A part that is kept in memory. */
    XmlPart openSmall(String name) throws IOException, XMLStreamException {
        ZipArchiveEntry part = parts.get(plain(name));
        if (part != null && part.getSize() > Limits.BYTES) {
            throw new BadInputException(file, "its part " + Phrases.quote(name) + " is " + Limits.TOO_LARGE);
        }
        return open(name);
    }

    /** Holds a part to the size and the checksum that it declares. */
    private final class Unpacking extends FilterInputStream {
        private final ZipArchiveEntry part;
        private final CRC32 checksum = new CRC32();
        private long size;

        Unpacking(ZipArchiveEntry part) throws IOException {
            super(zip.getInputStream(part));
            this.part = part;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            if (read < 0) {
                if (checksum.getValue() != part.getCrc()) {
                    throw new IOException("wrong checksum");
                }
                return read;
            }
            checksum.update(buffer, offset, read);
            size += read;
            unpacked += read;
            if (size > part.getSize()) {
                throw new BadInputException(
                        file, "unpacks to more than it declares, and so may exceed the limit of 100 MB");
            }
            if (unpacked > room) {
                throw tooLarge();
            }
            return read;
        }
    }
}
