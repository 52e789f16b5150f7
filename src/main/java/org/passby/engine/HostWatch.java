package org.passby.engine;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.MatchCancelledCause;
import org.kie.api.event.rule.MatchCancelledEvent;
import org.kie.api.event.rule.MatchCreatedEvent;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.rule.Match;
import org.passby.edition.Stages;
import org.passby.facts.Advice;
import org.passby.facts.Fact;
import org.passby.facts.Finding;
import org.passby.facts.Keyed;
import org.passby.facts.law.Requirement;
import org.passby.model.RuleFaultException;

/** Watches what another program does to a check in its session, so that all of it counts or is refused. */
final class HostWatch extends DefaultAgendaEventListener implements RuleRuntimeEventListener {
    /** The turn in which every stage is over. */
    private static final int LATE = Stages.ORDER.size();

    private final Recorder recorder;
    private final Set<Object> given = Collections.newSetFromMap(new IdentityHashMap<>());
    /** The matches of the edition's rules that are yet to fire, with their rules' names. */
    private final Map<Match, String> waiting = new IdentityHashMap<>();

    private int turn = -1;
    private boolean changed = true;
    private @Nullable Input latest;
    private @Nullable RuntimeException mistake;

    /** A fact of the host's from which rules may conclude, who inserted it, and in which turn. */
    private record Input(String deed, int turn) {}

    HostWatch(Recorder recorder, List<Object> facts) {
        this.recorder = recorder;
        given.addAll(facts);
    }

    /** The stage of this place in {@link Stages#ORDER} has its turn now. */
    void startTurn(int place) {
        turn = place;
    }

    /** Every stage has had its turn. */
    void endStages() {
        turn = LATE;
        if (!waiting.isEmpty()) {
            spoil(new RuleFaultException("rule \"" + Collections.min(waiting.values())
                    + "\" of the edition was kept from firing by a filter, or by clearing the agenda"));
        }
    }

    boolean isLate() {
        return turn == LATE;
    }

    /** Whether anything has happened in the session since the last call. */
    boolean takeChange() {
        boolean before = changed;
        changed = false;
        return before;
    }

    /** Spoils the check for good, so that catching an exception does not lead to a verdict. */
    void spoil(RuntimeException cause) {
        mistake = mistake == null ? cause : mistake;
    }

    void throwIfSpoilt() {
        if (mistake != null) {
            throw mistake;
        }
    }

    /** Whether a match may fire. A rule of the edition does not conclude again once its stage is over. */
    boolean admits(Match match) {
        String stage = recorder.stageOf(match.getRule());
        if (!isLate() || stage.isEmpty()) {
            return true;
        }
        if (latest != null && latest.turn() > Stages.ORDER.indexOf(stage)) {
            spoil(new RuleFaultException(latest.deed() + " after the stage " + stage + ", in which rule \""
                    + match.getRule().getName() + "\" needs it; insert it in an earlier stage"));
        }
        return false;
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
        changed = true;
        waiting.remove(event.getMatch());
        String stage = recorder.stageOf(event.getMatch().getRule());
        if (!stage.isEmpty() && Stages.ORDER.indexOf(stage) > turn) {
            spoil(new RuleFaultException("the stage " + stage + " was given the focus before its turn;"
                    + " leave that to KieCheck.fireAllRules, and use neither setFocus nor auto-focus on a stage"));
        }
    }

    @Override
    public void matchCancelled(MatchCancelledEvent event) {
        if (event.getCause() == MatchCancelledCause.WME_MODIFY) {
            waiting.remove(event.getMatch());
        }
    }

    @Override
    public void matchCreated(MatchCreatedEvent event) {
        if (!isLate() && recorder.isOfEdition(event.getMatch().getRule())) {
            waiting.put(event.getMatch(), event.getMatch().getRule().getName());
        }
    }

    @Override
    public void objectInserted(ObjectInsertedEvent event) {
        changed = true;
        Object fact = event.getObject();
        if (given.contains(fact) || !(fact instanceof Fact || fact instanceof Keyed) || recorder.isEditionFiring()) {
            return;
        }
        String deed = recorder.actor() + " inserted "
                + (fact instanceof Fact told
                        ? told.describe()
                        : "a " + fact.getClass().getSimpleName());
        if (fact instanceof Keyed) {
            spoil(new RuleFaultException(
                    deed + " that is not of the dossier; put it into the dossier that is watched"));
            return;
        }
        if (!(fact instanceof Finding || fact instanceof Requirement || fact instanceof Advice)) {
            latest = new Input(deed, turn);
            if (isLate()) {
                spoil(
                        new RuleFaultException(
                                deed + " after the last stage, when only a finding or a requirement can"
                                        + " still count; insert it before KieCheck.fireAllRules, or in a stage that has all that it needs"));
            }
        }
        recorder.noteFromOutside(fact);
    }

    @Override
    public void objectUpdated(ObjectUpdatedEvent event) {
        changed = true;
    }

    @Override
    public void objectDeleted(ObjectDeletedEvent event) {
        changed = true;
    }
}
