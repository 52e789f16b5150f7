package org.passby.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.definition.KiePackage;
import org.passby.edition.Clause;
import org.passby.edition.RuleHeader;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.model.Provision;
import org.passby.model.RuleFaultException;
import org.passby.model.Step;

/**
 * Runs some clauses on a network of just the rules that a dossier reaches. The forecast of those only saves time: a
 * run stands only if no rule that was left out could have fired on its facts, and is otherwise made again with that rule.
 */
final class Networks {
    /** Cars, trucks and so on each get a network; beyond this many, the nearest one grows. */
    private static final int MOST_NETWORKS = 6;

    /** A network serves a dossier if at most one rule in this many is of no use to it. */
    private static final int RULES_PER_SPARE = 4;

    private static final int MOST_REMEMBERED = 4096;

    /** A network that is replaced by a larger one when a dossier needs more. */
    private static final class Slot {
        private volatile Network network;

        Slot(Network network) {
            this.network = network;
        }
    }

    private final List<Network.Member> members = new ArrayList<>();
    private final Map<String, List<Step>> constantsByPackage;
    private final TextOrder order;
    private final Models models;
    private final Reach reach;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<BitSet, Slot> slotOfTraits = new ConcurrentHashMap<>();
    private final Map<Constants, BitSet> traitsOfConstants = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<List<Provision>, Network> small = new ConcurrentHashMap<>();
    private @Nullable Network whole;

    Networks(Collection<Clause> clauses, Models models) {
        List<RuleHeader> rules = new ArrayList<>();
        List<Network.Member> constants = new ArrayList<>();
        List<Provision> provisions = new ArrayList<>();
        for (Clause clause : clauses) {
            for (int i = 0; i < clause.provisions().size(); i++) {
                RuleHeader rule = clause.wording().rules().get(i);
                Network.Member member = new Network.Member(
                        clause.wording(), rule, clause.provisions().get(i));
                provisions.add(member.provision());
                if (rule.isConstant()) {
                    constants.add(member);
                } else {
                    members.add(member);
                    rules.add(rule);
                }
            }
        }
        this.order = new TextOrder(provisions);
        this.models = models;
        this.reach = new Reach(rules);
        this.constantsByPackage = models.stated().of(constants, models);
    }

    /** What the rules without conditions give in those of their packages that are wanted. No other network has them. */
    List<Step> constantsOf(Predicate<String> packages) {
        List<Step> steps = new ArrayList<>();
        constantsByPackage.forEach((name, given) -> steps.addAll(packages.test(name) ? given : List.of()));
        return steps;
    }

    /** Runs the other rules on a dossier. */
    Network.Outcome run(Network.Task task) {
        return ran(task).outcome();
    }

    /** The same, unless an earlier run on the same facts shows what the rules would make of them. */
    EarlierRun after(@Nullable EarlierRun earlier, Network.Task task) {
        EarlierRun kept = earlier == null ? null : earlier.keptFor(task);
        return (earlier != null
                        && kept != null
                        && traitsOf(task.constants())
                                .equals(traitsOf(earlier.task().constants())))
                ? kept
                : ran(task);
    }

    private EarlierRun ran(Network.Task task) {
        Dossier dossier = task.dossier();
        BitSet given = (BitSet) traitsOf(task.constants()).clone();
        for (Object fact : task.facts()) {
            reach.note(fact, given);
        }
        Slot slot = slotOfTraits.get(given);
        if (slot == null) {
            slot = slotFor(given, dossier);
        }
        while (true) {
            Network network = slot.network;
            Network.Outcome outcome;
            try {
                outcome = network.run(task);
            } catch (RuleFaultException fault) {
                // A rule may fail for want of one that was left out, so only the whole network's fault stands.
                Network.Outcome ofAll = whole().run(task);
                return new EarlierRun(task, whole(), ofAll, traitsAfter(given, task, ofAll));
            }
            BitSet traits = traitsAfter(given, task, outcome);
            if (network.suffices(traits, reach)) {
                return new EarlierRun(task, network, outcome, traits);
            }
            grow(slot, reach.forecast(traits, Keys.stated(dossier).keySet()));
        }
    }

    private BitSet traitsAfter(BitSet given, Network.Task task, Network.Outcome outcome) {
        List<Step> steps = outcome.trace().steps();
        BitSet traits = (BitSet) given.clone();
        for (int i = task.constants().steps().size(); i < steps.size(); i++) {
            reach.note(steps.get(i).fact(), traits);
        }
        return traits;
    }

    /** The traits that some runs and some constants have between them. */
    BitSet traitsBetween(Constants constants, EarlierRun... runs) {
        BitSet traits = (BitSet) traitsOf(constants).clone();
        for (EarlierRun run : runs) {
            traits.or(run.traits());
        }
        return traits;
    }

    /** The rules whose needs are met by facts with some traits. No other can fire. */
    List<Network.Member> enabledBy(BitSet traits) {
        return reach.enabledBeside(new BitSet(), traits).stream()
                .mapToObj(members::get)
                .toList();
    }

    /** A network of no more than a few of its rules. */
    Network ofOnly(List<Network.Member> rules) {
        if (small.size() > MOST_REMEMBERED) {
            small.clear();
        }
        return small.computeIfAbsent(
                rules.stream().map(Network.Member::provision).toList(), key -> Network.of(rules, models));
    }

    private BitSet traitsOf(Constants constants) {
        BitSet traits = traitsOfConstants.get(constants);
        if (traits == null) {
            traits = new BitSet();
            for (Object constant : constants.facts()) {
                reach.note(constant, traits);
            }
            traitsOfConstants.put(constants, traits);
        }
        return traits;
    }

    TextOrder order() {
        return order;
    }

    /** A network of every rule. */
    synchronized Network whole() {
        if (whole == null) {
            whole = Network.of(members, models);
        }
        return whole;
    }

    /** A base of every rule, for another program to add to and to run. */
    KieBase newBase(Collection<KiePackage> others) {
        return Guest.run(() -> {
            KieBase base = Network.baseOf(members, Network.allOf(members), models, KieBaseMutabilityOption.ALLOWED);
            ((InternalKnowledgeBase) base).addPackages(others);
            return base;
        });
    }

    /** The network of another program's base, which holds every rule. */
    Network within(KieBase base) {
        return Guest.run(() -> new Network(members, Network.allOf(members), base));
    }

    private synchronized Slot slotFor(BitSet traits, Dossier dossier) {
        BitSet wanted = reach.forecast(traits, Keys.stated(dossier).keySet());
        Slot nearest = null;
        int spare = Integer.MAX_VALUE;
        for (Slot slot : slots) {
            BitSet different = (BitSet) wanted.clone();
            different.xor(slot.network.rules());
            if (different.cardinality() < spare) {
                nearest = slot;
                spare = different.cardinality();
            }
        }
        if (nearest == null || (spare > wanted.cardinality() / RULES_PER_SPARE && slots.size() < MOST_NETWORKS)) {
            nearest = new Slot(Network.of(members, wanted, models));
            slots.add(nearest);
        }
        grow(nearest, wanted);
        if (slotOfTraits.size() < MOST_REMEMBERED) {
            slotOfTraits.put(traits, nearest);
        }
        return nearest;
    }

    private synchronized void grow(Slot slot, BitSet wanted) {
        BitSet rules = (BitSet) wanted.clone();
        rules.or(slot.network.rules());
        if (!rules.equals(slot.network.rules())) {
            slot.network = Network.of(members, rules, models);
        }
    }
}
