package org.passby.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Binder;
import org.passby.document.Documents;
import org.passby.document.DossierFormat;
import org.passby.document.Folders;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Spellings;
import org.passby.facts.Dossier;
import org.passby.facts.Fact;
import org.passby.facts.Key;
import org.passby.facts.Status;
import org.passby.input.DossierReader;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Reads scenarios from files and folders. */
public final class ScenarioFiles {
    /** The folder, within a folder of drafts, that holds their scenarios. */
    public static final String OF_DRAFTS = "scenarios";

    /** Folders of this name hold the dossiers that scenarios share. */
    static final String SHARED = "dossiers";

    private static final List<String> STATUSES = Stream.concat(
                    Stream.of(Status.values()).map(Spellings::spelling), Stream.of(ExpectationCheck.NONE))
            .toList();

    private final DossierReader reader;
    private final Function<Path, String> texts;
    private final Map<Path, Node> sharedDossiers = new HashMap<>();
    private final List<Scenario> scenarios = new ArrayList<>();
    private final Set<Fault> faults = new LinkedHashSet<>();

    /** A scenario as its file states it. */
    public record Stated(
            @Key(value = "what the scenario shows, in one sentence", required = true)
            String name,

            @Key("the dossier, or the path to it") @Nullable Node dossier,

            @Key("quantities and premises that the rules get directly") @Nullable
            Node given,

            @Key("changes to the dossier; null removes a key") @Nullable
            Node with,

            @Key("everything that an approval needs is demanded") @Nullable
            Boolean complete,

            @Key(value = "what each edition should give", required = true)
            Map<String, Expectation> expect) {}

    private ScenarioFiles(Function<Path, String> texts, DossierFormat format) {
        this.reader = DossierReader.of(format);
        this.texts = texts;
    }

    /**
     * The scenarios in some files and folders, one for each edition that they name.
     *
     * @param texts gives a file's text
     * @throws BadInputException with the faults of all the files
     */
    public static List<Scenario> read(List<Path> paths, Function<Path, String> texts) {
        return read(paths, texts, DossierFormat.BUILT_IN);
    }

    /** The same, where the dossiers may hold the sections of a format. */
    public static List<Scenario> read(List<Path> paths, Function<Path, String> texts, DossierFormat format) {
        return read(paths, texts, format, Set.of());
    }

    /** The same, as if some files were not there. */
    public static List<Scenario> read(
            List<Path> paths, Function<Path, String> texts, DossierFormat format, Set<Path> leftOut) {
        ScenarioFiles files = new ScenarioFiles(texts, format);
        for (Path path : paths) {
            for (Path file : filesAt(path)) {
                if (!leftOut.contains(file)) {
                    files.noting(() -> files.readFile(file));
                }
            }
        }
        if (!files.faults.isEmpty()) {
            throw new BadInputException(List.copyOf(files.faults));
        }
        return files.scenarios;
    }

    private static List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        return Folders.files(path, ".yaml", ".yml").stream()
                .filter(file -> !isShared(path.relativize(file)))
                .toList();
    }

    private static boolean isShared(Path file) {
        return IntStream.range(0, file.getNameCount())
                .anyMatch(i -> file.getName(i).toString().equals(SHARED));
    }

    private void readFile(Path file) {
        for (Node document : Documents.readAll(file.toString(), texts.apply(file))) {
            noting(() -> add(file, document));
        }
    }

    private void noting(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException e) {
            faults.addAll(e.faults());
        }
    }

    private void add(Path file, Node document) {
        String name = file.toString();
        Stated stated = Binder.bind(name, document, Stated.class);
        List<Fact> given = Given.read(name, stated.given());
        if (stated.dossier() == null && given.isEmpty()) {
            faults.add(new Fault(name, document.line(), "dossier", "expected a dossier, or values under given"));
            return;
        }
        Dossier dossier = dossierOf(file, stated);
        Node editions = ((Node.Mapping) document).get("expect");
        if (!(editions instanceof Node.Mapping listed) || listed.entries().isEmpty()) {
            faults.add(new Fault(name, document.line(), "expect", "names no edition"));
            return;
        }
        for (Node.Entry entry : listed.entries()) {
            Expectation bound = stated.expect().get(entry.key());
            Expectation expected = bound == null ? null : bound.withAbsences(entry.value());
            String complaint = expected == null || expected.isEmpty()
                    ? "expects nothing; state a verdict or results"
                    : complaint(expected);
            if (expected == null || !complaint.isEmpty()) {
                faults.add(new Fault(name, entry.line(), "expect." + entry.key(), complaint));
            } else {
                scenarios.add(new Scenario(
                        stated.name(),
                        name,
                        document.line(),
                        dossier,
                        given,
                        Boolean.TRUE.equals(stated.complete()),
                        entry.key(),
                        expected));
            }
        }
    }

    private static String complaint(Expectation expected) {
        if (expected.results() != null && !(expected.results() instanceof Node.Mapping)) {
            return "results: expected keys with values";
        }
        return expected.findings().values().stream()
                .filter(status -> !STATUSES.contains(status))
                .map(status ->
                        "findings: expected one of " + String.join(", ", STATUSES) + ", found \"" + status + "\"")
                .findFirst()
                .orElse("");
    }

    private Dossier dossierOf(Path file, Stated stated) {
        Path source = stated.dossier() instanceof Node.Scalar path
                ? file.resolveSibling(path.text()).normalize()
                : file;
        Node base = source.equals(file)
                ? Objects.requireNonNullElse(stated.dossier(), Nodes.EMPTY)
                : sharedDossiers.computeIfAbsent(source, this::shared);
        Node changes = stated.with();
        return reader.fromNode(
                file.toString(), changes == null ? base : merged(base, changes), source.resolveSibling(""));
    }

    private Node shared(Path file) {
        Node dossier = Documents.read(file.toString(), texts.apply(file));
        // Read alone first, so that its own faults name its own file.
        reader.fromNode(file.toString(), dossier, file.resolveSibling(""));
        return dossier;
    }

    /** A JSON merge patch (RFC 7386): keys merge, anything else replaces, and null removes. */
    private static Node merged(@Nullable Node base, Node changes) {
        if (!(changes instanceof Node.Mapping patch)) {
            return changes;
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        if (base instanceof Node.Mapping before) {
            before.entries().forEach(entry -> entries.put(entry.key(), entry));
        }
        for (Node.Entry change : patch.entries()) {
            Node.Entry old = entries.get(change.key());
            if (change.value() instanceof Node.Scalar value && value.text().isEmpty()) {
                entries.remove(change.key());
            } else {
                entries.put(change.key(), change.with(merged(old == null ? null : old.value(), change.value())));
            }
        }
        return new Node.Mapping(patch.line(), List.copyOf(entries.values()));
    }
}
