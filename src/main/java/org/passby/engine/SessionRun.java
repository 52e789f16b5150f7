package org.passby.engine;

import java.util.ArrayList;
import java.util.List;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.common.SegmentMemorySupport;
import org.drools.core.reteoo.LeftTupleNode;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.passby.model.Provision;
import org.passby.model.RuleFaultException;

/** Fires the rules of one session, stage by stage, while a recorder listens. */
final class SessionRun {
    // The built-in rules fire about ten times for each run of a dossier.
    private static final int FIRINGS_PER_FACT = 100;
    private static final int SPARE_FIRINGS = 5_000;

    private final KieSession session;
    private final Recorder recorder;
    private final AgendaFilter filter;
    private int allowed;
    private int fired;

    /**
     * Starts to listen to a session that has no facts yet.
     *
     * @param absences the network's {@code not} nodes
     */
    SessionRun(KieSession session, Recorder recorder, AgendaFilter filter, List<LeftTupleNode> absences) {
        this.session = session;
        this.recorder = recorder;
        this.filter = filter;
        recorder.listenTo(session);
        // Drools 10.2 may leave a "not" asleep until a fact first reaches it, so that its rule fires in a used session
        // but not in a new one.
        SegmentMemorySupport segments = ((ReteEvaluator) session).getSegmentMemorySupport();
        for (LeftTupleNode absence : absences) {
            segments.getOrCreateSegmentMemory(absence);
        }
    }

    /**
     * Inserts some facts, and fires the rules without a stage and then those of some stages.
     *
     * @return those of the facts that passed some pattern's own tests
     * @throws RuleFaultException if a rule throws or the rules never stop, which leaves the session half way
     */
    List<Object> fire(List<Object> facts, List<String> stages) {
        try {
            List<InternalFactHandle> handles = new ArrayList<>(facts.size());
            for (Object fact : facts) {
                handles.add((InternalFactHandle) session.insert(fact));
            }
            recorder.insertFindings(session);
            allowed = SPARE_FIRINGS + FIRINGS_PER_FACT * (int) session.getFactCount();
            fired = 0;
            fireAll();
            for (String stage : stages) {
                // Rules without a stage fire once the stage's own are done, and may give those more to do.
                do {
                    session.getAgenda().getAgendaGroup(stage).setFocus();
                    fireAll();
                } while (recorder.lastFiredOutside(stage));
            }
            List<Object> matched = new ArrayList<>(facts.size());
            for (InternalFactHandle handle : handles) {
                if (handle.hasMatches()) {
                    matched.add(handle.getObject());
                }
            }
            return matched;
        } catch (RuleFaultException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw recorder.blame(e);
        }
    }

    private void fireAll() {
        fired += session.fireAllRules(filter, allowed - fired);
        if (fired >= allowed) {
            throw recorder.runaway(allowed);
        }
        // Drools does not tell that it was halted, but it then returns with work left.
        Provision host = recorder.lastForeign();
        if (host != null && session.fireAllRules(filter, 1) > 0) {
            throw new RuleFaultException(
                    "rule " + Recorder.name(host) + " halted the session before the check was done");
        }
    }
}
