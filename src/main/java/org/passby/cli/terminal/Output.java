package org.passby.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.passby.Reports;
import org.passby.facts.Source;
import org.passby.model.BadInputException;

/** Where a result goes. A file is written beside its place and moved there by {@link #commit}, or not at all. */
public final class Output implements AutoCloseable {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final String DASH = "-";
    private static final int MOST_LINKS = 40;

    private final OutputStream stream;
    private final boolean owned;
    private final boolean prompt;
    private final @Nullable Draft draft;

    private record Draft(Path file, Path target, FileFormat format, boolean force) {}

    private Output(OutputStream stream, boolean owned, boolean prompt, @Nullable Draft draft) {
        this.stream = stream;
        this.owned = owned;
        this.prompt = prompt;
        this.draft = draft;
    }

    /**
     * Opens a file, or else standard output.
     *
     * @param force whether the file may have any name, and replace what passby did not write
     */
    public static Output open(
            Terminal terminal, @Nullable Path file, FileFormat format, Collection<Path> inputs, boolean force) {
        // Whoever sends dossiers to standard input may wait for each answer.
        boolean prompt = inputs.contains(Path.of(DASH));
        try {
            if (file == null || (isDescriptor(file) && isStandardOutput(file))) {
                return new Output(terminal.out(), false, prompt, null);
            }
            if (Files.isDirectory(file)) {
                throw new BadInputException(file.toString(), "is a folder; --output needs the name of a file");
            }
            boolean exists = Files.exists(file);
            if (exists && (!Files.isRegularFile(file) || isDescriptor(file))) {
                // Moving a file onto a pipe, a device or an open log would replace it.
                OutputStream open = Files.newOutputStream(file, StandardOpenOption.APPEND);
                return new Output(new BufferedOutputStream(open, Terminal.BUFFER), true, prompt, null);
            }
            Path target = exists ? file.toRealPath() : file;
            if (exists && !force) {
                refuseInput(target, inputs);
                if (Files.size(target) > 0 && !Reports.isMarked(target)) {
                    throw refusal(target, "is not a result as passby wrote it");
                }
            }
            if (!force) {
                format.refuseMisleading(file);
            }
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path draft = target.resolveSibling(".passby-" + unique + ".tmp");
            OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            draft.toFile().deleteOnExit();
            return new Output(
                    new BufferedOutputStream(stream, Terminal.BUFFER),
                    true,
                    false,
                    new Draft(draft, target, format, force));
        } catch (IOException e) {
            throw new BadInputException(String.valueOf(file), "cannot be written: " + Failures.reason(e));
        }
    }

    /** Whether the shell has sent standard output to this file. */
    public static boolean isStandardOutput(Path file) {
        return isSame(file, STANDARD_OUTPUT);
    }

    /** Whether a path names a stream that is already open, as {@code /dev/stdout} and {@code /dev/fd/3} do. */
    private static boolean isDescriptor(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && Files.exists(path, LinkOption.NOFOLLOW_LINKS); links++) {
            if (path.getParent() != null
                    && path.getParent().toRealPath().toString().matches("/(dev|proc/.+)/fd")) {
                return true;
            }
            if (!Files.isSymbolicLink(path)) {
                break;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return false;
    }

    /** Refuses to go on if the output would replace a table that a dossier turned out to read. */
    public void protect(Source source) {
        if (draft != null && !draft.force()) {
            refuseInput(draft.target(), source.tables().stream().map(Path::of).toList());
        }
    }

    public void print(String text) {
        Terminal.write(stream, text);
        if (prompt) {
            try {
                stream.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public void write(byte[] bytes) {
        Terminal.write(stream, bytes);
    }

    /** The stream itself, which the caller leaves open. */
    public OutputStream stream() {
        return stream;
    }

    /** Declares the result whole. */
    public void commit() {
        try {
            stream.flush();
            if (draft != null) {
                stream.close();
                if (draft.format().isText()) {
                    Reports.mark(draft.file());
                }
                PosixFileAttributeView access = Files.getFileAttributeView(draft.file(), PosixFileAttributeView.class);
                if (access != null && Files.exists(draft.target())) {
                    access.setPermissions(Files.getPosixFilePermissions(draft.target()));
                }
                Files.move(draft.file(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            if (owned) {
                stream.close();
            } else {
                stream.flush();
            }
            if (draft != null) {
                Files.deleteIfExists(draft.file());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void refuseInput(Path target, Collection<Path> inputs) {
        for (Path input : inputs) {
            if (isSame(input.toString().equals(DASH) ? STANDARD_INPUT : input, target)) {
                throw refusal(target, "is an input");
            }
        }
    }

    private static BadInputException refusal(Path target, String why) {
        return new BadInputException(
                target.toString(), why + "; choose another file for --output, or replace it with --force");
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
