package org.passby.web;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.passby.Checker;
import org.passby.Rulebook;
import org.passby.SourceCopy;
import org.passby.model.LawBook;

/** The user's copies of texts: those that the server was given, and the last few that were sent. Each is read once. */
final class Sources {
    /** The field of a form that holds a copy. */
    static final String FIELD = "source";

    private static final int MOST_KEPT = 4;

    private final Map<String, SourceCopy> given = new HashMap<>();
    private final Map<Sent, SourceCopy> sent = new LinkedHashMap<>();

    private record Sent(String name, ByteBuffer content) {}

    /** Reads the files for some editions. A wrong one is refused now, and not when somebody opens the book. */
    Sources(Map<String, Path> files, Supplier<Checker> checker) {
        files.forEach((edition, file) -> {
            Rulebook rulebook = Rulebook.of(checker.get());
            LawBook book = rulebook.book(edition, null);
            rulebook.beside(book, given.computeIfAbsent(edition, id -> SourceCopy.read(file)));
        });
    }

    /** The copy that came with a request, or else the one that was given for an edition. */
    Optional<SourceCopy> of(Call call, String edition) {
        Upload file = call.file(FIELD);
        return Optional.ofNullable(file == null ? given.get(edition) : read(file));
    }

    // A second request for the same copy waits for the first one's reading.
    private synchronized SourceCopy read(Upload file) {
        Sent key = new Sent(file.name(), ByteBuffer.wrap(file.bytes()));
        SourceCopy known = sent.remove(key);
        SourceCopy copy = known == null ? SourceCopy.of(file.name(), file.bytes()) : known;
        sent.put(key, copy);
        if (sent.size() > MOST_KEPT) {
            sent.remove(sent.keySet().iterator().next());
        }
        return copy;
    }
}
