package org.passby.input.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.document.Encodings;
import org.passby.document.Limits;

/** The rows of a text table of any length. */
final class CsvSource implements RowSource {
    private static final int MOST_EMPTY_LINES = 1_100_000;

    /** Room for the separator's sample in any encoding. */
    private static final int SAMPLE_BYTES = 4 * CsvReader.SAMPLE + 4;

    private final String file;
    private final CsvRows rows;

    /** Takes a file's first bytes, which tell its encoding, and the rest of it. */
    CsvSource(String file, byte[] start, InputStream rest) throws IOException {
        Charset charset = Encodings.of(start);
        String sample = new String(start, 0, Math.min(start.length, SAMPLE_BYTES), charset);
        // What is no text further down costs only its row.
        Encodings.requireText(file, sample.lines().findFirst().orElse(""));
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        if (charset.equals(StandardCharsets.UTF_8)) {
            // No text holds this, so a row that is further down and in another encoding is refused.
            decoder.replaceWith("\0");
        }
        Reader text = new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(start), rest), decoder);
        if (sample.startsWith("\uFEFF")) {
            sample = sample.substring(1);
            text.read();
        }
        this.file = file;
        this.rows = CsvReader.rows(sample, text, Limits.LETTERS_IN_A_ROW);
    }

    @Override
    public @Nullable SheetRow next() throws IOException, BrokenRow {
        for (int empty = 0; empty < MOST_EMPTY_LINES; empty++) {
            SheetRow row = rows.next();
            if (row == null || !row.isDecoration()) {
                return row;
            }
        }
        throw new IOException("more than the limit of 1,100,000 empty lines follow each other");
    }

    @Override
    public int line() {
        return rows.line();
    }

    @Override
    public CellGrid grid(List<SheetRow> lines, CellGrid.Part part) {
        CellGrid.Hidden nothing = new CellGrid.Hidden(false, new BitSet(), new BitSet());
        return new CellGrid(file, "", lines, null, nothing, Map.of(), false, null, part);
    }
}
