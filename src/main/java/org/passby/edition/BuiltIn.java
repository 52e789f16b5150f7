package org.passby.edition;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The editions in the jar, as the build read and checked them, so that a check parses no manifest and no rule file.
 *
 * @param digests the digest of each edition's rules
 * @param models the class of each wording's executable model, by the wording's code
 * @param facts a digest of the classes that the rules were compiled against
 */
public record BuiltIn(
        List<Amendment> amendments,
        Glossary glossary,
        Map<String, String> digests,
        Map<String, String> models,
        String facts) {
    private static final String RESOURCE = "rules/editions.bin";

    private static @Nullable BuiltIn loaded;

    /** The editions in the jar. */
    public static synchronized BuiltIn load() {
        if (loaded == null) {
            loaded = read();
        }
        return loaded;
    }

    private static BuiltIn read() {
        try (InputStream in = BuiltIn.class.getResourceAsStream("/" + RESOURCE)) {
            if (in == null) {
                throw new IllegalStateException("the rules are not compiled; build with Maven");
            }
            return (BuiltIn) Snapshot.read(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stores a catalogue among the classes, for {@link #load()} to find. */
    public static void store(Catalogue catalogue, Map<String, String> models, String facts, Path classes)
            throws IOException {
        Map<String, String> digests = new LinkedHashMap<>();
        for (Amendment amendment : catalogue.amendments()) {
            digests.put(amendment.id(), catalogue.edition(amendment.id()).info().digest());
        }
        Path file = classes.resolve(RESOURCE);
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                Snapshot.write(new BuiltIn(catalogue.amendments(), catalogue.glossary(), digests, models, facts)));
    }

    /** These editions as a catalogue. */
    public Catalogue catalogue() {
        return new Catalogue(amendments, glossary, digests, Set.of());
    }
}
