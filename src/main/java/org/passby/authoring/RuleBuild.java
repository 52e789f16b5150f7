package org.passby.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.passby.authoring.lint.Lint;
import org.passby.document.Binder;
import org.passby.document.Documents;
import org.passby.edition.Amendment;
import org.passby.edition.AmendmentFolder;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.edition.DeclaredRecords;
import org.passby.edition.Digests;
import org.passby.edition.Glossary;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.engine.CompiledClause;
import org.passby.engine.RuleCache;
import org.passby.facts.OwnKeys;
import org.passby.model.BadInputException;
import org.passby.model.Problem;

/** The step of the build that resolves every manifest, and lints and compiles every rule file into the classes folder. */
public final class RuleBuild {
    private RuleBuild() {}

    /** Takes the project's folder, the classes folder and a cache folder. */
    public static void main(String[] args) throws IOException {
        Path classes = Path.of(args[1]);
        try {
            declare(folderOf(Path.of(args[0])), classes);
            String facts = digestOfFacts(classes);
            Catalogue catalogue = read(Path.of(args[0]));
            List<Problem> problems = Lint.withoutJava(catalogue, catalogue.amendments());
            problems.forEach(problem -> System.err.println(Amendment.atOrigin(problem, catalogue.amendments())
                    .asFault()
                    .describe()));
            List<Wording> wordings = catalogue.amendments().stream()
                    .flatMap(amendment -> amendment.wordings().values().stream())
                    .toList();
            RuleCache cache = new RuleCache(Path.of(args[2], facts));
            Map<String, CompiledClause> compiled = compiled(cache, wordings);
            install(compiled.values(), classes);
            Map<String, String> models = new TreeMap<>();
            wordings.forEach(wording -> models.put(
                    wording.code(),
                    Objects.requireNonNull(compiled.get(wording.code())).model(wording)));
            BuiltIn.store(catalogue, models, facts, classes);
            if (!Problem.errorsAmong(problems).isEmpty()) {
                System.exit(1);
            }
        } catch (BadInputException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    /** The built-in editions, read from the project's sources. */
    public static Catalogue read(Path project) {
        AmendmentFolder folder = folderOf(project);
        Path glossary = folder.rules().resolve("glossary.yaml");
        String name = folder.names().apply(glossary);
        return Catalogue.of(
                AmendmentFolder.read(List.of(), List.of(folder)),
                Binder.bind(name, Documents.read(name, Documents.text(glossary)), Glossary.class));
    }

    private static AmendmentFolder folderOf(Path project) {
        Path root = project.toAbsolutePath().normalize();
        Path resources = root.resolve("src/main/resources");
        Function<Path, String> names = file -> (file.startsWith(resources) ? resources : root)
                .relativize(file)
                .toString()
                .replace('\\', '/');
        return new AmendmentFolder(root.resolve("amendments"), resources.resolve("rules"), names, Documents::text);
    }

    /** Writes the records that the manifests declare, before anything can load those of an earlier build. */
    private static void declare(AmendmentFolder folder, Path classes) throws IOException {
        Map<String, byte[]> files = DeclaredRecords.classesOf(folder.bare());
        for (Path stale : filesIn(Files.createDirectories(classes.resolve(OwnKeys.BUILT_IN.replace('.', '/'))))) {
            Files.delete(stale);
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(classes.resolve(file.getKey()), file.getValue());
        }
    }

    private static Map<String, CompiledClause> compiled(RuleCache cache, List<Wording> wordings) {
        try {
            return cache.compiled(wordings);
        } catch (BadInputException e) {
            // Whoever builds the project can read Drools' own words too.
            e.faults()
                    .forEach(fault -> System.err.println(
                            fault.describe().lines().findFirst().orElse("")));
            throw new BadInputException(CompilerFaults.explain(e.faults(), wordings, OwnTypes.NONE).stream()
                    .map(Problem::asFault)
                    .toList());
        }
    }

    private static void install(Collection<CompiledClause> clauses, Path classes) throws IOException {
        Set<Path> wanted = new HashSet<>();
        for (CompiledClause clause : clauses) {
            for (Map.Entry<String, byte[]> file : clause.files().entrySet()) {
                Path path = classes.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                wanted.add(Files.write(path, file.getValue()));
            }
        }
        // An edited rule file compiles into a new package, and its old one must not reach the jar.
        for (Path stale : filesIn(classes.resolve("rules"))) {
            if (!wanted.contains(stale) && (stale.toString().endsWith(".class") || stale.endsWith("model"))) {
                Files.delete(stale);
            }
        }
    }

    private static String digestOfFacts(Path classes) throws IOException {
        StringBuilder digests = new StringBuilder();
        for (String name : List.of("facts", "math", "engine")) {
            for (Path file : filesIn(classes.resolve("org/passby").resolve(name))) {
                digests.append(Digests.of(Files.readAllBytes(file)));
            }
        }
        return Digests.of(digests.toString()).substring(0, 16);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
