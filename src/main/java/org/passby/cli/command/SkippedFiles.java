package org.passby.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Terminal;

/** The files of a batch's folders that held no dossier, and that no dossier drew on. */
final class SkippedFiles {
    private final List<Path> skipped = new ArrayList<>();
    private final Set<Path> read = new HashSet<>();

    void add(Path file) {
        skipped.add(file);
    }

    void noteRead(Collection<Path> files) {
        files.forEach(file -> read.add(file.toAbsolutePath().normalize()));
    }

    void tell(Terminal terminal) {
        for (Path file : skipped) {
            if (!read.contains(file.toAbsolutePath().normalize()) && !Output.isStandardOutput(file)) {
                terminal.complain("skipped " + file + ": no dossier was found in it, and none refers to it");
            }
        }
    }
}
