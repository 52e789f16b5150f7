package org.passby.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.passby.document.Documents;
import org.passby.model.BadInputException;

/** The files that one renaming or deletion moves, changes and removes. It is made whole or not at all. */
public final class Rearrangement {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss.SSS");

    private final Path folder;
    private final Map<Path, String> edited = new LinkedHashMap<>();
    private final Map<Path, Path> moved = new LinkedHashMap<>();
    private final Set<Path> removed = new LinkedHashSet<>();

    /** One step on the disk. */
    private interface Undo {
        void run() throws IOException;
    }

    Rearrangement(Path folder) {
        this.folder = folder;
    }

    /** The files that go. */
    public List<Path> removed() {
        return List.copyOf(removed);
    }

    /** The files that stay with another text. */
    public List<Path> edited() {
        return List.copyOf(edited.keySet());
    }

    /** Where a file is afterwards. */
    public Path placeOf(Path file) {
        return moved.getOrDefault(file, file);
    }

    void edit(Path file, String text) {
        if (!text.equals(Documents.text(file))) {
            edited.put(file, text);
        }
    }

    void move(Path file, Path target) {
        if (file.equals(target)) {
            return;
        }
        if (Files.exists(target)) {
            throw new BadInputException(
                    target.toString(), "exists already, and is never overwritten; choose another name");
        }
        moved.put(file, target);
    }

    void remove(Path file) {
        removed.add(file);
    }

    /**
     * Makes the change, and takes it back if that fails or if a check of the outcome throws.
     *
     * @param keeps whether what goes is kept under {@code .deleted} in the folder, with an ending that no reader takes
     */
    public void make(boolean keeps, Runnable check) {
        Path bin = folder.resolve(".deleted").resolve(MOMENT.format(LocalDateTime.now(ZoneId.systemDefault())));
        Deque<Undo> undoing = new ArrayDeque<>();
        try {
            try {
                for (Map.Entry<Path, String> file : edited.entrySet()) {
                    if (keeps) {
                        Files.copy(file.getKey(), withRoom(bin.resolve(folder.relativize(file.getKey()) + ".bak")));
                    }
                    String before = Documents.text(file.getKey());
                    DraftFiles.replace(file.getKey(), file.getValue());
                    undoing.push(() -> DraftFiles.replace(file.getKey(), before));
                }
                Map<Path, Path> moves = new LinkedHashMap<>(moved);
                removed.forEach(file -> moves.put(file, bin.resolve(folder.relativize(file) + ".bak")));
                for (Map.Entry<Path, Path> move : moves.entrySet()) {
                    shift(move.getKey(), move.getValue());
                    undoing.push(() -> shift(move.getValue(), move.getKey()));
                }
                check.run();
                undoing.clear();
            } finally {
                for (Undo step : undoing) {
                    step.run();
                }
            }
        } catch (IOException e) {
            throw new BadInputException(folder.toString(), "cannot be changed: " + e.getMessage());
        }
    }

    private void shift(Path from, Path to) throws IOException {
        Files.move(from, withRoom(to));
        Path left = from.resolveSibling("");
        if (!left.equals(folder)) {
            // Only a folder that is empty now can be deleted.
            left.toFile().delete();
        }
    }

    private static Path withRoom(Path file) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        return file;
    }
}
