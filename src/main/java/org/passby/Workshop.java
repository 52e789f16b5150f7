package org.passby;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.authoring.DraftOwners;
import org.passby.authoring.DraftParts;
import org.passby.authoring.Drafts;
import org.passby.authoring.Rearrangement;
import org.passby.authoring.SavedScenario;
import org.passby.authoring.Scaffold;
import org.passby.authoring.Scenario;
import org.passby.authoring.ScenarioFiles;
import org.passby.authoring.ScenarioRunner;
import org.passby.authoring.lint.Lint;
import org.passby.document.Documents;
import org.passby.document.Folders;
import org.passby.edition.AmendmentFolder;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.engine.Engine;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.Problem;
import org.passby.model.ScenarioRun;
import org.passby.model.Standing;

/**
 * Writes, lints and tests the drafts of one folder.
 *
 * <pre>{@code
 * Workshop workshop = Workshop.of(Path.of("drafts"));
 * workshop.newDraft("cap-2.5", "r51-03-s8", List.of("acceleration-cap"), List.of());
 * List<Problem> problems = workshop.lint();
 * }</pre>
 *
 * <p>A workshop is immutable and safe to share between threads. Each call reads the folder as it is then. A draft
 * can run no Java unless {@link #allowJava()} lets it.
 */
public final class Workshop {
    private final BuiltIn builtIn;
    private final Path folder;
    private final Path cache;
    private final boolean allowsJava;
    private final Map<Path, String> unsaved;
    private final Set<Path> leftOut;

    /**
     * What the drafts come to as they stand.
     *
     * @param problems what is wrong with the manifests, the rules or the scenarios' files
     * @param checker a checker that knows the drafts; {@code null} if they cannot be loaded
     * @param scenarios what the folder's scenarios came to; {@code null} if there are problems other than warnings
     */
    public record Trial(
            List<Problem> problems,
            @Nullable Checker checker,
            @Nullable ScenarioRun scenarios) {}

    /**
     * The drafts that load, and why the others do not.
     *
     * @param workshop a workshop that does not see the others
     */
    public record Sound(Workshop workshop, Checker checker, List<LeftOut> leftOut) {}

    /**
     * A draft that does not load, with its first problem.
     *
     * @param draft its id; empty for a file that belongs to no draft
     */
    public record LeftOut(String draft, Problem problem) {}

    /** The files that a deletion removes, and those from which it takes a part. */
    public record Deletion(List<Path> removed, List<Path> edited) {}

    private Workshop(
            BuiltIn builtIn,
            Path folder,
            Path cache,
            boolean allowsJava,
            Map<Path, String> unsaved,
            Set<Path> leftOut) {
        this.allowsJava = allowsJava;
        this.builtIn = builtIn;
        this.folder = folder;
        this.cache = cache;
        this.unsaved = unsaved;
        this.leftOut = leftOut;
    }

    /** A workshop for a folder of drafts, which {@link #newDraft} makes if need be. */
    public static Workshop of(Path folder) {
        return new Workshop(BuiltIn.load(), folder.normalize(), Drafts.usualCache(), false, Map.of(), Set.of());
    }

    /**
     * Runs the scenarios in some files and folders against a checker's editions.
     *
     * @throws BadInputException with the faults of the scenarios' files
     */
    public static ScenarioRun test(Checker checker, List<Path> scenarios) {
        return ScenarioRunner.run(
                checker.engine(),
                ScenarioFiles.read(
                        scenarios,
                        Documents::text,
                        checker.engine().catalogue().types().format()));
    }

    /** What is wrong with the built-in rules, which the build has linted already. */
    public static List<Problem> lintBuiltIn() {
        BuiltIn builtIn = BuiltIn.load();
        return Lint.withoutJava(builtIn.catalogue(), builtIn.amendments());
    }

    /** Loads the compiler, which takes seconds, so that the first edit does not wait for it. */
    public static void warmUp() {
        Drafts.warmUp(BuiltIn.load());
    }

    /** A copy that keeps compiled drafts in this folder, in place of the user's cache folder. */
    public Workshop withCache(Path other) {
        return new Workshop(builtIn, folder, other, allowsJava, unsaved, leftOut);
    }

    /** A copy that lets the drafts have functions, loops and any class. They then run with this program's rights. */
    public Workshop allowJava() {
        return new Workshop(builtIn, folder, cache, true, unsaved, leftOut);
    }

    /** A copy that takes this text for one of the {@link #files()}, as an editor holds it. Nothing is written. */
    public Workshop withUnsaved(Path file, String text) {
        Map<Path, String> texts = new HashMap<>(unsaved);
        texts.put(file.toAbsolutePath().normalize(), text);
        return new Workshop(builtIn, folder, cache, allowsJava, Map.copyOf(texts), leftOut);
    }

    /** The folder in which the drafts' scenarios are kept. */
    public Path scenarios() {
        return folder.resolve(ScenarioFiles.OF_DRAFTS);
    }

    /** The manifests, rule files and scenarios, as paths that start with the folder. Problems name them so too. */
    public List<Path> files() {
        return Folders.files(folder, ".drl", ".yaml", ".yml");
    }

    /**
     * A file's text: the unsaved one if there is one, else what is on disk.
     *
     * @throws BadInputException if it cannot be read
     */
    public String text(Path file) {
        String text = unsaved.get(file.toAbsolutePath().normalize());
        return text == null ? Documents.text(file) : text;
    }

    /**
     * Starts a draft, and gives the files written: a manifest, the clauses and a first scenario.
     *
     * @param amends the edition that it changes, which may be another draft of the folder
     * @param replace the clauses to copy for editing
     * @param insert the new clauses, each of which starts as a working pattern
     * @throws BadInputException if an id is unknown or taken, a file exists, or the folder's drafts have faults
     */
    public List<Path> newDraft(String id, String amends, List<String> replace, List<String> insert) {
        Engine engine = engine();
        return new Scaffold(engine.catalogue(), folder)
                .write(new Scaffold.Request(id, amends, replace, insert), engine);
    }

    /**
     * Starts a draft that states some changes to parameters and tables as its own law, and gives the files written.
     *
     * @param changes the {@link CheckOptions#adjustments() adjustments} of the options that were tried
     * @throws BadInputException as {@link #newDraft} does, or if the changes cannot be made or change nothing
     */
    public List<Path> keepAsDraft(String id, String amends, List<Adjustment> changes) {
        Engine engine = engine();
        return new Scaffold(engine.catalogue(), folder).keep(id, amends, changes, engine);
    }

    /**
     * The folder's drafts as their manifests on disk describe them, even if their rules do not compile yet.
     *
     * @throws BadInputException with the faults of the manifests
     */
    public List<EditionInfo> drafts() {
        Catalogue catalogue = catalogue();
        return catalogue.amendments().stream()
                .filter(amendment -> amendment.manifest().standing() == Standing.DRAFT)
                .map(draft -> catalogue.edition(draft.id()).info())
                .toList();
    }

    /**
     * Adds clauses to a draft, as {@link #newDraft} does to a new one, and gives the files written or changed. The
     * manifest keeps its comments and its layout.
     *
     * @throws BadInputException if there is no such draft, it has one of the clauses already, or a file exists
     */
    public List<Path> addClauses(String draft, List<String> replace, List<String> insert) {
        return new Scaffold(catalogue(), folder).grow(draft, replace, insert);
    }

    /**
     * Keeps a dossier as a scenario of a draft, and gives the files written. It expects what the draft and the edition
     * that it amends give now.
     *
     * @param name what the scenario shows; the files are named after it
     * @param dossier the dossier as YAML or JSON, with its runs in it
     * @throws BadInputException if there is no such draft, the dossier is bad, or the folder's drafts have faults
     */
    public List<Path> addScenario(String draft, String name, String dossier) {
        return SavedScenario.write(engine(), folder, draft, name, dossier);
    }

    /** For each manifest its title, and for each file of scenarios their names, as they are on disk. */
    public Map<Path, List<String>> titles() {
        return new DraftParts(folder).titles();
    }

    /**
     * Renames the draft, the added clause or the scenario that a file holds, wherever the folder names it, and gives the
     * file's new path.
     *
     * @param place which of a file's scenarios is meant, from 0
     * @throws BadInputException with nothing changed, if the name is unfit or taken, or a draft would no longer load
     */
    public Path rename(Path file, int place, String name) {
        Rearrangement renaming = new DraftParts(folder).renaming(file.normalize(), place, name);
        List<LeftOut> before = sound().leftOut();
        renaming.make(false, () -> {
            List<LeftOut> after = sound().leftOut();
            if (after.size() > before.size()) {
                LeftOut cause = after.stream()
                        .filter(out -> !before.contains(out))
                        .findFirst()
                        .orElseThrow();
                throw new BadInputException(
                        "", "nothing was renamed: " + cause.problem().message());
            }
        });
        return renaming.placeOf(file.normalize());
    }

    /** What {@link #delete} would do. It throws as that does. */
    public Deletion deletion(Path file, int place) {
        Rearrangement deleting = new DraftParts(folder).deleting(file.normalize(), place);
        return new Deletion(deleting.removed(), deleting.edited());
    }

    /**
     * Deletes the draft, the clause or the scenario that a file holds. What goes is kept in the folder's {@code .deleted}.
     *
     * @param place which of a file's scenarios is meant, from 0
     * @throws BadInputException with nothing changed, if another draft or a scenario needs it
     */
    public void delete(Path file, int place) {
        new DraftParts(folder).deleting(file.normalize(), place).make(true, () -> {});
    }

    /** What is wrong with the manifests and the rules. The drafts load if each problem is a {@link Problem#warning()}. */
    public List<Problem> lint() {
        return attempt().problems();
    }

    /** Lints and loads the drafts, and runs their scenarios. Only a file that has changed is compiled. */
    public Trial trial() {
        Drafts.Attempt attempt = attempt();
        Engine engine = attempt.engine();
        if (engine == null) {
            return new Trial(attempt.problems(), null, null);
        }
        try {
            List<Scenario> scenarios = ScenarioFiles.read(
                    Files.exists(scenarios()) ? List.of(scenarios()) : List.of(),
                    this::text,
                    engine.catalogue().types().format(),
                    leftOut);
            return new Trial(attempt.problems(), new Checker(engine), ScenarioRunner.run(engine, scenarios));
        } catch (BadInputException e) {
            return new Trial(
                    Stream.concat(
                                    attempt.problems().stream(),
                                    e.faults().stream().map(Problem::of))
                            .toList(),
                    new Checker(engine),
                    null);
        }
    }

    /** The id of the draft that each of the {@link #files()} belongs to, if any. It is told in spite of faults. */
    public Map<Path, String> owners() {
        return DraftOwners.of(folder, this::text);
    }

    /** Loads the drafts that have no fault and amend none that has, so that one slip does not cost them all. */
    public Sound sound() {
        Map<Path, String> owners = owners();
        Set<Path> out = new HashSet<>();
        List<LeftOut> causes = new ArrayList<>();
        while (true) {
            Workshop rest = new Workshop(builtIn, folder, cache, allowsJava, unsaved, Set.copyOf(out));
            Drafts.Attempt attempt = rest.attempt();
            Engine engine = attempt.engine();
            if (engine != null) {
                return new Sound(rest, new Checker(engine), List.copyOf(causes));
            }
            List<Problem> problems = Problem.errorsAmong(attempt.problems());
            for (Problem problem : problems) {
                Path file = Path.of(problem.file());
                String draft = owners.getOrDefault(file, "");
                if (files().contains(file) && out.add(file)) {
                    causes.add(new LeftOut(draft, problem));
                    out.addAll(owners.keySet().stream()
                            .filter(other -> draft.equals(owners.get(other)))
                            .toList());
                }
            }
            if (out.equals(rest.leftOut)) {
                // The problem lies in no draft's file, so any draft may be its cause.
                causes.add(new LeftOut("", problems.get(0)));
                Workshop none = new Workshop(builtIn, folder, cache, allowsJava, unsaved, Set.copyOf(files()));
                return new Sound(none, Checker.create(), List.copyOf(causes));
            }
        }
    }

    private Drafts.Attempt attempt() {
        return Drafts.attempt(builtIn, List.of(folder), cache, allowsJava, this::text, leftOut);
    }

    private Engine engine() {
        return Drafts.attempt(
                        builtIn,
                        Files.exists(folder) ? List.of(folder) : List.of(),
                        cache,
                        allowsJava,
                        Documents::text,
                        leftOut)
                .orThrow();
    }

    private Catalogue catalogue() {
        return Files.exists(folder)
                ? builtIn.catalogue()
                        .plus(AmendmentFolder.read(
                                builtIn.amendments(),
                                List.of(new AmendmentFolder(folder, folder, Path::toString, Documents::text, leftOut))))
                : builtIn.catalogue();
    }
}
