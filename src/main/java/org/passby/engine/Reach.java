package org.passby.engine;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.passby.edition.Need;
import org.passby.edition.RuleHeader;
import org.passby.facts.Fact;

/**
 * Tells which rules a dossier can reach. Most rules concern other vehicles or other tests, and a network without them
 * starts and runs faster.
 *
 * <p>A trait is a type of fact, or one test on a field of it. Sets of traits and sets of rules are bit sets.
 */
final class Reach {
    private static final String NAME = "name";

    /** A field that some rule tests, with the trait for each value. */
    private record Field(Method accessor, Map<String, Integer> traits) {}

    /** A type that some rule needs, with its own trait. */
    private record Type(Class<?> type, int trait, Map<String, Field> fields) {}

    private final Map<String, Type> types = new LinkedHashMap<>();
    private final Map<Class<?>, Probe[]> probesOfClass = new ConcurrentHashMap<>();
    /** For each rule, sets of traits; it needs one trait of each set. */
    private final List<BitSet[]> needs = new ArrayList<>();

    private final List<RuleHeader> headers;

    /** For each type that a rule may mention, the traits that any fact of it may have, which are all but its names. */
    private final Map<Type, BitSet> unnamed = new IdentityHashMap<>();

    private int traitCount;

    Reach(List<RuleHeader> rules) {
        for (RuleHeader rule : rules) {
            List<BitSet> sets = new ArrayList<>();
            for (Need need : rule.needs()) {
                BitSet traits = traitsOf(need);
                if (!traits.isEmpty()) {
                    sets.add(traits);
                }
            }
            needs.add(sets.toArray(new BitSet[0]));
        }
        this.headers = rules;
        for (Type type : types.values()) {
            if (Fact.class.isAssignableFrom(type.type())) {
                BitSet traits = new BitSet();
                traits.set(type.trait());
                for (Map.Entry<String, Field> field : type.fields().entrySet()) {
                    for (int trait : field.getValue().traits().values()) {
                        traits.set(trait, !field.getKey().equals(NAME));
                    }
                }
                unnamed.put(type, traits);
            }
        }
    }

    /** Adds the traits of a fact to a set. */
    void note(Object fact, BitSet traits) {
        for (Probe probe : probesOf(fact.getClass())) {
            probe.note(fact, traits);
        }
    }

    /** The rules, beside some known ones, that facts with these traits could fire. No other rule can. */
    BitSet enabledBeside(BitSet known, BitSet traits) {
        BitSet rules = new BitSet();
        for (int rule = known.nextClearBit(0); rule < needs.size(); rule = known.nextClearBit(rule + 1)) {
            boolean enabled = true;
            for (BitSet need : needs.get(rule)) {
                if (!need.intersects(traits)) {
                    enabled = false;
                    break;
                }
            }
            rules.set(rule, enabled);
        }
        return rules;
    }

    /** A forecast of the rules that come into play from these traits on. It may be short of some. */
    BitSet forecast(BitSet start, Set<String> sections) {
        BitSet traits = (BitSet) start.clone();
        BitSet ofOtherTests = traitsOfTestsNotIn(sections);
        BitSet rules = new BitSet();
        for (BitSet more = enabledBeside(rules, traits); !more.isEmpty(); more = enabledBeside(rules, traits)) {
            rules.or(more);
            for (int rule = more.nextSetBit(0); rule >= 0; rule = more.nextSetBit(rule + 1)) {
                addProbable(headers.get(rule).mentions(), traits);
            }
            traits.andNot(ofOtherTests);
            traits.or(start);
        }
        return rules;
    }

    private BitSet traitsOf(Need need) {
        BitSet traits = new BitSet();
        try {
            Type type = types.get(need.type());
            if (type == null) {
                type = new Type(Class.forName(Need.FACTS + need.type()), traitCount++, new LinkedHashMap<>());
                types.put(need.type(), type);
            }
            traits.set(type.trait(), need.tests().isEmpty());
            for (Need.Test test : need.tests()) {
                Field field = type.fields().get(test.field());
                if (field == null) {
                    field = new Field(type.type().getMethod(test.field()), new HashMap<>());
                    type.fields().put(test.field(), field);
                }
                Integer known = field.traits().putIfAbsent(test.value(), traitCount);
                traits.set(known == null ? traitCount++ : known);
            }
        } catch (ClassNotFoundException | NoSuchMethodException notOurs) {
            // A draft's own type, or a variable in place of a field: nothing is known, so nothing is needed.
            traits.clear();
        }
        return traits;
    }

    // A fact that a rule makes is taken to have one of the names that the rule mentions, and any other trait.
    private void addProbable(List<String> mentions, BitSet traits) {
        for (Map.Entry<Type, BitSet> entry : unnamed.entrySet()) {
            Type type = entry.getKey();
            if (type.type().isInterface() || mentions.contains(type.type().getSimpleName())) {
                traits.or(entry.getValue());
                Field name = type.fields().get(NAME);
                for (String word : name == null ? List.<String>of() : mentions) {
                    Integer trait = Objects.requireNonNull(name).traits().get(word);
                    if (trait != null) {
                        traits.set(trait);
                    }
                }
            }
        }
    }

    private BitSet traitsOfTestsNotIn(Set<String> sections) {
        BitSet traits = new BitSet();
        for (Type type : types.values()) {
            Field test = type.fields().get("test");
            if (test != null && Fact.class.isAssignableFrom(type.type())) {
                for (Map.Entry<String, Integer> trait : test.traits().entrySet()) {
                    traits.set(trait.getValue(), !sections.contains(trait.getKey()));
                }
            }
        }
        return traits;
    }

    private Probe[] probesOf(Class<?> factClass) {
        Probe[] known = probesOfClass.get(factClass);
        if (known == null) {
            List<Probe> probes = new ArrayList<>();
            for (Type type : types.values()) {
                if (type.type().isAssignableFrom(factClass)) {
                    probes.add(new Probe(null, Map.of(Need.Test.STATED, type.trait())));
                    for (Field field : type.fields().values()) {
                        probes.add(new Probe(field.accessor(), field.traits()));
                    }
                }
            }
            known = probes.toArray(new Probe[0]);
            probesOfClass.put(factClass, known);
        }
        return known;
    }
}
