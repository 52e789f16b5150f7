package org.passby.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Comparisons;
import org.passby.Workshop;
import org.passby.facts.Dossier;
import org.passby.facts.Verdict;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.Problem;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;
import org.passby.model.ScenarioResult;
import org.passby.model.ScenarioRun;
import org.passby.model.Standing;

/**
 * What the drafts come to with the editor's unsaved text. Files are named as {@link DraftStore} names them.
 *
 * @param scenarios {@code null} while problems keep them from running
 * @param effect what the open draft does to the open dossier; {@code null} if there is no draft that loads
 */
record TrialView(
        List<Problem> problems,
        @Nullable List<ScenarioResult> scenarios,
        @Nullable Effect effect) {
    /**
     * What the editor holds.
     *
     * @param open a file of the draft that is meant
     * @param dossier the dossier's file, in Base64
     */
    record Request(String open, List<Edit> edits, String dossier) {}

    record Edit(String name, String text) {}

    /** A page on the dossier under the draft and the edition that it amends, or why it could not be checked. */
    record Effect(
            @Nullable String page,
            @Nullable Verdict verdict,
            @Nullable String error) {}

    static TrialView of(EditedDrafts drafts, Request request, CheckOptions options) {
        DraftStore folder = drafts.folder();
        Workshop workshop = drafts.workshop();
        for (Edit edit : request.edits()) {
            workshop = workshop.withUnsaved(folder.pathOf(edit.name()), edit.text());
        }
        Map<Path, String> owners = workshop.owners();
        String meant = owners.getOrDefault(folder.pathOf(request.open()), "");
        Workshop.Trial whole = workshop.trial();
        boolean othersAtFault = whole.checker() == null
                && Problem.errorsAmong(whole.problems()).stream()
                        .noneMatch(problem -> meant.equals(owners.get(Path.of(problem.file()))));
        Workshop.Trial trial = othersAtFault ? workshop.sound().workshop().trial() : whole;
        ScenarioRun run = trial.scenarios();
        Checker checker = trial.checker();
        return new TrialView(
                Stream.concat(whole.problems().stream(), trial.problems().stream())
                        .distinct()
                        .map(problem -> relative(problem, folder))
                        .toList(),
                run == null
                        ? null
                        : run.results().stream()
                                .map(result -> relative(result, folder))
                                .toList(),
                checker == null
                        ? null
                        : checker.editions().stream()
                                .filter(edition -> edition.standing() == Standing.DRAFT
                                        && edition.id().equals(meant))
                                .findFirst()
                                .map(draft -> effect(checker, draft, request, options))
                                .orElse(null));
    }

    private static Effect effect(Checker checker, EditionInfo draft, Request request, CheckOptions options) {
        try {
            Dossier dossier = checker.loader().parse(Upload.DOSSIER, decoded(request.dossier()));
            List<Report> reports = Stream.of(draft.amends(), draft.id())
                    .filter(Objects::nonNull)
                    .map(id -> checker.check(dossier, options.withEdition(id)))
                    .toList();
            return new Effect(
                    Comparisons.screen(reports), reports.get(reports.size() - 1).verdict(), null);
        } catch (BadInputException | RuleFaultException e) {
            return new Effect(null, null, e.getMessage());
        }
    }

    private static byte[] decoded(String base64) {
        try {
            return java.util.Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest("dossier: expected Base64");
        }
    }

    static Problem relative(Problem problem, DraftStore folder) {
        return problem.at(folder.shortened(problem.file()), problem.line());
    }

    private static ScenarioResult relative(ScenarioResult result, DraftStore folder) {
        return new ScenarioResult(
                result.name(), folder.shortened(result.file()), result.line(), result.edition(), result.mismatches());
    }
}
