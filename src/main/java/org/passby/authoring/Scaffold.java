package org.passby.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.passby.document.Documents;
import org.passby.document.Nearest;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Edition;
import org.passby.edition.Manifest;
import org.passby.engine.Engine;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.Standing;

/** Writes the first files of a draft, and adds clauses to one that exists. */
public final class Scaffold {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    private final Catalogue catalogue;
    private final Path folder;

    /**
     * What a new draft is to be.
     *
     * @param replace the clauses of the amended edition that it starts with a copy of
     * @param insert the new clauses that it starts with a pattern for
     */
    public record Request(String id, String amends, List<String> replace, List<String> insert) {}

    /** A scaffold for a folder, whose drafts the catalogue has. */
    public Scaffold(Catalogue catalogue, Path folder) {
        this.catalogue = catalogue;
        this.folder = folder;
    }

    /**
     * Writes the draft, and gives its files.
     *
     * @throws BadInputException before anything is written, if the request cannot be met or a file exists
     */
    public List<Path> write(Request request, Engine engine) {
        return write(request, engine, List.of());
    }

    /**
     * Writes a draft whose manifest states the changes, and gives its files.
     *
     * @throws BadInputException before anything is written, if the changes cannot be made or change nothing
     */
    public List<Path> keep(String id, String amends, List<Adjustment> changes, Engine engine) {
        if (engine.rules(amends)
                .adjusted(changes)
                .parameters()
                .equals(engine.rules(amends).parameters())) {
            throw new BadInputException("", "no value differs from " + amends + ", so there is nothing to keep");
        }
        return write(new Request(id, amends, List.of(), List.of()), engine, changes);
    }

    private List<Path> write(Request request, Engine engine, List<Adjustment> changes) {
        Edition parent = catalogue.edition(request.amends());
        List<String> faults = new ArrayList<>(badIds(List.of(request.id())));
        if (catalogue.amendments().stream().anyMatch(edition -> edition.id().equalsIgnoreCase(request.id()))) {
            faults.add("there is already an edition " + request.id() + "; choose another id");
        }
        validate(request, parent, faults);
        DraftFiles files = new DraftFiles();
        files.create(
                folder.resolve(request.id() + ".yaml"),
                manifest(request) + ManifestChanges.of(engine.rules(request.amends()), changes));
        addClauses(request, parent, folder.resolve(request.id()), files);
        FirstScenario scenario = FirstScenario.of(
                engine, request, changes, firstScenario(request.id()).resolveSibling(ScenarioFiles.SHARED));
        files.create(firstScenario(request.id()), scenario.text(engine, changes));
        Path dossier = firstScenario(request.id()).resolveSibling(scenario.dossierPath());
        if (!Files.exists(dossier)) {
            files.create(dossier, scenario.dossierText());
        }
        return files.write();
    }

    /**
     * Adds clauses to a draft, and gives the files written or changed.
     *
     * @throws BadInputException before anything is written, if there is no such draft or it cannot take a clause
     */
    public List<Path> grow(String id, List<String> replace, List<String> insert) {
        Amendment draft = draft(catalogue, id);
        Manifest manifest = draft.manifest();
        Request request = new Request(id, Objects.requireNonNullElse(manifest.amends(), id), replace, insert);
        Edition parent = catalogue.edition(request.amends());
        List<String> faults = new ArrayList<>();
        Stream.of(
                        manifest.replace(),
                        manifest.insert(),
                        manifest.delete(),
                        manifest.revise().keySet())
                .flatMap(Collection::stream)
                .map(entry -> entry.split(" ", -1)[0])
                .filter(clause -> replace.contains(clause) || insert.contains(clause))
                .forEach(clause -> faults.add(id + " already lists " + clause + " in " + draft.file()));
        validate(request, parent, faults);
        DraftFiles files = new DraftFiles();
        addClauses(request, parent, folder.resolve(manifest.folder()), files);
        String text = Documents.text(Path.of(draft.file()));
        text = ManifestLists.adding(draft.file(), text, "replace", replace);
        files.edit(Path.of(draft.file()), ManifestLists.adding(draft.file(), text, "insert", insert));
        if (Files.exists(firstScenario(id))) {
            String before = Documents.text(firstScenario(id));
            String after = FirstScenario.stating(before, insert);
            if (!after.equals(before)) {
                files.edit(firstScenario(id), after);
            }
        }
        return files.write();
    }

    /** The draft of an id; a built-in edition is refused. */
    static Amendment draft(Catalogue catalogue, String id) {
        Amendment draft = catalogue.amendment(id);
        if (draft.manifest().standing() != Standing.DRAFT) {
            throw new BadInputException("", id + " is built in and cannot be changed; start a draft that amends it");
        }
        return draft;
    }

    /** The text of a file in the jar; empty if there is none. */
    static String resource(String name) {
        try (InputStream in = Scaffold.class.getResourceAsStream(name)) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> badIds(List<String> ids) {
        return ids.stream()
                .filter(id -> !ID.matcher(id).matches())
                .map(id -> "\"" + id + "\" cannot be an id; use letters, digits, dots and hyphens")
                .toList();
    }

    private static void validate(Request request, Edition parent, List<String> faults) {
        Set<String> clauses = new HashSet<>();
        faults.addAll(badIds(request.insert()));
        Stream.concat(request.replace().stream(), request.insert().stream())
                .filter(id -> !clauses.add(id))
                .forEach(id -> faults.add(id + " is named twice"));
        for (String id : request.replace()) {
            if (!parent.clauses().containsKey(id)) {
                String hint = Nearest.hint(id, parent.clauses().keySet());
                faults.add(parent.id() + " has no clause " + id
                        + (hint.isEmpty() ? "; 'passby rules list' shows its clauses" : hint));
            } else if (!Objects.requireNonNull(parent.clauses().get(id))
                    .changes()
                    .isEmpty()) {
                faults.add("a copy of " + id + " would lack what a manifest sets or shifts in it;"
                        + " replace it in that draft, or change its numbers with --set");
            }
        }
        request.insert().stream()
                .filter(parent.clauses()::containsKey)
                .forEach(id -> faults.add(parent.id() + " already has a clause " + id + "; replace it"));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.stream()
                    .map(message -> new Fault("", 0, "", message))
                    .toList());
        }
    }

    private Path firstScenario(String id) {
        return folder.resolve(ScenarioFiles.OF_DRAFTS).resolve(id + ".yaml");
    }

    private static void addClauses(Request request, Edition parent, Path rules, DraftFiles files) {
        for (String id : request.replace()) {
            files.create(
                    rules.resolve(id + ".drl"),
                    Objects.requireNonNull(parent.clauses().get(id)).citedText());
        }
        for (String id : request.insert()) {
            files.create(
                    rules.resolve(id + ".drl"),
                    resource("/drafts/clause.drl").replace("$CLAUSE", id).replace("$INPUT", FirstScenario.inputOf(id)));
        }
    }

    private static String manifest(Request request) {
        return resource("/drafts/manifest.yaml")
                .replace("$ID", request.id())
                .replace("$AMENDS", request.amends())
                .replace("$REPLACE", String.join(", ", request.replace()))
                .replace("$INSERT", String.join(", ", request.insert()));
    }
}
