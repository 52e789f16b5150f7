package org.passby.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.core.reteoo.TupleImpl;
import org.drools.core.rule.consequence.InternalMatch;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.KieRuntime;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;
import org.passby.facts.Fact;
import org.passby.facts.Keyed;
import org.passby.math.Work;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.model.RuleFaultException;
import org.passby.model.Step;
import org.passby.model.Trace;

/** Notes, during one check, which rule made each fact from which facts. */
final class Recorder extends DefaultAgendaEventListener implements RuleRuntimeEventListener {
    private static final int RECENT_STEPS = 50;
    private static final Pattern RULE_IN_MESSAGE = Pattern.compile("\\[Rule \"(.+?)\"");
    private static final Provision HOST =
            new Provision("host", "Inserted by the program", "", Evidence.UNCONFIRMED, "", "", "host", 0);

    private final Map<Rule, Network.Member> origins;
    private final @Nullable Judge judge;
    private final List<Step> steps = new ArrayList<>();
    /** The rules of the program that runs the session, if that is not passby. */
    private final Map<Rule, Provision> foreigners = new HashMap<>();

    private final Map<Provision, Integer> foreignFirings = new HashMap<>();

    private @Nullable RuleFaultException tampering;
    private @Nullable Provision foreign;
    private @Nullable Match firing;
    private @Nullable List<Object> inputs;
    private Network.@Nullable Member last;
    private boolean firedSinceAsked;
    private boolean drawing;

    /** The facts so far, by their {@link Sameness#keyOf keys}. */
    private final Map<@Nullable Object, Made> made;

    private Map<@Nullable Object, Object> constants = Collections.emptyMap();
    private Set<String> overruled = Set.of();
    private boolean withdrawing;

    private record Made(Object fact, List<Provision> rules) {
        @SuppressWarnings("ReferenceEquality")
        boolean isTwinOf(Object equal) {
            return equal != fact;
        }
    }

    /** A recorder that shows each fact to a judge, if there is a dossier to judge. */
    Recorder(Map<Rule, Network.Member> origins, @Nullable Judge judge) {
        this.origins = origins;
        this.judge = judge;
        // Nearly every rule of a network makes a fact, and growing the table would take longer than filling it.
        this.made = new HashMap<>(2 * origins.size());
    }

    /** Takes what the rules without conditions gave for the first steps. */
    void startFrom(Constants given) {
        steps.addAll(given.steps());
        constants = given.byKey();
        overruled = given.overruled();
    }

    void listenTo(KieSession session) {
        session.addEventListener((org.kie.api.event.rule.AgendaEventListener) this);
        session.addEventListener((RuleRuntimeEventListener) this);
    }

    /** What the rules made, and what they left unsettled. */
    Network.Outcome outcome() {
        return new Network.Outcome(new Trace(steps), judge == null ? List.of() : judge.unsettled());
    }

    List<Step> steps() {
        return steps;
    }

    /** Whether a rule has fired since the last call, and the latest was not of this stage. */
    boolean lastFiredOutside(String stage) {
        boolean fired = firedSinceAsked;
        firedSinceAsked = false;
        return fired && (last == null || !last.header().stage().equals(stage));
    }

    boolean isOfEdition(Rule rule) {
        return origins.containsKey(rule);
    }

    /** The stage of one of the edition's rules; empty for any other rule. */
    String stageOf(Rule rule) {
        Network.Member member = origins.get(rule);
        return member == null ? "" : member.header().stage();
    }

    boolean isEditionFiring() {
        return firing != null && last != null;
    }

    /** The rule that fired last, if it is one of the program that runs the session. */
    @Nullable
    Provision lastForeign() {
        return foreign;
    }

    /** Who is at work in the session. */
    String actor() {
        Provision rule = last == null ? foreign : last.provision();
        return firing == null || rule == null ? "the program" : "rule " + name(rule);
    }

    /** Notes a fact that neither a rule nor the judge inserted. */
    void noteFromOutside(Object fact) {
        if (firing == null && judge != null && !drawing) {
            Step step = new Step(fact, HOST, List.of(), List.of());
            steps.add(step);
            judge.note(step);
        }
    }

    /** Refuses to go on where the program that runs the session has caught a failure. */
    void refuseIfBroken() {
        if (tampering != null) {
            throw tampering;
        }
        if (firing != null) {
            throw new RuleFaultException(actor() + " failed, so the check cannot go on; start a new session");
        }
    }

    RuleFaultException runaway(int allowed) {
        if (2 * foreignFirings.values().stream().mapToInt(Integer::intValue).sum() > allowed) {
            Map.Entry<Provision, Integer> busiest =
                    Collections.max(foreignFirings.entrySet(), Map.Entry.comparingByValue());
            return new RuleFaultException("rule " + name(busiest.getKey()) + " has fired " + busiest.getValue()
                    + " times, and has used up the firings that a check allows");
        }
        Set<String> rules = new TreeSet<>();
        for (Step step : steps.subList(Math.max(0, steps.size() - RECENT_STEPS), steps.size())) {
            rules.add(name(step.provision()));
        }
        return new RuleFaultException("these rules never stop firing: " + String.join(", ", rules));
    }

    RuleFaultException blame(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof RuleFaultException fault) {
            return fault;
        }
        String host = firing == null ? foreignConditionIn(thrown) : last == null ? actor() : null;
        if (host != null) {
            return new RuleFaultException(host + " failed: " + cause, thrown);
        }
        String why = inWords(cause);
        String who = firing == null ? conditionIn(thrown) : actor();
        return new RuleFaultException(who + " failed: " + why, thrown);
    }

    private static String inWords(Throwable cause) {
        if (cause instanceof NullPointerException) {
            return "it calculates with a value that the dossier does not state; test for that with != null";
        }
        if (cause instanceof IndexOutOfBoundsException) {
            return "it asks a list or a text for a place that it does not have; test its size in a condition first";
        }
        return cause instanceof ClassCastException
                ? "it gives a helper or a fact a value of the wrong kind; docs/vocabulary.md says what each takes"
                : String.valueOf(cause.getMessage());
    }

    static String name(Provision rule) {
        return "\"" + rule.rule() + "\" (" + rule.file() + (rule.line() > 0 ? ":" + rule.line() : "") + ")";
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
        firing = event.getMatch();
        inputs = null;
        Rule rule = event.getMatch().getRule();
        last = origins.get(rule);
        foreign = last == null ? foreigners.computeIfAbsent(rule, Recorder::provisionOf) : null;
        if (foreign != null) {
            foreignFirings.merge(foreign, 1, Integer::sum);
        }
        firedSinceAsked = true;
    }

    @Override
    public void afterMatchFired(AfterMatchFiredEvent event) {
        firing = null;
        insertFindings(event.getKieRuntime());
    }

    /** Inserts what the judge can draw from the requirements so far, so that later rules see it. */
    void insertFindings(KieRuntime session) {
        if (judge == null || !judge.hasNews()) {
            return;
        }
        drawing = true;
        for (Step drawn : judge.draw()) {
            Object finding = firstLike(drawn.fact()).fact();
            steps.add(new Step(finding, drawn.provision(), drawn.inputs(), drawn.keys()));
            session.insert(finding);
        }
        drawing = false;
    }

    @Override
    public void objectInserted(ObjectInsertedEvent event) {
        Provision rule = last == null ? foreign : last.provision();
        if (firing != null && rule != null && (last != null || event.getObject() instanceof Fact)) {
            Work.spend(Work.OF_A_MATCH);
            Work.count(event.getObject());
            if (!overruled.isEmpty() && overruled.contains(Constants.labelOf(event.getObject()))) {
                withdraw(event);
                return;
            }
            Made first = firstLike(event.getObject());
            if (first.isTwinOf(event.getObject())) {
                // Equal facts are one, so a second is taken back before any rule sees it. Each rule still gets its
                // step.
                withdraw(event);
            }
            if (first.rules().contains(rule)) {
                return;
            }
            first.rules().add(rule);
            if (inputs == null) {
                List<Object> matched = Grounds.of((TupleImpl) ((InternalMatch) firing).getTuple());
                Work.spend(matched.size());
                inputs = Collections.unmodifiableList(matched);
            }
            Step step = new Step(
                    first.fact(),
                    rule,
                    inputs,
                    last == null ? List.of() : last.header().keys());
            steps.add(step);
            if (judge != null) {
                judge.note(step);
            }
        }
    }

    private void withdraw(ObjectInsertedEvent event) {
        withdrawing = true;
        event.getKieRuntime().delete(event.getFactHandle());
        withdrawing = false;
    }

    @Override
    public void objectUpdated(ObjectUpdatedEvent event) {
        refuse("changes", event.getObject());
    }

    @Override
    public void objectDeleted(ObjectDeletedEvent event) {
        if (!withdrawing) {
            refuse("deletes", event.getOldObject());
        }
    }

    /** The first fact that is equal to one, with the rules that have made it. */
    private Made firstLike(Object fact) {
        Object key = Sameness.keyOf(fact);
        Made fresh = new Made(constants.getOrDefault(key, fact), new ArrayList<>(1));
        return Objects.requireNonNullElse(made.putIfAbsent(key, fresh), fresh);
    }

    // Another program's rules may do as they like with its own objects.
    private void refuse(String deed, Object fact) {
        if (isEditionFiring() || fact instanceof Fact || fact instanceof Keyed) {
            tampering =
                    new RuleFaultException(actor() + " failed: rules only insert facts, and it " + deed + " a fact");
            throw tampering;
        }
    }

    private static Provision provisionOf(Rule rule) {
        return new Provision(
                rule.getPackageName(), rule.getName(), "", Evidence.UNCONFIRMED, "", "", rule.getPackageName(), 0);
    }

    // Drools names the rules that share a failing constraint in its message.
    private @Nullable String foreignConditionIn(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            Matcher named = RULE_IN_MESSAGE.matcher(String.valueOf(cause.getMessage()));
            if (named.find()
                    && origins.keySet().stream()
                            .noneMatch(rule -> rule.getName().equals(named.group(1)))) {
                return "a condition of rule \"" + named.group(1) + "\"";
            }
        }
        return null;
    }

    // A condition fails while Drools matches, when no rule is firing; only the stack tells whose it is.
    private String conditionIn(Throwable thrown) {
        Set<String> files = new TreeSet<>();
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            for (StackTraceElement frame : cause.getStackTrace()) {
                origins.forEach((rule, origin) -> {
                    if (frame.getClassName().startsWith(rule.getPackageName() + ".")) {
                        files.add(origin.provision().file());
                    }
                });
            }
        }
        return "a rule's condition" + (files.isEmpty() ? "" : " in " + String.join(", ", files));
    }
}
