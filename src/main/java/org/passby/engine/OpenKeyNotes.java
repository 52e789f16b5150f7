package org.passby.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.passby.edition.Clause;
import org.passby.facts.Text;
import org.passby.facts.law.Unclaimed;
import org.passby.graph.OpenKeys;
import org.passby.model.Provision;
import org.passby.model.Step;
import org.passby.model.Trace;

/** Tells a report where a draft's rule applied, or did not, only because the dossier does not state a key. */
final class OpenKeyNotes {
    private final Map<Provision, OpenKeys> watched = new LinkedHashMap<>();
    private final Models models;

    OpenKeyNotes(Collection<Clause> clauses, Models models) {
        this.models = models;
        for (Clause clause : clauses) {
            OpenKeys watch = models.watchOn(clause.wording());
            for (Provision rule : clause.provisions()) {
                if (watch != null && watch.watches(rule.rule())) {
                    watched.put(rule, watch);
                }
            }
        }
    }

    /** Those of some of the clauses. */
    OpenKeyNotes only(Collection<Clause> clauses) {
        return new OpenKeyNotes(clauses, models);
    }

    /** The notes on one check, given the dossier's facts and what the rules made of them. */
    List<String> on(List<Object> given, Trace trace) {
        if (watched.isEmpty()) {
            return List.of();
        }
        List<Object> facts = Inputs.with(given, trace);
        List<String> notes = new ArrayList<>();
        watched.forEach((rule, watch) -> {
            Set<String> open = new TreeSet<>(watch.of(rule.rule(), facts));
            boolean applied = false;
            for (Step step : trace.steps()) {
                if (step.provision().equals(rule)) {
                    applied |= !(step.fact() instanceof Unclaimed);
                    open.addAll(step.fact() instanceof Unclaimed relief ? relief.keys() : List.of());
                }
            }
            if (!open.isEmpty()) {
                notes.add(Text.fill(
                        "The draft's rule {} {} the dossier does not state {}.",
                        Recorder.name(rule),
                        applied ? "applied, although" : "did not apply, because",
                        open));
            }
        });
        return notes;
    }
}
