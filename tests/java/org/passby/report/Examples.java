package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.model.Report;

/** The example dossiers, checked as they are or after an edit of their text. */
final class Examples {
    static final Checker CHECKER = Checker.create();

    private Examples() {}

    static Report report(String name) {
        return CHECKER.check(Dossiers.read(Path.of("examples", name + ".yaml")));
    }

    static Report edited(String name, UnaryOperator<String> edit) {
        try {
            String text = Files.readString(Path.of("examples", name + ".yaml"));
            String changed = edit.apply(text);
            assertThat(changed).as("the edit changes the example").isNotEqualTo(text);
            return CHECKER.check(Dossiers.parse(name + ".yaml", changed));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.substring(0, name.length() - ".yaml".length()))
                    .sorted()
                    .toList();
        }
    }

    /** The text with every run of white space as one space, so that a test does not depend on where lines wrap. */
    static String flat(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
