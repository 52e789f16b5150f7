package org.passby.web;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Workshop;
import org.passby.model.BadInputException;

/** The folder that is being edited, and a checker that follows what is saved in it, by whichever program. */
final class EditedDrafts implements AutoCloseable {
    private final DraftStore folder;
    private final Path cache;
    private final Workshop workshop;
    private @Nullable Loaded loaded;

    private record Loaded(String stamp, Workshop.Sound sound) {}

    private EditedDrafts(Path root, Path cache, boolean allowsJava) {
        this.folder = new DraftStore(root);
        this.cache = cache;
        this.workshop = (allowsJava ? Workshop.of(root).allowJava() : Workshop.of(root)).withCache(cache);
    }

    /** The drafts of a folder, which is made if need be. */
    static EditedDrafts in(Path folder, boolean allowsJava) {
        Path root;
        try {
            root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException e) {
            throw new BadInputException(folder.toString(), "is not a folder, and cannot be made one");
        }
        try {
            // Every pause in typing compiles a new wording, and those would clutter the user's lasting cache.
            return new EditedDrafts(root, Files.createTempDirectory("passby-"), allowsJava);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DraftStore folder() {
        return folder;
    }

    Workshop workshop() {
        return workshop;
    }

    /** Drafts with a fault are left out: an earlier state of them would give verdicts that their files no longer do. */
    synchronized Workshop.Sound sound() {
        String stamp = folder.stamp();
        if (loaded == null || !loaded.stamp().equals(stamp)) {
            loaded = new Loaded(stamp, workshop.sound());
        }
        return loaded.sound();
    }

    /** Changes several files while no checker is loaded from them. */
    synchronized <T> T alone(Supplier<T> change) {
        return change.get();
    }

    Checker checker() {
        return sound().checker();
    }

    List<Workshop.LeftOut> leftOut() {
        return sound().leftOut().stream()
                .map(out -> new Workshop.LeftOut(out.draft(), TrialView.relative(out.problem(), folder)))
                .toList();
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(cache)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException goneAlready) {
            // What is left of a temporary folder does no harm.
        }
    }
}
