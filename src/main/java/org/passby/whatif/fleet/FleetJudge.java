package org.passby.whatif.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.engine.Courses;
import org.passby.engine.DossierChecks;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import org.passby.model.Likeness;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;
import org.passby.model.VehicleOutcome;

/** Judges a fleet's vehicles at some steps, and each kind of vehicle once. Safe to share between threads. */
public final class FleetJudge {
    private final Engine engine;
    private final List<Step> steps = new ArrayList<>();
    private final Kinds kinds;
    private final Courses<VehicleOutcome> courses;
    private final @Nullable String by;
    private final Memo<Kind> judged = new Memo<>(56 * Memo.MEGABYTE, () -> {});

    /** Most kinds differ only on the way to their outcomes, so equal ones are held once. */
    private final Memo<VehicleOutcome> outcomes = new Memo<>(32 * Memo.MEGABYTE, judged::clear);

    /** @param first the first step that differs from this one in no more than its changes to parameters */
    private record Step(CheckOptions options, FleetChanges changes, int first) {}

    /**
     * What the first vehicle of a kind came to.
     *
     * @param plain whether reading it gave only its table's warnings, so that a like row need not be read
     */
    private record Kind(List<Optional<VehicleOutcome>> outcomes, Labels labels, boolean plain) {}

    /** A dossier's edition, and what it comes to there under some changes. */
    private record Chosen(String edition, Function<List<Adjustment>, VehicleOutcome> under) {}

    private record RowKey(Object table, String cells) {}

    /**
     * A judge for the options of each step.
     *
     * @param statedFor the edition whose values the options' changes name, if they are one edition's
     * @param by the dotted key whose value each outcome carries, if any
     * @throws BadInputException if a step can be right for no dossier
     */
    public FleetJudge(Engine engine, List<CheckOptions> options, @Nullable String statedFor, @Nullable String by) {
        List<List<@Nullable Object>> choices = new ArrayList<>();
        for (CheckOptions step : options) {
            List<@Nullable Object> choice =
                    Arrays.asList(step.edition(), step.adopted(), step.date(), step.phase(), step.complete());
            choices.add(choice);
            steps.add(new Step(step, new FleetChanges(engine, step, statedFor), choices.indexOf(choice)));
        }
        this.engine = engine;
        this.kinds =
                new Kinds(engine, options.stream().map(CheckOptions::edition).toList());
        this.courses = new Courses<>(engine, this::heldOnce, VehicleOutcomes.SHOWN);
        this.by = by;
    }

    /**
     * What an entry comes to.
     *
     * @throws BadInputException if it cannot be read
     */
    public Judged judge(BatchEntry entry) {
        Likeness row = kinds.of(entry);
        Object key = row == null ? null : new RowKey(row.table(), row.cells());
        Kind kind = key == null ? null : judged.get(key);
        if (row != null && kind != null && kind.plain) {
            return new Judged(kind.labels.ofRow(row, by), kind.outcomes, null, null);
        }
        Dossier dossier = entry.dossier();
        Labels labels = Labels.of(dossier, by);
        if (key == null) {
            key = kinds.of(dossier);
            kind = key == null ? null : judged.get(key);
        }
        Judged found = atEachStep(dossier, labels, kind);
        if (kind == null && key != null) {
            boolean plain =
                    row != null && found.refusal() == null && row.warnings().equals(labels.warnings());
            Labels kept = labels.withoutWarnings();
            long bytes = Memo.bytesOf(row == null ? key : row.cells()) + Memo.bytesOf(kept) + 20L * steps.size();
            judged.put(key, new Kind(found.ofKind(), kept, plain), bytes);
        }
        return found;
    }

    /** The report on a dossier at a step. */
    public Report report(Dossier dossier, int step) {
        DossierChecks checks = engine.checksOf(dossier, steps.get(step).options);
        return checks.under(changes(step, checks.edition()));
    }

    /** The changes of a step that reach an edition. */
    public List<Adjustment> changes(int step, String edition) {
        return steps.get(step).changes.under(edition);
    }

    // A refusal names its own dossier, so a step that refused a like one is tried again.
    private Judged atEachStep(Dossier dossier, Labels labels, @Nullable Kind known) {
        @Nullable Chosen[] chosen = new Chosen[steps.size()];
        List<Optional<VehicleOutcome>> found = new ArrayList<>(steps.size());
        RuntimeException refusal = null;
        for (Step step : steps) {
            Optional<VehicleOutcome> outcome = known == null ? Optional.empty() : known.outcomes.get(found.size());
            try {
                if (outcome.isEmpty()) {
                    Chosen own = chosen[step.first];
                    own = own == null ? choose(dossier, step) : own;
                    chosen[step.first] = own;
                    outcome = Optional.of(own.under.apply(step.changes.under(own.edition)));
                }
            } catch (BadInputException | RuleFaultException e) {
                refusal = e;
            }
            found.add(outcome);
        }
        return new Judged(labels, known == null ? List.copyOf(found) : known.outcomes, dossier, refusal);
    }

    private Chosen choose(Dossier dossier, Step step) {
        DossierChecks checks = engine.checksOf(dossier, step.options);
        return new Chosen(checks.edition(), courses.of(checks));
    }

    private VehicleOutcome heldOnce(Report report) {
        VehicleOutcome outcome = VehicleOutcomes.ofKind(report);
        VehicleOutcome held = outcomes.get(outcome);
        if (held == null) {
            outcomes.put(outcome, outcome, Memo.bytesOf(outcome));
        }
        return held == null ? outcome : held;
    }
}
