package org.passby.engine;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Global;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AgendaEventListener;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.KieSession;
import org.passby.drl.DrlFile;
import org.passby.edition.Stages;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;

/** One check in a session that another program made, and that may hold its own rules too. */
public final class HostedCheck {
    private static final int MOST_ROUNDS = 100;

    private final KieSession session;
    private final List<Object> facts;
    private final Recorder recorder;
    private final HostWatch watch;
    private final SessionRun run;
    private final Function<Network.Outcome, Report> reporter;
    /** The host's agenda groups that are no stage, and so get no turn here. */
    private final Set<String> otherGroups = new TreeSet<>();

    HostedCheck(KieSession session, Network network, Network.Task task, Function<Network.Outcome, Report> reporter) {
        this.session = session;
        this.facts = List.copyOf(task.factsAndConstants());
        this.recorder = network.recorderOf(task);
        this.watch = new HostWatch(recorder, facts);
        this.run = network.start(session, recorder, match -> task.filter().accept(match) && watch.admits(match));
        this.reporter = reporter;
        session.addEventListener((AgendaEventListener) watch);
        session.addEventListener((RuleRuntimeEventListener) watch);
        for (KiePackage rules : session.getKieBase().getKiePackages()) {
            rules.getRules().forEach(rule -> otherGroups.add(((RuleImpl) rule).getAgendaGroup()));
        }
        otherGroups.removeAll(Stages.ORDER);
        otherGroups.removeAll(List.of("MAIN", DrlFile.CONSTANTS));
    }

    /** The dossier's facts, and the edition's parameters and tables. */
    public List<Object> facts() {
        return facts;
    }

    /** Inserts whichever of the facts the session lacks and gives every stage its turn; later, takes in what is new. */
    public void fire() {
        watch.throwIfSpoilt();
        try {
            recorder.refuseIfBroken();
            if (!watch.isLate()) {
                fireStages();
            }
            // The host's rules may have come to match after their stage.
            for (int round = 0; watch.takeChange(); round++) {
                watch.throwIfSpoilt();
                if (round > MOST_ROUNDS) {
                    throw recorder.runaway(round);
                }
                run.fire(List.of(), Stages.ORDER);
            }
        } catch (RuleFaultException fault) {
            watch.spoil(fault);
        }
        watch.throwIfSpoilt();
    }

    /** The report, once every stage has had its turn. */
    public Report report() {
        fire();
        otherGroups.forEach(this::refuseWaiting);
        return reporter.apply(recorder.outcome());
    }

    private void fireStages() {
        session.getKieBase().getKiePackages().forEach(this::refuseUnsetGlobals);
        run.fire(
                facts.stream()
                        .filter(fact -> session.getFactHandle(fact) == null)
                        .toList(),
                List.of());
        for (String stage : Stages.ORDER) {
            watch.startTurn(Stages.ORDER.indexOf(stage));
            run.fire(List.of(), List.of(stage));
        }
        watch.endStages();
    }

    // A comparison with an unset global is false, so its rule would stay silent.
    private void refuseUnsetGlobals(KiePackage rules) {
        for (Global global : rules.getGlobalVariables()) {
            if (session.getGlobal(global.getName()) == null && !rules.getRules().isEmpty()) {
                throw new RuleFaultException("the global " + global.getName() + " is not set, and these rules of "
                        + rules.getName() + " can read it: "
                        + rules.getRules().stream().map(HostedCheck::quoted).collect(Collectors.joining(", "))
                        + "; call setGlobal on the session first");
            }
        }
    }

    // Drools matches a group's rules only when it has the focus.
    private void refuseWaiting(String group) {
        session.getAgenda().getAgendaGroup(group).setFocus();
        session.fireAllRules(match -> {
            watch.spoil(new RuleFaultException("rule " + quoted(match.getRule()) + " matches but has not fired, since "
                    + group + " is no stage; fire that group before the report, or use one of "
                    + String.join(", ", Stages.ORDER)));
            return false;
        });
        watch.throwIfSpoilt();
    }

    private static String quoted(Rule rule) {
        return "\"" + rule.getName() + "\"";
    }
}
