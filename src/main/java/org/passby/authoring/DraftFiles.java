package org.passby.authoring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.passby.model.BadInputException;

/** The files that one change to a draft writes. New ones never replace a file, and a failure leaves none behind. */
final class DraftFiles {
    private final Map<Path, String> created = new LinkedHashMap<>();
    private final Map<Path, String> edited = new LinkedHashMap<>();

    void create(Path file, String text) {
        if (Files.exists(file)) {
            throw new BadInputException(file.toString(), "exists already, and is never overwritten; choose another id");
        }
        created.put(file, text);
    }

    void edit(Path file, String text) {
        edited.put(file, text);
    }

    /** Writes them all, and gives their paths. */
    List<Path> write() {
        List<Path> written = new ArrayList<>();
        try {
            for (Map.Entry<Path, String> file : created.entrySet()) {
                Files.createDirectories(file.getKey().toAbsolutePath().getParent());
                written.add(Files.writeString(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW));
            }
            for (Map.Entry<Path, String> file : edited.entrySet()) {
                replace(file.getKey().toRealPath(), file.getValue());
            }
        } catch (IOException e) {
            written.forEach(file -> file.toFile().delete());
            throw new UncheckedIOException(e);
        }
        written.addAll(edited.keySet());
        return List.copyOf(written);
    }

    // The copy keeps the file's permissions, and the move never leaves half a file.
    static void replace(Path file, String text) throws IOException {
        Path copy = file.resolveSibling("." + file.getFileName() + ".tmp");
        try {
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            Files.move(Files.writeString(copy, text), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
