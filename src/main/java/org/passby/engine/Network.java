package org.passby.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.reteoo.LeftTupleNode;
import org.drools.core.reteoo.NotNode;
import org.drools.core.reteoo.TerminalNode;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.rule.AgendaFilter;
import org.passby.drl.DrlFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Stages;
import org.passby.edition.Wording;
import org.passby.facts.Dossier;
import org.passby.facts.Row;
import org.passby.math.Work;
import org.passby.model.Provision;
import org.passby.model.Step;
import org.passby.model.Trace;

/** Some rules assembled into one Drools network, which any number of threads can run. */
final class Network {
    private static final int MOST_SERVED = 4096;

    /** A rule, as its file and its edition have it. */
    record Member(Wording wording, RuleHeader header, Provision provision) {}

    /** One check: a dossier, its facts, what the rules without conditions gave, and which rules may fire. */
    record Task(Dossier dossier, List<Object> facts, Constants constants, AgendaFilter filter) {
        /** All that a session starts with. */
        List<Object> factsAndConstants() {
            return factsAnd(constants.facts());
        }

        private List<Object> factsAnd(List<Object> more) {
            List<Object> all = new ArrayList<>(facts.size() + more.size());
            all.addAll(facts);
            all.addAll(more);
            return all;
        }
    }

    /** What the rules made, and a finding for each requirement that they never settled. */
    record Outcome(Trace trace, List<Step> unsettled) {}

    private final Map<Rule, Member> origins = new IdentityHashMap<>();
    private final List<String> stages = new ArrayList<>(Stages.ORDER);
    private final List<LeftTupleNode> absences = new ArrayList<>();
    private final Set<BitSet> served = ConcurrentHashMap.newKeySet();
    private final BitSet rules;
    private final KieBase base;

    /** Whether it holds a rule of a draft, whose work has to be bounded. */
    private final boolean bounded;

    private final KieSessionConfiguration settings;
    /** Drools' own pool never forgets a session, not even one that a rule has broken. */
    private final Deque<KieSession> idle = new ConcurrentLinkedDeque<>();
    /** The constants that pass some pattern's own tests, as a first run shows. The others can change nothing. */
    private final Map<Constants, List<Object>> constantsRead = Collections.synchronizedMap(new WeakHashMap<>());

    /**
     * The network of a base that holds those of some rules whose places in the list are in a set.
     *
     * @throws IllegalArgumentException if it lacks one of them
     */
    Network(List<Member> members, BitSet rules, KieBase base) {
        this.rules = rules;
        this.base = base;
        // Not with ThreadSafeOption.NO: all sessions of a network would then share each rule's arguments.
        this.settings = Guest.Settings.ofSession(((InternalRuleBase) base).getRootClassLoader());
        Set<String> used = new HashSet<>();
        for (int i = rules.nextSetBit(0); i >= 0; i = rules.nextSetBit(i + 1)) {
            Member member = members.get(i);
            Rule rule =
                    base.getRule(member.wording().packageName(), member.header().name());
            if (rule == null) {
                throw new IllegalArgumentException("the KieBase lacks the rule " + Recorder.name(member.provision())
                        + "; it has to hold this edition, from this version of passby");
            }
            origins.put(rule, member);
            used.add(member.header().stage());
        }
        stages.retainAll(used);
        this.bounded = !origins.values().stream().map(Member::wording).allMatch(Models::isBuiltIn);
        for (TerminalNode[] ends :
                ((InternalRuleBase) base).getReteooBuilder().getTerminalNodes().values()) {
            for (TerminalNode end : ends) {
                for (LeftTupleNode node : end.getPathNodes()) {
                    if (node instanceof NotNode) {
                        absences.add(node);
                    }
                }
            }
        }
    }

    /** Assembles some rules. */
    static Network of(List<Member> members, Models models) {
        return of(members, allOf(members), models);
    }

    static BitSet allOf(List<Member> members) {
        BitSet all = new BitSet();
        all.set(0, members.size());
        return all;
    }

    /** Assembles those of some rules whose places in the list are in a set. */
    static Network of(List<Member> members, BitSet rules, Models models) {
        return Guest.run(() -> {
            Network network =
                    new Network(members, rules, baseOf(members, rules, models, KieBaseMutabilityOption.DISABLED));
            if (network.bounded) {
                JoinMeter.install((InternalRuleBase) network.base, network.origins);
            }
            return network;
        });
    }

    static KieBase baseOf(List<Member> members, BitSet rules, Models models, KieBaseMutabilityOption mutability) {
        Map<String, List<Member>> byPackage = new LinkedHashMap<>();
        for (int i = rules.nextSetBit(0); i >= 0; i = rules.nextSetBit(i + 1)) {
            Member member = members.get(i);
            byPackage
                    .computeIfAbsent(member.wording().packageName(), name -> new ArrayList<>())
                    .add(member);
        }
        List<Model> parts = new ArrayList<>();
        for (List<Member> clause : byPackage.values()) {
            parts.add(models.of(
                    clause.get(0).wording(),
                    clause.stream().map(member -> member.header().name()).toList()));
        }
        KieBaseConfiguration settings = Guest.Settings.ofNetwork(models.loader());
        settings.setOption(mutability);
        return KieBaseBuilder.createKieBaseFromModel(parts, settings);
    }

    /** The places of its rules. Not to be changed. */
    BitSet rules() {
        return rules;
    }

    /** Whether no rule that it lacks could fire on facts with some traits. */
    boolean suffices(BitSet traits, Reach reach) {
        if (served.contains(traits)) {
            return true;
        }
        boolean enough = reach.enabledBeside(rules, traits).isEmpty();
        if (enough && served.size() < MOST_SERVED) {
            served.add(traits);
        }
        return enough;
    }

    /** What its rules make of some facts alone, with no judge. */
    List<Step> makeOf(List<Object> facts) {
        Recorder recorder = new Recorder(origins, null);
        run(facts, stages, match -> true, recorder);
        return recorder.steps();
    }

    /** Runs the rules, stage by stage. */
    Outcome run(Task task) {
        Recorder recorder = recorderOf(task);
        List<Object> read = constantsRead.get(task.constants());
        List<Object> facts = read == null ? task.factsAndConstants() : task.factsAnd(read);
        List<Object> matched = run(facts, stages, task.filter(), recorder);
        if (read == null) {
            Set<Object> constants = Collections.newSetFromMap(new IdentityHashMap<>());
            constants.addAll(task.constants().facts());
            matched.retainAll(constants);
            constantsRead.put(task.constants(), matched);
        }
        return recorder.outcome();
    }

    /** Those of some constants that its rules can read; {@code null} until a run has shown that. */
    @Nullable
    List<Object> read(Constants constants) {
        return constantsRead.get(constants);
    }

    /** The same in a session that has never been used, which has to give the same. */
    Outcome runAfresh(Task task) {
        idle.clear();
        constantsRead.clear();
        return run(task);
    }

    /** What its rules without conditions give. */
    List<Step> runConstants() {
        Recorder recorder = new Recorder(origins, null);
        run(List.of(), List.of(DrlFile.CONSTANTS), match -> true, recorder);
        return recorder.steps();
    }

    Recorder recorderOf(Task task) {
        Recorder recorder = new Recorder(origins, new Judge(task.dossier(), task.constants()));
        recorder.startFrom(task.constants());
        return recorder;
    }

    SessionRun start(KieSession session, Recorder recorder, AgendaFilter filter) {
        return new SessionRun(session, recorder, filter, absences);
    }

    // A session in which a rule threw is left half way, so it is not used again.
    private List<Object> run(List<Object> facts, List<String> turns, AgendaFilter filter, Recorder recorder) {
        KieSession used = idle.pollFirst();
        return Guest.run(() -> {
            KieSession session = used == null ? base.newKieSession(settings, null) : used;
            SessionRun run = start(session, recorder, filter);
            List<Object> matched = bounded
                    ? Work.bounded(facts.stream().filter(Row.class::isInstance).count(), () -> run.fire(facts, turns))
                    : run.fire(facts, turns);
            ((StatefulKnowledgeSessionImpl) session).reset();
            idle.addFirst(session);
            return matched;
        });
    }
}
