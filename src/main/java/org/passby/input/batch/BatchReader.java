package org.passby.input.batch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Documents;
import org.passby.document.OwnMark;
import org.passby.input.BookDossier;
import org.passby.input.DossierReader;
import org.passby.input.PendingDossier;
import org.passby.input.VehicleTable;
import org.passby.input.sheet.BookStream;
import org.passby.input.sheet.FileKind;
import org.passby.input.sheet.SheetBook;
import org.passby.input.sheet.SheetCapacity;
import org.passby.input.table.TableFinder;
import org.passby.input.table.TableLegend;
import org.passby.model.BadInputException;

/** Goes through files and folders, with at most one file open at a time. */
public final class BatchReader extends Lookahead implements AutoCloseable {
    private static final Set<String> IN_FOLDERS =
            Set.of("yaml", "yml", "json", "jsonl", "ndjson", "xlsx", "xlsm", "ods", "csv", "tsv");

    private final Deque<Pending> pending = new ArrayDeque<>();
    private final DossierReader ofOne;
    private final DossierReader ofMany;
    private final Consumer<Path> skipped;
    private Iterator<PendingDossier> current = Collections.emptyIterator();
    private @Nullable InputStream open;

    /** A file or folder still to be read, and whether the user named it or it was found in a folder. */
    private record Pending(Path path, boolean named) {}

    /** The entries of some files and folders; {@code skipped} hears of each file in a folder that holds no dossier. */
    public BatchReader(List<Path> paths, DossierReader reader, Consumer<Path> skipped) {
        this.skipped = skipped;
        paths.forEach(path -> pending.add(new Pending(path, true)));
        ofMany = reader.holding(SheetCapacity.FLEET);
        ofOne = paths.size() > 1 ? ofMany : reader.holding(SheetCapacity.DOSSIER);
    }

    /** Whether a path may hold several dossiers. */
    public static boolean isBatch(Path path, DossierReader reader) {
        FileKind kind = FileKind.of(path.toString());
        if (kind == FileKind.JSON_LINES || Files.isDirectory(path)) {
            return true;
        }
        try {
            return kind == FileKind.DOCUMENT ? isArray(path) : VehicleTable.isIn(headOf(path), reader);
        } catch (BadInputException | IOException e) {
            // Reading it as one dossier will say what is wrong.
            return false;
        }
    }

    /** Whether a file's bytes may hold several dossiers. */
    public static boolean isBatch(String file, byte[] bytes, DossierReader reader) {
        try {
            return switch (FileKind.of(file, bytes)) {
                case DOCUMENT -> FileKind.of(file) == FileKind.JSON_LINES || JsonStream.startsArray(bytes);
                default -> listsVehicles(file, new ByteArrayInputStream(bytes), reader);
            };
        } catch (BadInputException | IOException e) {
            return false;
        }
    }

    /** The entries in a file's bytes, in which no path is followed. */
    public static Iterator<PendingDossier> entries(String file, byte[] bytes, DossierReader reader) {
        if (!isBatch(file, bytes, reader)) {
            return List.of(new PendingDossier(file, 0, () -> reader.tree(file, bytes, null)))
                    .iterator();
        }
        DossierReader ofMany = reader.holding(SheetCapacity.FLEET);
        try {
            InputStream in = Streams.unpacked(new ByteArrayInputStream(bytes));
            return FileKind.of(file, bytes) == FileKind.DOCUMENT
                    ? new JsonStream(file, in, null, ofMany)
                    : Streams.register(file, in, ofMany);
        } catch (IOException e) {
            return Streams.refused(file, new BadInputException(file, "cannot be read: " + e.getMessage()));
        } catch (BadInputException e) {
            return Streams.refused(file, e);
        }
    }

    // A pipe can be read only once, so it is not looked into.
    private static boolean isArray(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return JsonStream.startsArray(Streams.unpacked(in).readNBytes(JsonStream.START));
        }
    }

    private static SheetBook headOf(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return BookStream.headOf(path.toString(), Streams.unpacked(in));
        }
    }

    private static boolean listsVehicles(String file, InputStream in, DossierReader reader) throws IOException {
        return VehicleTable.isIn(BookStream.headOf(file, Streams.unpacked(in)), reader);
    }

    @Override
    @Nullable
    PendingDossier find() {
        while (!current.hasNext()) {
            close();
            Pending next = pending.poll();
            if (next == null) {
                return null;
            }
            try {
                current = entries(next.path, next.named);
            } catch (IOException e) {
                return PendingDossier.refused(next.path.toString(), 0, Documents.unreadable(next.path, e));
            } catch (BadInputException e) {
                return PendingDossier.refused(next.path.toString(), 0, e);
            }
        }
        return current.next();
    }

    private Iterator<PendingDossier> entries(Path path, boolean named) throws IOException {
        String file = path.toString();
        FileKind kind = FileKind.of(file);
        if (named && Files.isDirectory(path)) {
            expand(path);
            return Collections.emptyIterator();
        }
        if (!named && Files.isRegularFile(path) && Files.isReadable(path) && OwnMark.isOn(path)) {
            return Collections.emptyIterator();
        }
        if (!named && !mayHoldDossiers(path)) {
            skipped.accept(path);
            return Collections.emptyIterator();
        }
        if (kind == FileKind.JSON_LINES || (kind == FileKind.DOCUMENT && isArray(path))) {
            open = Files.newInputStream(path);
            return new JsonStream(file, Streams.unpacked(open), path.resolveSibling(""), ofMany);
        }
        if (kind != FileKind.DOCUMENT) {
            // A pipe can be read only once, and only a register has any use for one.
            SheetBook head = Files.isRegularFile(path) || !Files.exists(path) ? headOf(path) : null;
            if (head == null || VehicleTable.isIn(head, ofMany)) {
                open = Files.newInputStream(path);
                return Streams.register(file, Streams.unpacked(open), ofMany);
            }
            // Beside the dossiers of a folder lie the tables of runs that they refer to.
            TableLegend legend = ofMany.legend();
            if (!named
                    && !BookDossier.isIn(head, legend.keys())
                    && !TableFinder.tables(head, legend.keys().ofRuns(), legend).isEmpty()) {
                skipped.accept(path);
                return Collections.emptyIterator();
            }
        }
        DossierReader reader = named ? ofOne : ofMany;
        return List.of(new PendingDossier(file, 0, () -> reader.tree(path))).iterator();
    }

    private boolean mayHoldDossiers(Path path) {
        String file = path.toString();
        return IN_FOLDERS.contains(FileKind.extension(file))
                && (Files.isRegularFile(path) || Files.notExists(path))
                && (FileKind.of(file) != FileKind.DELIMITED || isBatch(path, ofMany));
    }

    private void expand(Path folder) throws IOException {
        List<Path> found;
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            found = all.map(path -> folder.resolve(".").relativize(path))
                    .filter(path -> !isHidden(path))
                    .map(folder::resolve)
                    .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && !path.equals(folder))
                    .sorted(Comparator.comparing((Path path) -> path.toString().replace('\\', '/'))
                            .reversed())
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        if (found.stream().noneMatch(path -> IN_FOLDERS.contains(FileKind.extension(path.toString())))) {
            throw new BadInputException(
                    folder.toString(), "the folder holds no YAML, JSON, JSON Lines, CSV, XLSX or ODS file");
        }
        found.forEach(path -> pending.addFirst(new Pending(path, false)));
    }

    // Excel keeps a lock file whose name starts with ~$ beside each open workbook.
    private static boolean isHidden(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".") || part.toString().startsWith("~$")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        if (current instanceof Register register) {
            register.close();
        }
        try {
            if (open != null) {
                open.close();
                open = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
