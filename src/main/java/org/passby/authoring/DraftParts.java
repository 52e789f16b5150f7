package org.passby.authoring;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.document.Documents;
import org.passby.document.Folders;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.model.BadInputException;

/** Works out what it takes to rename or to delete a draft, a clause or a scenario, with all that names it. */
public final class DraftParts {
    private static final String[] OF_EDITIONS = {"amends", "regulation", "edition", "expect"};
    private static final String[] OF_CLAUSES = {
        "insert",
        "replace",
        "revise",
        "delete",
        "cite",
        "confirm",
        "secondary",
        "unconfirmed",
        "rulings",
        "without_ruling",
        "findings"
    };

    private final Path folder;
    private final Map<Path, String> owners;
    private final Map<Path, YamlEdits> texts = new LinkedHashMap<>();
    private final Rearrangement plan;

    /** Reads a folder for one change. A file that is no YAML is left as it is. */
    public DraftParts(Path folder) {
        this.folder = folder;
        this.owners = DraftOwners.of(folder, Documents::text);
        this.plan = new Rearrangement(folder);
        for (Path file : Folders.files(folder, ".yaml", ".yml")) {
            try {
                texts.put(file, new YamlEdits(file.toString(), Documents.text(file)));
            } catch (BadInputException toldByLint) {
                // It can still be deleted.
            }
        }
    }

    /** For each manifest its title, and for each file of scenarios their names. */
    public Map<Path, List<String>> titles() {
        Map<Path, List<String>> titles = new LinkedHashMap<>();
        texts.forEach((file, text) -> titles.put(
                file,
                text.documents().stream()
                        .filter(document -> isManifest(file) || Nodes.at(document, "expect") != null)
                        .map(document -> Nodes.text(document, isManifest(file) ? "title" : "name"))
                        .toList()));
        return titles;
    }

    /** The renaming of what a file holds; in a file of scenarios, of the one at a place from 0. */
    public Rearrangement renaming(Path file, int place, String name) {
        boolean clause = file.toString().endsWith(".drl");
        if (name.isBlank()
                || ((clause || isManifest(file))
                        && !Scaffold.badIds(List.of(name)).isEmpty())) {
            throw new BadInputException("", Scaffold.badIds(List.of(name)).get(0));
        }
        if (clause) {
            renameClause(file, name);
        } else if (isManifest(file)) {
            renameDraft(file, name);
        } else {
            Node.Entry entry = scenario(file, place) instanceof Node.Mapping keys ? keys.entry("name") : null;
            if (entry == null) {
                throw new BadInputException(file.toString(), "holds no scenario with a name");
            }
            textOf(file).put(entry, name);
        }
        return finished();
    }

    /** The deletion of the same. A dossier goes with the last scenario that uses it. */
    public Rearrangement deleting(Path file, int place) {
        if (file.toString().endsWith(".drl")) {
            plan.remove(file);
            deleteClause(file);
        } else if (isManifest(file)) {
            deleteDraft(file);
        } else if (titles().getOrDefault(file, List.of()).size() > 1) {
            textOf(file).remove(scenario(file, place));
        } else {
            refuseIfUsed(usersOf(file).map(user -> folder.relativize(user).toString()), "uses this dossier");
            plan.remove(file);
        }
        for (Path dossier : texts.keySet()) {
            if (usersOf(dossier).findAny().isPresent() && usersOf(dossier).allMatch(plan.removed()::contains)) {
                plan.remove(dossier);
            }
        }
        return finished();
    }

    private void renameDraft(Path manifest, String fresh) {
        String old = owners.getOrDefault(manifest, "");
        YamlEdits own = textOf(manifest);
        own.entries("id").stream().limit(1).forEach(entry -> own.put(entry, fresh));
        own.entries("title").stream()
                .filter(entry -> entry.value() instanceof Node.Scalar title
                        && title.text().equals("Draft " + old))
                .forEach(entry -> own.put(entry, "Draft " + fresh));
        texts.values().forEach(text -> {
            text.entries(OF_EDITIONS).forEach(entry -> text.rename(entry, old, fresh));
            text.entries("insert", "replace").stream()
                    .filter(entry -> YamlEdits.scalarsOf(entry.value())
                            .anyMatch(item -> item.text().endsWith(" from " + old)))
                    .forEach(entry -> text.rename(entry, "from " + old, "from " + fresh));
        });
        plan.move(manifest, manifest.resolveSibling(fresh + ".yaml"));
        for (Path file : filesOf(old)) {
            if (file.startsWith(folder.resolve(old)) && own.entries("rules").isEmpty()) {
                plan.move(
                        file, folder.resolve(fresh).resolve(folder.resolve(old).relativize(file)));
            } else if (file.equals(folder.resolve(ScenarioFiles.OF_DRAFTS).resolve(old + ".yaml"))) {
                plan.move(file, file.resolveSibling(fresh + ".yaml"));
            }
        }
    }

    private void renameClause(Path file, String fresh) {
        String old = stem(file);
        String draft = owners.getOrDefault(file, "");
        boolean inserted = filesOf(draft).stream()
                .filter(this::isManifest)
                .flatMap(manifest -> textOf(manifest).entries("insert").stream())
                .flatMap(entry -> YamlEdits.scalarsOf(entry.value()))
                .anyMatch(item -> item.text().equals(old));
        if (!draft.isEmpty() && !inserted) {
            throw new BadInputException(
                    "",
                    old
                            + " keeps the name of the clause that it rewords; only a clause that a draft adds can be renamed");
        }
        plan.move(file, file.resolveSibling(fresh + ".drl"));
        for (Path other : withHeirs(draft).flatMap(id -> filesOf(id).stream()).toList()) {
            YamlEdits text = texts.get(other);
            if (text != null) {
                text.entries(OF_CLAUSES).forEach(entry -> text.rename(entry, old, fresh));
            } else if (String.valueOf(other.getFileName()).equals(old + ".drl")) {
                plan.move(other, other.resolveSibling(fresh + ".drl"));
            }
        }
    }

    private void deleteClause(Path file) {
        filesOf(owners.getOrDefault(file, "")).stream()
                .filter(this::isManifest)
                .map(this::textOf)
                .forEach(manifest -> manifest.entries("insert", "replace", "revise")
                        .forEach(entry -> manifest.remove(entry, stem(file))));
    }

    private void deleteDraft(Path manifest) {
        String id = owners.getOrDefault(manifest, "");
        refuseIfUsed(withHeirs(id).skip(1), "amends " + id);
        for (Path file : filesOf(id)) {
            List<Node> scenarios = isManifest(file) || !texts.containsKey(file)
                    ? List.of()
                    : textOf(file).documents();
            List<Node> own = scenarios.stream()
                    .filter(scenario ->
                            Nodes.at(scenario, "expect") instanceof Node.Mapping editions && editions.get(id) != null)
                    .toList();
            if (own.size() == scenarios.size()) {
                plan.remove(file);
            } else {
                own.forEach(textOf(file)::remove);
            }
        }
    }

    private static void refuseIfUsed(Stream<String> users, String how) {
        users.findFirst().ifPresent(user -> {
            throw new BadInputException("", user + " " + how + "; delete that first");
        });
    }

    /** A draft, and those that build on it. */
    private Stream<String> withHeirs(String draft) {
        Set<String> line = new LinkedHashSet<>(List.of(draft));
        for (int known = 0; known < line.size(); ) {
            known = line.size();
            texts.forEach((file, text) -> text.documents().stream()
                    .filter(document -> isManifest(file) && line.contains(Nodes.text(document, "amends")))
                    .forEach(heir -> line.add(owners.getOrDefault(file, ""))));
        }
        return line.stream().filter(id -> !id.isEmpty());
    }

    private Stream<Path> usersOf(Path dossier) {
        return texts.keySet().stream()
                .filter(file -> textOf(file).documents().stream()
                        .map(scenario -> Nodes.text(scenario, "dossier"))
                        .anyMatch(path -> !path.isEmpty()
                                && file.resolveSibling(path).normalize().equals(dossier)));
    }

    private List<Path> filesOf(String draft) {
        return owners.keySet().stream()
                .filter(file -> draft.equals(owners.get(file)))
                .toList();
    }

    private Node scenario(Path file, int place) {
        List<Node> scenarios = textOf(file).documents();
        if (place < 0 || place >= scenarios.size()) {
            throw new BadInputException(file.toString(), "has no scenario " + (place + 1));
        }
        return scenarios.get(place);
    }

    private YamlEdits textOf(Path file) {
        return Optional.ofNullable(texts.get(file))
                .orElseThrow(() -> new BadInputException(file.toString(), "is not valid YAML; mend it first"));
    }

    private boolean isManifest(Path file) {
        return folder.relativize(file).getNameCount() == 1 && !file.toString().endsWith(".drl");
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.drl$", "");
    }

    private Rearrangement finished() {
        texts.keySet().stream()
                .filter(file -> !plan.removed().contains(file))
                .forEach(file -> plan.edit(file, textOf(file).text()));
        return plan;
    }
}
