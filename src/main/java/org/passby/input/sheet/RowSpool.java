package org.passby.input.sheet;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds the rows of a long sheet in a temporary file. A workbook tells only behind a sheet's rows which of them are
 * merged, commented on or struck out by a condition, so none can be handed on before all are read.
 */
final class RowSpool implements AutoCloseable {
    private static final int BUFFER = 64 * 1024;
    private static final List<SheetCell.Kind> KINDS = List.of(SheetCell.Kind.values());
    private static final List<CellMark> MARKS = List.of(CellMark.values());

    /** Added to the number of a cell's kind if it has a unit, a mark or a formula. */
    private static final int ADORNED = 64;

    private final FileChannel file = temporaryFile();
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), BUFFER));
    private @Nullable DataInputStream in;
    private int left;

    RowSpool() throws IOException {}

    /** A file that is gone once it is closed. */
    static FileChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("passby-", ".part"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    void add(SheetRow row) throws IOException {
        out.writeInt(row.number());
        out.writeShort(row.width());
        out.writeShort(row.cells().size());
        for (SheetCell cell : row.cells()) {
            boolean adorned = !cell.unit().isEmpty()
                    || !cell.marks().isEmpty()
                    || !cell.sources().isEmpty();
            out.writeByte(KINDS.indexOf(cell.kind()) + (adorned ? ADORNED : 0));
            write(cell.text());
            if (adorned) {
                writeAdornment(cell);
            }
        }
        left++;
    }

    /** The next row, once all have been added; {@code null} at the end. */
    @Nullable
    SheetRow next() throws IOException {
        if (in == null) {
            out.flush();
            in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0)), BUFFER));
        }
        if (left == 0) {
            return null;
        }
        left--;
        int number = in.readInt();
        int width = in.readUnsignedShort();
        int count = in.readUnsignedShort();
        List<SheetCell> cells = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            cells.add(cell(in));
        }
        return new SheetRow(number, cells, width);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void writeAdornment(SheetCell cell) throws IOException {
        write(cell.unit());
        for (CellMark mark : MARKS) {
            out.writeBoolean(cell.marks().contains(mark));
        }
        out.writeInt(cell.sources().size());
        for (CellRange range : cell.sources()) {
            for (int edge : List.of(range.top(), range.left(), range.bottom(), range.right())) {
                out.writeInt(edge);
            }
        }
    }

    private static SheetCell cell(DataInputStream in) throws IOException {
        int kind = in.readByte();
        String text = read(in);
        if (kind < ADORNED) {
            return text.isEmpty() ? SheetCell.BLANK : new SheetCell(text, KINDS.get(kind));
        }
        String unit = read(in);
        Set<CellMark> marks = EnumSet.noneOf(CellMark.class);
        for (CellMark mark : MARKS) {
            if (in.readBoolean()) {
                marks.add(mark);
            }
        }
        List<CellRange> sources = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            sources.add(new CellRange(in.readInt(), in.readInt(), in.readInt(), in.readInt()));
        }
        return new SheetCell(text, KINDS.get(kind - ADORNED), unit, marks, sources, null);
    }

    private void write(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String read(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
