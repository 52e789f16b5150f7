package org.passby.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Workshop;
import org.passby.model.BadInputException;

/** The folder that is being edited, and a checker that follows what is saved in it, by whichever program. */
final class Drafts {
    private final DraftFolder folder;
    private final Workshop workshop;
    private @Nullable Loaded loaded;

    private record Loaded(String stamp, Checker checker) {}

    private Drafts(Path root) {
        this.folder = new DraftFolder(root);
        this.workshop = Workshop.of(root);
    }

    /** The drafts of a folder, which is made if need be. */
    static Drafts in(Path folder) {
        try {
            return new Drafts((Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath());
        } catch (IOException e) {
            throw new BadInputException(folder.toString(), "is not a folder, and cannot be made one");
        }
    }

    DraftFolder folder() {
        return folder;
    }

    Workshop workshop() {
        return workshop;
    }

    /** Drafts with a fault are left out: an earlier state of them would give verdicts that their files no longer do. */
    synchronized Checker checker() {
        String stamp = folder.stamp();
        if (loaded == null || !loaded.stamp().equals(stamp)) {
            loaded = new Loaded(stamp, load());
        }
        return loaded.checker();
    }

    private Checker load() {
        try {
            return Checker.builder().amendments(folder.root()).build();
        } catch (BadInputException shownInTheEditor) {
            return Checker.create();
        }
    }
}
