package org.passby.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.rule.AgendaFilter;
import org.passby.edition.Clause;
import org.passby.edition.RuleHeader;
import org.passby.edition.Stages;
import org.passby.edition.Wording;
import org.passby.model.RuleFaultException;
import org.passby.model.Trace;

/** Some clauses assembled into one Drools network, which any number of threads can run. */
final class Network {
    // The built-in rules fire about ten times for each run of a dossier.
    private static final int FIRINGS_PER_FACT = 100;
    private static final int SPARE_FIRINGS = 5_000;

    private final Map<Rule, Recorder.Origin> origins = new IdentityHashMap<>();
    private final List<String> stages = new ArrayList<>(Stages.ORDER);
    private final KieSessionsPool sessions;

    Network(Collection<Clause> clauses, Models models) {
        List<Model> parts = new ArrayList<>();
        for (Clause clause : clauses) {
            if (!clause.provisions().isEmpty()) {
                parts.add(models.of(clause.wording()));
            }
        }
        KieBase base = KieBaseBuilder.createKieBaseFromModel(parts);
        Set<String> used = new HashSet<>();
        for (Clause clause : clauses) {
            KiePackage compiled = base.getKiePackage(clause.wording().packageName());
            for (Rule rule : compiled == null ? List.<Rule>of() : compiled.getRules()) {
                int index = indexOf(rule, clause.wording());
                RuleHeader header = clause.wording().rules().get(index);
                origins.put(rule, new Recorder.Origin(clause.provisions().get(index), header.stage(), header.keys()));
                used.add(header.stage());
            }
        }
        stages.retainAll(used);
        sessions = base.newKieSessionsPool(1);
    }

    /** Runs the rules that the filter lets fire on some facts, stage by stage. */
    Trace run(List<Object> facts, AgendaFilter filter) {
        Recorder recorder = new Recorder(origins);
        KieSession session = sessions.newKieSession();
        recorder.listenTo(session);
        try {
            for (Object fact : facts) {
                session.insert(fact);
            }
            int left = SPARE_FIRINGS + FIRINGS_PER_FACT * facts.size();
            left -= fire(session, filter, left, recorder);
            for (String stage : stages) {
                left = fireStage(session, filter, stage, left, recorder);
            }
        } catch (RuleFaultException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            // The session is left half way, so it never goes back to the pool.
            throw recorder.blame(e);
        }
        recorder.leave(session);
        session.dispose();
        return new Trace(recorder.steps());
    }

    // Rules without a stage fire once the stage's own are done, and may give those more to do.
    private static int fireStage(
            KieSession session, AgendaFilter filter, String stage, int allowed, Recorder recorder) {
        int left = allowed;
        do {
            session.getAgenda().getAgendaGroup(stage).setFocus();
            left -= fire(session, filter, left, recorder);
        } while (recorder.lastFiredOutside(stage));
        return left;
    }

    private static int fire(KieSession session, AgendaFilter filter, int allowed, Recorder recorder) {
        int fired = session.fireAllRules(filter, allowed);
        if (fired >= allowed) {
            throw recorder.runaway();
        }
        return fired;
    }

    private static int indexOf(Rule rule, Wording wording) {
        for (int i = 0; i < wording.rules().size(); i++) {
            if (wording.rules().get(i).name().equals(rule.getName())) {
                return i;
            }
        }
        throw new RuleFaultException(
                wording.file() + ": write the name of rule " + rule.getName() + " in double quotes");
    }
}
