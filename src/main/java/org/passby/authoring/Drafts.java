package org.passby.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.authoring.lint.AllowList;
import org.passby.authoring.lint.CompiledCalls;
import org.passby.authoring.lint.Lint;
import org.passby.authoring.lint.TableCheck;
import org.passby.authoring.lint.ValueCheck;
import org.passby.document.Documents;
import org.passby.document.Node;
import org.passby.edition.Amendment;
import org.passby.edition.AmendmentFolder;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.edition.Digests;
import org.passby.edition.ReservedNames;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.engine.CompiledClause;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleCache;
import org.passby.engine.RuleCompiler;
import org.passby.graph.OpenKeys;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.Problem;
import org.passby.model.Standing;
import org.passby.report.Program;

/** Adds a user's own editions to the built-in ones. */
public final class Drafts {
    private final BuiltIn builtIn;
    private final Path cache;
    private final boolean allowsJava;
    private final Function<Path, String> texts;
    private final Map<String, String> textsRead = new TreeMap<>();
    private final List<Problem> refusals = new ArrayList<>();

    /** An engine, or what stands in the way of one; and any warnings. */
    public record Attempt(List<Problem> problems, @Nullable Engine engine) {
        /** The engine; or else a {@link BadInputException} with the problems. */
        public Engine orThrow() {
            if (engine == null) {
                throw new BadInputException(Problem.errorsAmong(problems).stream()
                        .map(Problem::asFault)
                        .toList());
            }
            return engine;
        }
    }

    private Drafts(BuiltIn builtIn, Path cache, boolean allowsJava, Function<Path, String> texts) {
        this.allowsJava = allowsJava;
        this.builtIn = builtIn;
        this.cache = cache.resolve(builtIn.facts());
        this.texts = texts;
    }

    /**
     * An engine for the built-in editions and those of some folders. Only what the jar lacks is compiled.
     *
     * @param cache the folder in which compiled drafts are kept
     * @throws BadInputException with the faults of the manifests or of the rule files
     */
    public static Engine load(BuiltIn builtIn, List<Path> folders, Path cache) {
        return load(builtIn, folders, cache, false);
    }

    /** The same, for drafts that may be allowed to hold any Java. */
    public static Engine load(BuiltIn builtIn, List<Path> folders, Path cache, boolean allowsJava) {
        return new Drafts(builtIn, cache, allowsJava, Documents::text)
                .attempt(folders, Set.of(), false)
                .orThrow();
    }

    /** Lints and compiles the drafts of some folders, whose files have the given texts, as if some files were not there. */
    public static Attempt attempt(
            BuiltIn builtIn,
            List<Path> folders,
            Path cache,
            boolean allowsJava,
            Function<Path, String> texts,
            Set<Path> leftOut) {
        return new Drafts(builtIn, cache, allowsJava, texts).attempt(folders, leftOut, true);
    }

    /** Compiles the pattern of a new clause and throws the result away. */
    public static void warmUp(BuiltIn builtIn) {
        Lint.of(builtIn.catalogue(), builtIn.amendments().subList(0, 1));
        RuleCompiler.compile(
                List.of(RuleFile.read("pattern", "", "clause.drl", Scaffold.resource("/drafts/clause.drl"))),
                OwnTypes.NONE,
                (wording, clause) -> {});
    }

    /** The user's cache folder: under {@code XDG_CACHE_HOME} or {@code LOCALAPPDATA}, else {@code ~/.cache}. */
    public static Path usualCache() {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String folder = System.getenv(variable);
            if (folder != null && !folder.isBlank()) {
                return Path.of(folder, "passby");
            }
        }
        return Path.of(System.getProperty("user.home"), ".cache", "passby");
    }

    private Attempt attempt(List<Path> folders, Set<Path> leftOut, boolean warns) {
        try {
            return assemble(folders, leftOut, warns);
        } catch (BadInputException e) {
            return new Attempt(e.faults().stream().map(this::located).toList(), null);
        }
    }

    private Attempt assemble(List<Path> folders, Set<Path> leftOut, boolean warns) {
        List<Amendment> drafts = AmendmentFolder.read(
                builtIn.amendments(),
                folders.stream()
                        .map(folder -> new AmendmentFolder(folder, folder, Path::toString, this::read, leftOut))
                        .toList());
        List<Wording> fresh = new ArrayList<>();
        for (Amendment draft : drafts) {
            for (Wording wording : draft.wordings().values()) {
                if (!Models.isBuiltIn(wording)) {
                    fresh.add(wording);
                }
            }
        }
        Catalogue catalogue = builtIn.catalogue().plus(drafts);
        drafts.forEach(this::refusePosing);
        // No cache vouches for this: it may have been filled while Java was allowed.
        refusals.addAll(allowsJava ? List.of() : AllowList.refusals(drafts, catalogue.types()));
        RuleCache rules = new RuleCache(cache, catalogue.types());
        List<Problem> linted =
                rules.compilingBeside(refusals.isEmpty() ? fresh : List.of(), () -> lint(catalogue, drafts, warns));
        List<Problem> problems = Lint.beside(linted, refusals).stream()
                .map(problem -> inManifest(Amendment.atOrigin(problem, drafts)))
                .toList();
        if (!Problem.errorsAmong(problems).isEmpty()) {
            return new Attempt(problems, null);
        }
        Engine engine;
        try {
            engine = new Engine(catalogue, compile(fresh, rules, catalogue));
        } catch (BadInputException e) {
            return new Attempt(
                    CompilerFaults.explain(e.faults(), fresh, catalogue.types()).stream()
                            .map(problem -> Amendment.atOrigin(problem, drafts))
                            .toList(),
                    null);
        }
        if (!refusals.isEmpty()) {
            return new Attempt(Lint.beside(problems, refusals), null);
        }
        List<Problem> ofTables = TableCheck.of(engine, drafts);
        if (!ofTables.isEmpty()) {
            return new Attempt(Lint.beside(problems, ofTables), null);
        }
        List<Problem> ofValues = warns ? ValueCheck.of(engine, drafts) : List.of();
        return new Attempt(
                Lint.beside(problems, ofValues.stream().map(this::inManifest).toList()), engine);
    }

    private Models compile(List<Wording> fresh, RuleCache rules, Catalogue catalogue) {
        Map<String, CompiledClause> compiled = rules.compiled(fresh);
        Map<String, OpenKeys> watches = new HashMap<>();
        for (Wording wording : fresh) {
            if (!allowsJava) {
                refusals.addAll(CompiledCalls.refusals(wording, Objects.requireNonNull(compiled.get(wording.code()))));
            }
            List<String> copied = builtIn.amendments().stream()
                    .flatMap(edition -> Stream.ofNullable(edition.wordings().get(wording.clause())))
                    .flatMap(original -> original.rules().stream().map(RuleHeader::deed))
                    .toList();
            watches.put(
                    wording.file(), new OpenKeys(wording, rule -> !copied.contains(rule.deed()), catalogue.types()));
        }
        return new Models(compiled.values(), catalogue.types(), watches);
    }

    private String read(Path file) {
        String text = texts.apply(file);
        textsRead.put(file.toString(), text);
        return text;
    }

    private void refusePosing(Amendment draft) {
        if (draft.manifest().standing() != Standing.DRAFT) {
            throw refusal(draft, "status", "expected draft; only a built-in edition has another standing");
        }
        for (Amendment edition : builtIn.amendments()) {
            if (edition.id().equalsIgnoreCase(draft.id()) && ReservedNames.includes(edition.id())) {
                throw refusal(draft, "id", edition.id() + " is a built-in edition; give the draft an id of its own");
            }
        }
    }

    private static BadInputException refusal(Amendment draft, String key, String message) {
        return new BadInputException(List.of(new Fault(draft.file(), 0, key, message)));
    }

    // Files that passed once are not linted again, which a file in the cache vouches for. It counts their warnings.
    private List<Problem> lint(Catalogue catalogue, List<Amendment> drafts, boolean warns) {
        Path passed = cache.resolve(Digests.of(Program.version() + builtIn.digests() + textsRead) + ".linted");
        if (Files.exists(passed) && !(warns && passed.toFile().length() > 0)) {
            return List.of();
        }
        List<Problem> problems = Lint.of(catalogue, drafts);
        try {
            if (Problem.errorsAmong(problems).isEmpty()) {
                Files.createDirectories(cache);
                Files.write(passed, new byte[problems.size()]);
            }
        } catch (IOException readOnly) {
            // A cache that cannot be written only costs time.
        }
        return problems;
    }

    // A manifest that does not resolve knows the key at fault, but no longer its line.
    private Problem located(Fault fault) {
        int line = fault.line() > 0 ? fault.line() : lineOf(fault.file(), fault.key());
        return new Problem(fault.file(), line, fault.key(), fault.message(), "");
    }

    // What is wrong with a clause that follows from a manifest has to be mended there.
    private Problem inManifest(Problem problem) {
        int place = problem.file().lastIndexOf(Amendment.PLACE);
        if (place < 0 || textsRead.containsKey(problem.file())) {
            return problem;
        }
        String file = problem.file().substring(0, place);
        int line = lineOf(file, problem.file().substring(place + 1));
        return problem.at(file, line);
    }

    private int lineOf(String manifest, String path) {
        String text = textsRead.get(manifest);
        if (text == null || path.isEmpty() || !manifest.matches(".*\\.ya?ml")) {
            return 0;
        }
        Node node = Documents.read(manifest, text);
        int line = 0;
        for (String key : path.split("\\.", -1)) {
            Node.Entry entry = node instanceof Node.Mapping mapping ? mapping.entry(key) : null;
            if (entry != null) {
                line = entry.line();
                node = entry.value();
            }
        }
        return line;
    }
}
