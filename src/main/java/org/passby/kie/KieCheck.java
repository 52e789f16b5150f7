package org.passby.kie;

import java.util.List;
import org.passby.engine.HostedCheck;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;

/**
 * The check of one dossier in a session of yours. It listens to the session, draws the findings from the requirements,
 * and notes which rule made each fact. A finding that you or a rule of yours insert counts like any other. Dispose
 * of the session afterwards.
 */
public final class KieCheck {
    private final HostedCheck check;

    KieCheck(HostedCheck check) {
        this.check = check;
    }

    /** What the session has to start with: the dossier's facts, and the edition's parameters and tables. */
    public List<Object> facts() {
        return check.facts();
    }

    /**
     * Inserts whichever of the {@link #facts} you have not, and fires all rules, stage by stage. The session's own
     * {@code fireAllRules} fires only the rules that have no stage. A later call takes in the findings and requirements
     * that have come since.
     *
     * @throws RuleFaultException if a rule throws, halts, changes one of passby's facts or never stops, a global is not
     *     set, or a fact comes too late to count; every later call then throws too
     */
    public void fireAllRules() {
        check.fire();
    }

    /**
     * The report. It first does what {@link #fireAllRules} does, if that is still to do.
     *
     * @throws RuleFaultException also if a rule of yours still waits in a group that is no stage
     */
    public Report report() {
        return check.report();
    }
}
