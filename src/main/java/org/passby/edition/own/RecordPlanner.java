package org.passby.edition.own;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.document.ValueType;
import org.passby.facts.Dossier;
import org.passby.facts.Keyed;
import org.passby.facts.OwnKeys;
import org.passby.facts.Row;
import org.passby.facts.TestSection;
import org.passby.facts.own.OwnFact;
import org.passby.facts.own.OwnRow;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * Gathers what manifests declare into one record for each section, table and fact. A dossier is read once and may be
 * checked under any edition, so a later manifest can add keys to a record, but not change them.
 */
public final class RecordPlanner {
    /** A record's constructor takes at most 254 values. */
    private static final int MOST_KEYS = 250;

    private static final Set<String> READERS_KEYS = Set.of("columns", "cells");
    private static final Set<String> IMPORTED =
            Set.of(OwnKeys.SECTIONS, "BigDecimal", "LocalDate", "List", "AddedValues");
    private static final String FACTS = Keyed.class.getPackageName();

    private final Predicate<String> reserved;
    private final Map<String, RecordPlan> byName = new LinkedHashMap<>();
    private final Map<String, RecordPlan> additions = new LinkedHashMap<>();
    private final Map<String, RecordPlan> facts = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private RecordPlan root = new RecordPlan(OwnKeys.SECTIONS, OwnKeys.class, "", "", "", true);
    private String file = "";
    private Set<String> seen = Set.of();

    /**
     * A planner for the built-in editions, and then for drafts.
     *
     * @param reserved tells the names of types, and of keys as {@code dossier.id}, that are older than any draft
     */
    public RecordPlanner(Predicate<String> reserved) {
        this.reserved = reserved;
    }

    /** Takes what was added so far as compiled. The manifests that follow are drafts. */
    public void startDrafts() {
        root = root.drafted();
        additions.replaceAll((name, plan) -> plan.drafted());
        byName.clear();
        facts.clear();
    }

    /**
     * Adds what one manifest declares.
     *
     * @param seen the manifests whose sections its author must have known of
     */
    public void add(
            String manifest,
            Set<String> seen,
            Map<String, OwnSection> sections,
            Map<String, OwnTest> tests,
            Map<String, OwnTable> kinds) {
        this.file = manifest;
        this.seen = seen;
        sections.forEach((key, section) -> section("sections." + key, key, section, Keyed.class, false));
        tests.forEach(
                (key, test) -> section("tests." + key, key, test.section(), TestSection.class, test.clause() != null));
        kinds.forEach(this::fact);
    }

    /**
     * The class files of the built-in editions' records, or of the drafts' once those have started, by path.
     *
     * @throws BadInputException with every declaration that cannot stand
     */
    public Map<String, byte[]> files() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        List<RecordPlan> plans = new ArrayList<>(List.of(root));
        plans.addAll(byName.values());
        plans.addAll(additions.values());
        Map<String, byte[]> files = new TreeMap<>();
        plans.forEach(plan -> files.put(plan.path() + ".class", RecordWriter.classOf(plan, plans)));
        return files;
    }

    /** The records of the drafts, which the rules of the given built-in editions do not see. */
    public OwnTypes types(Set<String> builtInEditions) {
        return OwnTypes.of(files(), builtInEditions);
    }

    private void section(String path, String key, OwnSection section, Class<? extends Keyed> role, boolean asked) {
        Field fixed = Shape.of(Dossier.class).field(key);
        if (fixed != null && fixed.type().kind() == ValueType.Kind.RECORD) {
            addToSection(path, key, fixed.type().type(), section, role);
            return;
        }
        if (READERS_KEYS.contains(key) || (fixed != null && isOlder("dossier." + key))) {
            fault(path, "every dossier can have " + key + " already, and it is no section; choose another name");
            return;
        }
        RecordPlan known = root.parts().get(key);
        if (known != null && isCompiled(known)) {
            if (seen.contains(known.file()) || !(asked || section.requiresAKey())) {
                addToSection(path, key, classOf(known), section, role);
                return;
            }
            // A whole section of a name that was built in later is the draft's own.
            root.parts().remove(key);
        }
        if (!isFreeIn(root, key, path)) {
            return;
        }
        String name = Objects.requireNonNullElse(section.fact(), Names.fact(key));
        RecordPlan plan = root.parts().computeIfAbsent(key, unused -> plan(path, name, role, section.means(), key));
        if (plan.role() != role) {
            fault(path, plan.file() + " has " + key + " under " + (role == Keyed.class ? "tests" : "sections"));
        }
        keys(path, plan, section.keys());
        section.tables().forEach((tableKey, table) -> table(path + ".tables." + tableKey, plan, tableKey, table));
        if (plan.file().equals(file)
                && section.keys().isEmpty()
                && section.tables().isEmpty()) {
            fault(path, "expected keys or tables");
        }
    }

    private void addToSection(String path, String key, Class<?> type, OwnSection section, Class<? extends Keyed> role) {
        if (!role.isAssignableFrom(type)) {
            fault(path, key + " holds no test; add to it under sections");
        } else if (section.fact() != null && !section.fact().equals(type.getSimpleName())) {
            fault(path + ".fact", "rules call it " + type.getSimpleName() + "; remove this key");
        }
        addKeys(path, type, key, section.keys());
        section.tables().forEach((tableKey, table) -> {
            String place = path + ".tables." + tableKey;
            Field known = Shape.of(type).field(tableKey);
            RecordPlan declared = additionTo(type).parts().get(tableKey);
            if (known != null && Row.class.isAssignableFrom(known.type().type())) {
                addKeys(place, known.type().type(), key, table.keys());
            } else if (known != null) {
                fault(place, tableKey + " is already one of the section's keys");
            } else if (declared != null && isCompiled(declared)) {
                addKeys(place, classOf(declared), key, table.keys());
            } else {
                table(place, additionTo(type), tableKey, table);
            }
        });
    }

    // A key that is there already may be stated again, since it may have been built in after the draft was written.
    private void addKeys(String path, Class<?> type, String section, Map<String, OwnKey> keys) {
        keys.forEach((name, key) -> {
            String place = path + ".keys." + name;
            RecordPlan added = additionTo(type);
            Field fixed = Shape.of(type).field(name);
            OwnKey known = added.keys().get(name);
            if (fixed != null ? !key.reads(fixed) : known != null && !key.reads(known)) {
                fault(place, section + " has this key already, with another type or unit; choose another name");
            } else if (fixed != null && fixed.isIn(section)) {
                return;
            } else if (!key.optional()) {
                fault(place, "other dossiers lack it; add optional: true, and require it in a rule");
            } else if (fixed == null
                    && (Names.isMemberOf(type, name) || added.parts().containsKey(name))) {
                fault(place, "rules know another " + name + " of " + type.getSimpleName() + "; choose a longer name");
            } else if (isFreeIn(added, name, place)) {
                added.keys().putIfAbsent(name, key);
                if (Row.class.isAssignableFrom(type)) {
                    added.onlyIn()
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(section);
                }
            }
        });
    }

    private RecordPlan additionTo(Class<?> type) {
        return additions.computeIfAbsent(
                type.getSimpleName(), name -> new RecordPlan(name, OwnKeys.class, "", "", file, root.builtIn()));
    }

    private boolean isCompiled(RecordPlan plan) {
        return plan.builtIn() && !root.builtIn();
    }

    private static Class<?> classOf(RecordPlan compiled) {
        return Objects.requireNonNull(OwnTypes.NONE.find(compiled.className()));
    }

    /** Whether a name that Java has is older than the manifest in hand. A younger one gives way to a draft. */
    private boolean isOlder(String name) {
        return root.builtIn() || reserved.test(name);
    }

    private void table(String path, RecordPlan section, String key, OwnTable table) {
        if (section.keys().containsKey(key)) {
            fault(path, key + " is already one of the section's keys");
        } else if (isFreeIn(section, key, path)) {
            String one = Names.singular(key);
            String name = Objects.requireNonNullElse(table.fact(), section.name() + Names.fact(one));
            String means = Objects.requireNonNullElse(table.means(), "the " + key.replace('_', ' '));
            keys(
                    path,
                    section.parts().computeIfAbsent(key, unused -> plan(path, name, OwnRow.class, means, one)),
                    table.keys());
        }
    }

    private void fact(String name, OwnTable kind) {
        String path = "facts." + name;
        String noun = Objects.requireNonNullElse(kind.means(), name);
        RecordPlan plan = facts.computeIfAbsent(name, unused -> plan(path, name, OwnFact.class, noun, noun));
        // Rules make it with its keys in order, so one more would break them.
        if (!plan.keys().isEmpty()
                && !List.copyOf(plan.keys().keySet())
                        .equals(List.copyOf(kind.keys().keySet()))) {
            fault(path, plan.file() + " declares it with other keys; choose another name");
        } else if (kind.fact() != null) {
            fault(path + ".fact", "rules call it " + name + "; remove this key");
        } else {
            keys(path, plan, kind.keys());
        }
    }

    private RecordPlan plan(String path, String name, Class<? extends Keyed> role, @Nullable String means, String key) {
        String noun = key.replace('_', ' ');
        RecordPlan plan =
                new RecordPlan(name, role, Objects.requireNonNullElse(means, noun), noun, file, root.builtIn());
        if (!Names.isFact(name)) {
            fault(path, "rules cannot call it " + name + "; expected a name such as HornRun, which fact can give");
        } else if (byName.putIfAbsent(name, plan) != null
                || IMPORTED.contains(name)
                || OwnTypes.isTaken(name, "java.lang")
                || (isOlder(name) && OwnTypes.isTaken(name, FACTS, FACTS + ".law", OwnKeys.DRAFTED))) {
            fault(
                    path,
                    "rules know another " + name + "; choose another name"
                            + (role == OwnFact.class ? "" : ", or give one under fact"));
        }
        return plan;
    }

    private void keys(String path, RecordPlan plan, Map<String, OwnKey> keys) {
        keys.forEach((name, key) -> {
            String place = path + ".keys." + name;
            OwnKey known = plan.keys().get(name);
            if (known != null && !known.equals(key)) {
                fault(place, plan.file() + " declares it otherwise; a dossier is read once for all editions");
            } else if (plan.parts().containsKey(name)) {
                fault(place, name + " is already one of the section's tables");
            } else if (known == null && !key.optional() && !plan.file().equals(file)) {
                fault(
                        place,
                        "the dossiers of " + plan.file() + " lack it; add optional: true, and require it in a rule");
            } else if (isFreeIn(plan, name, place)) {
                plan.keys().put(name, key);
            }
        });
    }

    private boolean isFreeIn(RecordPlan plan, String key, String path) {
        String objection = Names.objectionToKey(key);
        List<String> others = new ArrayList<>(plan.keys().keySet());
        others.addAll(plan.parts().keySet());
        others.remove(key);
        if (objection == null && others.size() >= MOST_KEYS) {
            objection = "expected at most " + MOST_KEYS + " keys; make a table of them";
        }
        for (String other : others) {
            if (objection == null && other.replace("_", "").equals(key.replace("_", ""))) {
                objection = "tables and rules cannot tell it from " + other;
            }
        }
        if (objection != null) {
            fault(path, objection);
        }
        return objection == null;
    }

    private void fault(String path, String message) {
        faults.add(new Fault(file, 0, path, message));
    }
}
