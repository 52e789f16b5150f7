package org.passby;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.passby.document.Documents;
import org.passby.whatif.source.SourceReader;
import org.passby.whatif.source.SourceText;

/**
 * The user's copy of a text, as PDF or plain text. A long PDF takes seconds to read, so keep a copy that is used more
 * than once. It is safe to share between threads.
 */
public final class SourceCopy {
    private final SourceReader reader;
    private final Map<Boolean, SourceText> texts = new ConcurrentHashMap<>();

    private SourceCopy(String name, byte[] content) {
        this.reader = new SourceReader(name, content);
    }

    /**
     * Reads a file.
     *
     * @throws org.passby.model.BadInputException if it is neither a PDF nor text, is a scan or is too large
     */
    public static SourceCopy read(Path file) {
        return of(file.toString(), Documents.bytes(file));
    }

    /** The same for a text that is in no file. The name is shown, and is used in messages. */
    public static SourceCopy of(String name, byte[] content) {
        return new SourceCopy(name, content);
    }

    SourceText text(boolean whole) {
        return texts.computeIfAbsent(whole, reader::text);
    }
}
