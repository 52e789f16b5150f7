package org.passby.edition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nearest;
import org.passby.document.Shape;
import org.passby.edition.own.OwnClause;
import org.passby.facts.Dossier;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.Evidence;
import org.passby.model.Fault;
import org.passby.model.Provision;
import org.passby.model.Standing;

/** Applies a line of amendments, oldest first, and gives the edition that the last one makes. */
final class Resolver {
    static final String FROM = " from ";

    /** A wording in place, the index in the line of the amendment that put it there, what it revises, and the changes made to it since. */
    private record Placed(
            Wording wording, int since, @Nullable Placed revised, List<Adjustment> changes) {
        Placed(Wording wording, int since, @Nullable Placed revised) {
            this(wording, since, revised, new ArrayList<>());
            // What was set or shifted stays so, unless the rule that states it is written anew.
            for (Adjustment change : revised == null ? List.<Adjustment>of() : revised.changes) {
                if (wording.rules().stream()
                        .anyMatch(rule -> rule.states(change.name())
                                && !wording.originOf(rule.line()).edition().equals(wording.edition()))) {
                    changes.add(change);
                }
            }
        }

        /** The wording that brought in what an edition wrote. */
        Placed bringing(String writer) {
            return revised == null || wording.edition().equals(writer) ? this : revised.bringing(writer);
        }
    }

    private final Map<String, Amendment> known;
    private final List<Amendment> line;
    private final Map<String, Placed> placed = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Set<String>> listedBy = new HashMap<>();
    /** The wordings that stood before the line's first draft, if it has one. */
    private @Nullable List<Wording> law;

    Resolver(Map<String, Amendment> known, List<Amendment> line) {
        this.known = known;
        this.line = line;
    }

    /** The clauses that the line comes to, by id. */
    Map<String, Clause> clauses() {
        for (int i = 0; i < line.size(); i++) {
            if (law == null && line.get(i).manifest().standing() == Standing.DRAFT) {
                law = placed.values().stream().map(Placed::wording).toList();
            }
            apply(line.get(i), i);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        Map<String, Clause> clauses = new LinkedHashMap<>();
        for (Placed clause : placed.values()) {
            clauses.put(clause.wording().clause(), cited(clause));
        }
        return Collections.unmodifiableMap(clauses);
    }

    private void apply(Amendment amendment, int index) {
        Manifest manifest = amendment.manifest();
        Set<String> touched = new HashSet<>();
        for (String id : manifest.delete()) {
            touched.add(id);
            if (placed.remove(id) == null) {
                fault(amendment, "delete", absent(id, manifest));
            }
        }
        for (String entry : manifest.replace()) {
            place(amendment, index, "replace", entry, touched);
        }
        for (String id : manifest.revise().keySet()) {
            place(amendment, index, "revise", id, touched);
        }
        for (String entry : manifest.insert()) {
            place(amendment, index, "insert", entry, touched);
        }
        for (Wording wording : amendment.wordings().values()) {
            if (amendment.declares(wording) && touched.add(wording.clause())) {
                placed.put(wording.clause(), new Placed(wording, index, null));
            }
        }
        manifest.changes().forEach(change -> attach(change, amendment));
        for (String test : manifest.tests().keySet()) {
            if (!placed.containsKey(OwnClause.idOfTest(test))
                    && Shape.of(Dossier.class).field(test) == null) {
                fault(amendment, "tests." + test, "expected a clause, the paragraph that asks for this test");
            }
        }
        requireKnown(amendment);
    }

    private void place(Amendment amendment, int index, String action, String entry, Set<String> touched) {
        int from = entry.indexOf(FROM);
        String id = from < 0 ? entry : entry.substring(0, from).strip();
        String writerId = from < 0
                ? amendment.id()
                : entry.substring(from + FROM.length()).strip();
        Amendment writer = known.get(writerId);
        Wording wording = writer == null ? null : writer.wordings().get(id);
        if (!touched.add(id)) {
            fault(amendment, action, id + " is listed twice");
        } else if (action.equals("insert") && placed.containsKey(id) && !givesWay(id, amendment)) {
            fault(
                    amendment,
                    action,
                    amendment.manifest().amends() + " already has a clause " + id + "; list it under replace");
        } else if (action.equals("replace") && !placed.containsKey(id)) {
            fault(amendment, action, absent(id, amendment.manifest()));
        } else if (writer == null) {
            fault(amendment, action, "there is no edition " + writerId + Nearest.hint(writerId, known.keySet()));
        } else if (wording == null) {
            fault(amendment, action, "there is no file " + writer.manifest().folder() + "/" + id + ".drl");
        } else {
            placed.put(id, new Placed(wording, index, action.equals("revise") ? placed.get(id) : null));
        }
    }

    private boolean givesWay(String clause, Amendment to) {
        Amendment holder = line.get(Objects.requireNonNull(placed.get(clause)).since());
        return to.manifest().standing() == Standing.DRAFT
                && holder.manifest().standing() != Standing.DRAFT
                && !ReservedNames.includes(clause);
    }

    private void attach(Adjustment change, Amendment amendment) {
        List<Placed> stating = placed.values().stream()
                .filter(clause -> clause.wording().rules().stream().anyMatch(rule -> rule.states(change.name())))
                .toList();
        // A rule may only mention the name, so the engine looks among these for the one that states it.
        stating.forEach(clause -> clause.changes().add(change));
        if (stating.isEmpty()) {
            String message = amendment.manifest().amends() + " has no parameter or table " + change.name();
            fault(amendment, change.shift() ? "shift" : "set", message + "; passby rules parameters lists them");
        }
    }

    private void requireKnown(Amendment amendment) {
        Set<String> unknown = new HashSet<>(namesIn(amendment));
        unknown.removeAll(placed.keySet());
        for (Placed clause : unknown.isEmpty() ? List.<Placed>of() : placed.values()) {
            for (RuleHeader rule : clause.wording().rules()) {
                unknown.remove(rule.name());
            }
        }
        for (Map.Entry<String, Collection<String>> list :
                listsOf(amendment.manifest()).entrySet()) {
            for (String name : list.getValue()) {
                if (unknown.contains(name)
                        && !(amendment.manifest().standing() == Standing.DRAFT && ReservedNames.wasRule(name))) {
                    fault(
                            amendment,
                            list.getKey(),
                            "there is no clause or rule " + name + Nearest.hint(name, placed.keySet()));
                }
            }
        }
    }

    private String absent(String id, Manifest manifest) {
        return manifest.amends() + " has no clause " + id + Nearest.hint(id, placed.keySet());
    }

    private void fault(Amendment amendment, String key, String message) {
        faults.add(new Fault(amendment.file(), 0, key, message));
    }

    // A file cites the text of the edition that wrote it; every amendment since may have moved or weakened that.
    private Clause cited(Placed clause) {
        Wording wording = clause.wording();
        List<Provision> provisions = new ArrayList<>();
        for (RuleHeader rule : wording.rules()) {
            Wording.Origin origin = wording.originOf(rule.line());
            Placed brought = clause.bringing(origin.edition());
            int writer = line.size() - 1;
            while (writer >= 0 && !line.get(writer).id().equals(origin.edition())) {
                writer--;
            }
            boolean borrowed = writer < 0;
            List<Amendment> later = line.subList(borrowed ? brought.since() : writer + 1, line.size());
            String paragraph = rule.paragraph();
            Evidence evidence = borrowed ? worse(rule.evidence(), Evidence.SECONDARY) : rule.evidence();
            if (departsFromLaw(brought.wording(), rule)) {
                Manifest draft = line.get(brought.since()).manifest();
                evidence = attested(Evidence.UNCONFIRMED, draft, List.of(rule.name(), wording.clause()));
            }
            String ruling = rule.ruling();
            for (Amendment amendment : later) {
                Manifest manifest = amendment.manifest();
                // An entry for a rule goes before one for its clause.
                Set<String> listed = namesIn(amendment);
                List<String> names = listed.contains(rule.name()) || listed.contains(wording.clause())
                        ? List.of(rule.name(), wording.clause())
                        : List.of();
                paragraph = Paragraphs.renumbered(paragraph, manifest.renumber());
                if (!names.isEmpty()) {
                    ruling = Collections.disjoint(names, manifest.withoutRuling()) ? ruling : "";
                    ruling = (ruling + " " + entry(manifest.rulings(), names, "")).strip();
                    paragraph = entry(manifest.cite(), names, paragraph);
                }
                evidence = attested(evidence, manifest, names);
            }
            if (!clause.changes().isEmpty()
                    && clause.changes().stream().anyMatch(change -> rule.states(change.name()))) {
                evidence = Evidence.UNCONFIRMED;
            }
            provisions.add(new Provision(
                    wording.clause(),
                    rule.name(),
                    paragraph,
                    evidence,
                    rule.says(),
                    ruling,
                    origin.file(),
                    origin.line()));
        }
        return new Clause(wording, List.copyOf(provisions), List.copyOf(clause.changes()));
    }

    /** The clauses and rules of which an amendment says something. */
    private Set<String> namesIn(Amendment amendment) {
        Set<String> names = listedBy.get(amendment.id());
        if (names == null) {
            names = new HashSet<>();
            for (Collection<String> some : listsOf(amendment.manifest()).values()) {
                names.addAll(some);
            }
            listedBy.put(amendment.id(), names);
        }
        return names;
    }

    /** The manifest's lists of inherited clauses and rules, by their keys. */
    private static Map<String, Collection<String>> listsOf(Manifest manifest) {
        Map<String, Collection<String>> lists = new LinkedHashMap<>();
        lists.put("cite", manifest.cite().keySet());
        lists.put("secondary", manifest.secondary());
        lists.put("without_ruling", manifest.withoutRuling());
        lists.put("confirm", manifest.confirm());
        lists.put("rulings", manifest.rulings().keySet());
        lists.put("unconfirmed", manifest.unconfirmed());
        return lists;
    }

    // A copy brings the law's note of evidence along, which no longer holds once the rule is changed.
    private boolean departsFromLaw(Wording wording, RuleHeader rule) {
        Amendment writer = known.get(wording.edition());
        if (law == null
                || writer == null
                || writer.manifest().standing() != Standing.DRAFT
                || writer.declares(wording)) {
            return false;
        }
        boolean copied = false;
        for (Wording lawful : law) {
            for (RuleHeader original : lawful.rules()) {
                if (original.deed().equals(rule.deed())) {
                    return false;
                }
                copied |= lawful.clause().equals(wording.clause())
                        || original.name().equals(rule.name());
            }
        }
        return copied;
    }

    private static String entry(Map<String, String> entries, List<String> names, String otherwise) {
        return entries.getOrDefault(names.get(0), entries.getOrDefault(names.get(1), otherwise));
    }

    private static Evidence attested(Evidence before, Manifest manifest, List<String> names) {
        for (String name : names) {
            if (manifest.confirm().contains(name)) {
                return Evidence.PRIMARY;
            }
            if (manifest.secondary().contains(name)) {
                return Evidence.SECONDARY;
            }
            if (manifest.unconfirmed().contains(name)) {
                return Evidence.UNCONFIRMED;
            }
        }
        Evidence best = manifest.inheritedEvidence();
        return best == null ? before : worse(before, best);
    }

    private static Evidence worse(Evidence one, Evidence other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
