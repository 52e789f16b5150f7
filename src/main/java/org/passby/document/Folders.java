package org.passby.document;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the files that people wrote in a folder. */
public final class Folders {
    private Folders() {}

    /** The files at any depth whose names end in one of the given ways, sorted, without the hidden copies of editors. */
    public static List<Path> files(Path folder, String... endings) {
        return files(folder, Integer.MAX_VALUE, endings);
    }

    /** The same, down to a depth; 1 is the folder's own files. */
    public static List<Path> files(Path folder, int depth, String... endings) {
        try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .filter(path -> Stream.of(endings).anyMatch(path.toString()::endsWith) && Files.isRegularFile(path))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Documents.unreadable(folder, e);
        }
    }
}
