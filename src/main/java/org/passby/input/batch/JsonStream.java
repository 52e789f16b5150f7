package org.passby.input.batch;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.passby.document.Documents;
import org.passby.document.Encodings;
import org.passby.document.JsonArray;
import org.passby.document.Limits;
import org.passby.document.Node;
import org.passby.document.Spellings;
import org.passby.input.DossierReader;
import org.passby.input.DossierTree;
import org.passby.input.PendingDossier;
import org.passby.input.sheet.FileKind;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * The dossiers of a stream: the entries of one JSON array, or its lines. A parser cannot find its feet after a broken
 * line, so each is cut out first, and parsed by whoever takes it.
 */
public final class JsonStream extends Lookahead {
    /** The bytes within which an array shows. */
    static final int START = 1024;

    private static final int MARK_LENGTH = 4;
    private static final int SAMPLE = 1024 * 1024;

    // Dozens of entries wait for a thread at any time, so a text this long is parsed at once and let go.
    private static final int LONGEST_KEPT = 256 * 1024;

    private final String file;
    private final InputStream in;
    private final @Nullable Path baseDir;
    private final DossierReader dossiers;
    private final char[] buffer = new char[32 * 1024];
    private @Nullable Reader reader;
    private @Nullable JsonArray array;
    private boolean wide;
    private int start;
    private int end;
    private int number;
    private boolean afterReturn;
    private boolean any;
    private boolean finished;

    /** The entries of a stream. Without a folder, no path in them is followed. */
    public JsonStream(String file, InputStream in, @Nullable Path baseDir, DossierReader dossiers) {
        this.file = file;
        this.in = in;
        this.baseDir = baseDir;
        this.dossiers = dossiers;
    }

    /** Whether a file starts as an array of JSON objects does, in whichever encoding. */
    static boolean startsArray(byte[] bytes) {
        StringBuilder signs = new StringBuilder();
        for (int i = 0; i < Math.min(bytes.length, START) && signs.length() < 3; i++) {
            if (bytes[i] > ' ') {
                signs.append((char) bytes[i]);
            }
        }
        return List.of("[{\"", "[{}", "[]").contains(signs.toString());
    }

    @Override
    @Nullable
    PendingDossier find() {
        try {
            if (reader == null && !finished) {
                open();
            }
            PendingDossier next = array == null ? nextLine() : nextInArray(array);
            if (next != null) {
                any = true;
                return next;
            }
        } catch (IOException e) {
            finished = true;
            any = true;
            return refused(number + 1, "cannot be read: " + e.getMessage());
        }
        if (any) {
            return null;
        }
        any = true;
        return refused(0, array == null ? "the file is empty" : "the array is empty");
    }

    private void open() throws IOException {
        byte[] first = new byte[START];
        // Waiting for more than a mark would keep a short first line from its answer.
        int length = in.readNBytes(first, 0, 2);
        length += in.readNBytes(first, length, mayStartArray(first) ? START - length : ready(length));
        InputStream rest = new FilterInputStream(in) {
            @Override
            public void close() {
                // The stream is its opener's to close.
            }
        };
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(first, 0, length), rest);
        if (startsArray(first) && !(FileKind.of(file) == FileKind.JSON_LINES && first[1] == ']')) {
            InputStream buffered = new BufferedInputStream(whole);
            buffered.mark(SAMPLE);
            Charset charset = Encodings.of(buffered.readNBytes(SAMPLE));
            buffered.reset();
            reader = new InputStreamReader(new UnicodeBOMInputStream(buffered, true), charset);
            array = new JsonArray(file, reader);
            return;
        }
        Charset charset = Encodings.wide(Arrays.copyOf(first, length));
        wide = charset != null;
        // Latin-1 keeps each byte as it is, so a line in a wrong encoding spoils no other.
        reader = new InputStreamReader(whole, charset == null ? StandardCharsets.ISO_8859_1 : charset);
    }

    private static boolean mayStartArray(byte[] first) {
        return first[0] == '[' && first[1] != ']' && (first[1] <= ' ' || first[1] == '{');
    }

    private int ready(int taken) {
        try {
            return Math.min(in.available(), START - taken);
        } catch (IOException e) {
            // A pipe that is opened as a file cannot tell.
            return MARK_LENGTH - taken;
        }
    }

    private @Nullable PendingDossier nextInArray(JsonArray entries) throws IOException {
        try {
            Node entry = finished ? null : entries.next();
            return entry == null
                    ? null
                    : new PendingDossier(file, entry.line(), () -> tree(entry), entries.lastLength() > LONGEST_KEPT);
        } catch (BadInputException e) {
            return PendingDossier.refused(file, e.faults().get(0).line(), e);
        }
    }

    private DossierTree tree(Node stated) {
        return dossiers.tree(stated, baseDir, dossiers.remarksOn(file));
    }

    private @Nullable PendingDossier nextLine() throws IOException {
        while (!finished) {
            String line = readLine();
            number++;
            if (!isBlank(line)) {
                return entry(line, number, !finished && !isNextAtHand());
            }
        }
        return null;
    }

    private static boolean isBlank(String line) {
        return line.length() <= Limits.BYTES
                && (Spellings.trim(line).isEmpty() || Documents.isFence(line) || line.equals("\u00EF\u00BB\u00BF"));
    }

    private PendingDossier entry(String text, int at, boolean awaited) {
        if (text.length() <= LONGEST_KEPT) {
            return new PendingDossier(file, at, () -> parse(text, at), awaited);
        }
        try {
            if (text.length() > Limits.BYTES) {
                throw refusal(at, "the line is " + Limits.TOO_LARGE);
            }
            DossierTree tree = parse(text, at);
            return new PendingDossier(file, at, () -> tree, true);
        } catch (BadInputException e) {
            return new PendingDossier(
                    file, at, PendingDossier.refused(file, at, e).tree(), awaited);
        }
    }

    private DossierTree parse(String written, int at) {
        String text;
        try {
            text = wide
                    ? Spellings.trim(written)
                    : Encodings.decode(file, written.getBytes(StandardCharsets.ISO_8859_1));
        } catch (BadInputException e) {
            throw refusal(at, e.faults().get(0).message());
        }
        return tree(Documents.readJson(file, text, at));
    }

    private PendingDossier refused(int at, String message) {
        return PendingDossier.refused(file, at, refusal(at, message));
    }

    private BadInputException refusal(int at, String message) {
        return new BadInputException(List.of(new Fault(file, at, "", message)));
    }

    /** The next line, of which no more is kept than shows it to be beyond the limit. */
    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (start < end || fill()) {
            if (afterReturn && buffer[start] == '\n') {
                start++;
            }
            afterReturn = false;
            int stop = lineEnd(start);
            if (line.length() <= Limits.BYTES) {
                line.append(new String(buffer, start, stop - start));
            }
            start = stop;
            if (stop < end) {
                afterReturn = buffer[start++] == '\r';
                return line.toString();
            }
        }
        finished = true;
        return line.toString();
    }

    private int lineEnd(int from) {
        int stop = from;
        while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
            stop++;
        }
        return stop;
    }

    /** Whether another line can be read without waiting for its sender. */
    private boolean isNextAtHand() throws IOException {
        while (true) {
            int first = start;
            while (first < end && buffer[first] <= ' ') {
                first++;
            }
            if (lineEnd(first) < end || end - start == buffer.length) {
                return true;
            }
            if (!Objects.requireNonNull(reader).ready() || !fill()) {
                return false;
            }
        }
    }

    /** Reads more, behind what is not yet taken. */
    private boolean fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int read = Objects.requireNonNull(reader).read(buffer, end, buffer.length - end);
        end += Math.max(read, 0);
        return read > 0;
    }
}
