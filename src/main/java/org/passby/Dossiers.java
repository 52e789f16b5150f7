package org.passby;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Documents;
import org.passby.facts.Dossier;
import org.passby.input.DossierReader;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;

/** Reads dossiers. Every method refuses bad input with a {@link BadInputException} that lists all its faults. */
public final class Dossiers {
    private Dossiers() {}

    /** The dossier in a YAML or JSON file, or in a workbook. Paths in it start from the file's folder. */
    public static Dossier read(Path file) {
        return read(file, null);
    }

    /** The dossier in a file, with the runs of a CSV, TSV, XLSX or ODS table if one is given. */
    public static Dossier read(Path file, @Nullable Path runsTable) {
        return withRuns(runsTable).read(file);
    }

    /** The dossier in a YAML or JSON text, which may come from anyone: a path in it is refused, never followed. */
    public static Dossier parse(String name, String text) {
        return DossierReader.PLAIN.fromNode(name, Documents.read(name, text), null);
    }

    /** The dossier in the bytes of a YAML or JSON file in any usual encoding, or of a workbook. No path is followed. */
    public static Dossier parse(String name, byte[] bytes) {
        return loader().parse(name, bytes);
    }

    /** A loader, which can be given a base and several tables of runs. */
    public static DossierLoader loader() {
        return new DossierLoader(DossierReader.PLAIN);
    }

    /** Starts a dossier that needs no file. */
    public static DossierBuilder builder() {
        return loader().builder();
    }

    /** Whether a path may hold several dossiers: a folder, JSON Lines, a JSON array or a table of vehicles. */
    public static boolean isBatch(Path path) {
        return loader().isBatch(path);
    }

    /** The dossiers in some files and folders; see {@link #batch(List, Path)}. */
    public static Stream<BatchEntry> batch(List<Path> paths) {
        return batch(paths, null);
    }

    /**
     * The dossiers in some files and folders, in order. The stream reads no further than it is asked to, and must be
     * closed. A bad file, line or row is an entry that throws when it is read, and costs no other entry.
     *
     * @param runsTable runs for these dossiers, told apart by an {@code id} column
     */
    public static Stream<BatchEntry> batch(List<Path> paths, @Nullable Path runsTable) {
        return withRuns(runsTable).batch(paths);
    }

    /** The dossiers in JSON Lines from anyone: no path is followed. The caller closes the input. */
    public static Stream<BatchEntry> batch(String name, InputStream jsonLines) {
        return loader().batch(name, jsonLines);
    }

    private static DossierLoader withRuns(@Nullable Path table) {
        return table == null ? loader() : loader().withRuns(table);
    }
}
