package org.passby;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.passby.document.Documents;
import org.passby.document.Nodes;
import org.passby.facts.Dossier;
import org.passby.input.DossierReader;
import org.passby.input.DossierTree;
import org.passby.input.PendingDossier;
import org.passby.input.Transcriber;
import org.passby.input.batch.BatchReader;
import org.passby.input.batch.Streams;
import org.passby.input.sheet.SheetCapacity;
import org.passby.input.table.RunsTable;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.Transcript;

/**
 * Reads dossiers over a base, or with tables of runs. A loader is immutable, and several threads may use it. Every method
 * refuses bad input with a {@link BadInputException} that lists all its faults.
 *
 * <p>A method that takes a {@link Path} follows the paths in that file. One that takes a name and bytes follows none, so
 * the bytes may come from anyone; the name's extension tells their kind.
 *
 * <pre>{@code
 * try (Stream<BatchEntry> cars = Dossiers.loader().withBase(Path.of("base.yaml")).batch(List.of(register))) {
 *     ...
 * }
 * }</pre>
 */
public final class DossierLoader {
    private final DossierReader reader;

    DossierLoader(DossierReader reader) {
        this.reader = reader;
    }

    /**
     * A loader with a dossier that lies under all others: its values fill what they do not state, and its {@code columns}
     * and {@code cells} say how to read their tables.
     */
    public DossierLoader withBase(Path file) {
        return new DossierLoader(reader.withBase(file.toString(), Documents.bytes(file), file.resolveSibling("")));
    }

    /** A loader with the {@linkplain #withBase(Path) base} in a file's bytes. */
    public DossierLoader withBase(String name, byte[] bytes) {
        return new DossierLoader(reader.withBase(name, bytes, null));
    }

    /** A loader with one more table of runs, which may be {@code book.xlsx#Sheet}. Its rows follow those of earlier ones. */
    public DossierLoader withRuns(Path table) {
        return new DossierLoader(reader.withRuns(RunsTable.of(table)));
    }

    /** A loader with one more table of runs, in a file's bytes. */
    public DossierLoader withRuns(String name, byte[] bytes) {
        return new DossierLoader(reader.withRuns(RunsTable.of(name, bytes.clone())));
    }

    /** The dossier in a YAML or JSON file, or in a workbook. */
    public Dossier read(Path file) {
        return ofOne().tree(file).bind();
    }

    /** The dossier in a file's bytes. */
    public Dossier parse(String name, byte[] bytes) {
        return ofOne().tree(name, bytes, null).bind();
    }

    /** Starts a dossier that needs no file. */
    public DossierBuilder builder() {
        return new DossierBuilder(ofOne(), Nodes.EMPTY);
    }

    /** Whether a path may hold several dossiers: a folder, JSON Lines, a JSON array or a table of vehicles. */
    public boolean isBatch(Path path) {
        return BatchReader.isBatch(path, reader);
    }

    /** Whether a file's bytes may hold several dossiers. */
    public boolean isBatch(String name, byte[] bytes) {
        return BatchReader.isBatch(name, bytes, reader);
    }

    /**
     * The dossiers in some files and folders, in order. The stream reads no further than it is asked to, and must be
     * closed. A bad file, line or row is an entry that throws when it is read, and costs no other entry.
     */
    public Stream<BatchEntry> batch(List<Path> paths) {
        return batch(paths, file -> {});
    }

    /**
     * The same, telling of each file in a folder that holds no dossier, such as a table of runs. Hidden files and
     * passby's own results are passed over without a word.
     */
    public Stream<BatchEntry> batch(List<Path> paths, Consumer<Path> skipped) {
        return pending(paths, skipped).map(PendingDossier::entry);
    }

    /** The dossiers in a file's bytes, be they one or many. */
    public Stream<BatchEntry> batch(String name, byte[] bytes) {
        return stream(BatchReader.entries(name, bytes, ofOne())).map(PendingDossier::entry);
    }

    /**
     * The dossiers in JSON Lines, a JSON array or a table of vehicles, gzipped or not, as they arrive. No path is
     * followed. The caller closes the input.
     */
    public Stream<BatchEntry> batch(String name, InputStream in) {
        return stream(Streams.entries(name, in, reader.holding(SheetCapacity.FLEET)))
                .map(PendingDossier::entry);
    }

    /**
     * What is understood of the dossier in a file's bytes. A dossier that is half filled in has a transcript too, with its
     * faults.
     *
     * @throws BadInputException if a file does not parse, or a table could be read in two ways
     */
    public Transcript transcribe(String name, byte[] bytes) {
        return transcript(ofOne().tree(name, bytes, null));
    }

    /** The {@linkplain #transcribe(String, byte[]) transcript} of one entry of a {@link #batch(String, byte[])}, from 1. */
    public Transcript transcribe(String name, byte[] bytes, int number) {
        return stream(BatchReader.entries(name, bytes, ofOne()))
                .skip(Math.max(number - 1, 0))
                .findFirst()
                .filter(found -> number > 0)
                .map(dossier -> transcript(dossier.tree().get()))
                .orElseThrow(() -> new BadInputException(name, "has no dossier number " + number));
    }

    /** What is understood of each dossier in a file or a folder, read as the stream is. The stream must be closed. */
    public Stream<Transcript> transcribe(Path path) {
        return pending(List.of(path), file -> {})
                .map(dossier -> transcript(dossier.tree().get()));
    }

    private Transcript transcript(DossierTree tree) {
        return Transcriber.of(tree, reader.legend().keys());
    }

    private Stream<PendingDossier> pending(List<Path> paths, Consumer<Path> skipped) {
        BatchReader batch = new BatchReader(paths, reader, skipped);
        return stream(batch).onClose(batch::close);
    }

    // Each call reads the tables afresh, as they may have been saved again.
    private DossierReader ofOne() {
        return reader.holding(SheetCapacity.DOSSIER);
    }

    private static Stream<PendingDossier> stream(Iterator<PendingDossier> entries) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(entries, Spliterator.ORDERED), false);
    }
}
