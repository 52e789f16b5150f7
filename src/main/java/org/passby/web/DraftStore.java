package org.passby.web;

import io.javalin.http.HttpStatus;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.passby.model.BadInputException;

/**
 * The files of the user's drafts. A name that a client sends is only ever looked up among the files found here, and
 * links are not followed, so no request reaches outside the folder.
 */
final class DraftStore {
    private static final int DEPTH = 8;
    private static final List<String> ENDINGS = List.of(".drl", ".yaml", ".yml");

    private final Path root;

    /**
     * A file as it was read.
     *
     * @param version a digest of its content, which a save must quote
     */
    record Content(String name, String text, String version) {}

    DraftStore(Path root) {
        this.root = root;
    }

    Path root() {
        return root;
    }

    /** The names of the rule files, manifests and scenarios, relative to the folder and with forward slashes. */
    List<String> names() {
        try (Stream<Path> files = Files.find(root, DEPTH, (file, attributes) -> attributes.isRegularFile())) {
            return files.map(this::nameOf)
                    .filter(name -> ENDINGS.stream().anyMatch(name::endsWith) && !("/" + name).contains("/."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(root.toString(), "cannot be listed");
        }
    }

    String nameOf(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** A file as the drafts' messages name it, without the folder if it lies inside. */
    String shortened(String file) {
        return file.startsWith(root + File.separator) ? nameOf(Path.of(file)) : file;
    }

    /** A draft's files go into subfolders and its manifest is changed, so a link could lead a write outside. */
    void refuseLinks() {
        try (Stream<Path> entries = Files.walk(root, DEPTH)) {
            Optional<Path> link = entries.filter(Files::isSymbolicLink).findFirst();
            if (link.isPresent()) {
                throw new BadInputException(
                        nameOf(link.get()),
                        "is a link, so no draft is made, added to, renamed or deleted here; use 'passby rules new'");
            }
        } catch (IOException e) {
            throw new BadInputException(root.toString(), "cannot be listed");
        }
    }

    Path pathOf(String name) {
        if (!names().contains(name)) {
            throw new Refusal(HttpStatus.NOT_FOUND, "the folder of drafts has no file '" + name + "'");
        }
        return root.resolve(name);
    }

    /** A text that changes whenever a file is added, removed or written. */
    String stamp() {
        StringBuilder stamp = new StringBuilder();
        for (String name : names()) {
            try {
                BasicFileAttributes file = Files.readAttributes(root.resolve(name), BasicFileAttributes.class);
                stamp.append(List.of(name, file.size(), file.lastModifiedTime(), String.valueOf(file.fileKey())));
            } catch (IOException removedMeanwhile) {
                stamp.append(name);
            }
        }
        return stamp.toString();
    }

    Content read(String name) {
        try {
            return content(name, Files.readString(pathOf(name)));
        } catch (CharacterCodingException e) {
            throw new BadInputException(name, "is not in UTF-8, so it cannot be edited here");
        } catch (IOException e) {
            throw new BadInputException(name, "cannot be read");
        }
    }

    /** Replaces a file in one step, unless it is no longer the version that the edit started from. */
    synchronized Content save(Content edited) {
        Path target = pathOf(edited.name());
        if (!Files.isWritable(target)) {
            throw new BadInputException(edited.name(), "is read-only");
        }
        try {
            Path partial = Files.createTempFile(target.getParent(), ".passby-", ".tmp");
            try {
                write(partial, edited.text(), target);
                // Compared last, to leave another program the least time to write in between.
                if (!read(edited.name()).version().equals(edited.version())) {
                    throw new Refusal(
                            HttpStatus.CONFLICT,
                            edited.name() + " changed on disk after it was opened, so nothing was saved");
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new BadInputException(edited.name(), "cannot be written: " + e.getMessage());
        }
        return content(edited.name(), edited.text());
    }

    private static void write(Path file, String text, Path permissionsOf) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
        }
        PosixFileAttributeView access = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (access != null) {
            access.setPermissions(Files.getPosixFilePermissions(permissionsOf));
        }
    }

    private static Content content(String name, String text) {
        return new Content(
                name,
                text,
                UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString());
    }
}
