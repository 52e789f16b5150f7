package org.passby.web;

import io.javalin.config.RoutesConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.Rulebook;
import org.passby.Workshop;
import org.passby.model.Adjustment;

/** The only routes that take rule text or write a file. They exist only with {@code --edit}, behind the {@link Guard}. */
final class EditRoutes {
    static final String ROOT = "/edit";

    private final EditedDrafts drafts;
    private final DraftStore folder;

    /** Some files, and for each of the folder's files the id of its draft, if it has one, and its titles. */
    record Listing(String folder, List<String> names, Map<String, String> owners, Map<String, List<String>> titles) {}

    record Deletion(List<String> removed, List<String> edited) {}

    record NewDraft(String id, String amends, List<String> replace, List<String> insert) {}

    record Draft(String id, @Nullable String amends) {}

    record NewClauses(String draft, List<String> replace, List<String> insert) {}

    record NewScenario(String draft, String name, String dossier) {}

    EditRoutes(EditedDrafts drafts) {
        this.drafts = drafts;
        this.folder = drafts.folder();
    }

    void install(RoutesConfig routes, Gate gate, Guard guard) {
        routes.before(ROOT + "/*", guard::demandEditor);
        routes.get(ROOT + "/files", gate.to(List.of(), call -> listing(folder.names())));
        routes.get(ROOT + "/file", gate.to(List.of("name"), call -> Reply.of(folder.read(call.required("name")))));
        routes.put(
                ROOT + "/file", gate.to(List.of(), call -> Reply.of(folder.save(call.body(DraftStore.Content.class)))));
        routes.get(ROOT + "/drafts", gate.to(List.of(), call -> existing()));
        routes.post(ROOT + "/drafts", gate.to(List.of(), this::newDraft));
        routes.post(ROOT + "/changes", gate.to(List.of("id", "edition", "set", "shift"), this::keepChanges));
        routes.post(ROOT + "/clauses", gate.to(List.of(), this::newClauses));
        routes.post(ROOT + "/scenarios", gate.to(List.of(), this::newScenario));
        routes.post(ROOT + "/rename", gate.to(List.of("name", "place", "to"), this::rename));
        routes.get(ROOT + "/deletion", gate.to(List.of("name", "place"), this::deletion));
        routes.post(ROOT + "/deletion", gate.to(List.of("name", "place"), this::delete));
        routes.post(ROOT + "/values", gate.to(List.of(), this::values));
        routes.post(ROOT + "/trial", gate.to(List.of("date", "phase", "complete"), this::trial));
    }

    private Reply listing(List<String> names) {
        Map<String, String> owners = new TreeMap<>();
        drafts.workshop().owners().forEach((file, draft) -> owners.put(folder.nameOf(file), draft));
        Map<String, List<String>> titles = new TreeMap<>();
        drafts.workshop().titles().forEach((file, own) -> titles.put(folder.nameOf(file), own));
        return Reply.of(new Listing(folder.root().toString(), names, owners, titles));
    }

    private Reply existing() {
        return Reply.of(drafts.sound().workshop().drafts().stream()
                .map(draft -> new Draft(draft.id(), draft.amends()))
                .toList());
    }

    private Reply newDraft(Call call) {
        NewDraft wanted = call.body(NewDraft.class);
        return written(workshop -> workshop.newDraft(wanted.id(), wanted.amends(), wanted.replace(), wanted.insert()));
    }

    private Reply keepChanges(Call call) {
        List<Adjustment> changes = call.query().options().adjustments();
        return written(workshop -> workshop.keepAsDraft(call.required("id"), call.required("edition"), changes));
    }

    private Reply newClauses(Call call) {
        NewClauses wanted = call.body(NewClauses.class);
        return written(workshop -> workshop.addClauses(wanted.draft(), wanted.replace(), wanted.insert()));
    }

    private Reply newScenario(Call call) {
        NewScenario wanted = call.body(NewScenario.class);
        return written(workshop -> workshop.addScenario(wanted.draft(), wanted.name(), wanted.dossier()));
    }

    private Reply written(Function<Workshop, List<Path>> writing) {
        folder.refuseLinks();
        return listing(writing.apply(drafts.sound().workshop()).stream()
                .map(folder::nameOf)
                .toList());
    }

    private Reply rename(Call call) {
        folder.refuseLinks();
        Path renamed = drafts.alone(() -> drafts.workshop().rename(file(call), place(call), call.required("to")));
        return listing(List.of(folder.nameOf(renamed)));
    }

    private Reply deletion(Call call) {
        Workshop.Deletion deletion = drafts.workshop().deletion(file(call), place(call));
        return Reply.of(new Deletion(
                deletion.removed().stream().map(folder::nameOf).toList(),
                deletion.edited().stream().map(folder::nameOf).toList()));
    }

    private Reply delete(Call call) {
        folder.refuseLinks();
        return drafts.alone(() -> {
            drafts.workshop().delete(file(call), place(call));
            return listing(folder.names());
        });
    }

    private Path file(Call call) {
        return folder.pathOf(call.required("name"));
    }

    private static int place(Call call) {
        return Objects.requireNonNullElse(call.query().wholeNumber("place"), 0);
    }

    /** The parameters and tables that a draft has with some text as its manifest. */
    private Reply values(Call call) {
        TrialView.Edit manifest = call.body(TrialView.Edit.class);
        Path file = folder.pathOf(manifest.name());
        Workshop workshop = drafts.workshop().withUnsaved(file, manifest.text());
        String draft = workshop.owners().getOrDefault(file, "");
        return Reply.of(Rulebook.of(workshop.sound().checker()).parameters(draft).stream()
                .map(ParameterView::of)
                .toList());
    }

    private Reply trial(Call call) {
        return Reply.of(TrialView.of(
                drafts, call.body(TrialView.Request.class), call.query().options()));
    }
}
