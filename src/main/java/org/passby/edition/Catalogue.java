package org.passby.edition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.passby.document.Field;
import org.passby.document.Nearest;
import org.passby.document.ValueType;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Keys;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Every known amendment. An edition is resolved when it is first asked for. Safe to share between threads. */
public final class Catalogue {
    private final Map<String, Amendment> amendments = new LinkedHashMap<>();
    private final Glossary glossary;
    private final Set<String> drafts;
    private final OwnTypes types;
    private final Map<String, String> digests;
    private final Map<String, Edition> resolved = new ConcurrentHashMap<>();

    /** A catalogue of amendments that are known to resolve, with the digests of those that have one already. */
    Catalogue(List<Amendment> ordered, Glossary glossary, Map<String, String> digests, Set<String> drafts) {
        for (Amendment amendment : ordered) {
            amendments.put(amendment.id(), amendment);
        }
        this.glossary = glossary;
        this.digests = digests;
        this.drafts = drafts;
        this.types = drafts.isEmpty() ? OwnTypes.NONE : DeclaredRecords.typesOf(ordered, drafts);
    }

    /**
     * The catalogue of some amendments.
     *
     * @throws BadInputException if one of them does not resolve
     */
    public static Catalogue of(List<Amendment> amendments, Glossary glossary) {
        return new Catalogue(List.of(), glossary, Map.of(), Set.of()).plus(amendments);
    }

    /**
     * This catalogue with more amendments, which may amend its editions and each other.
     *
     * @throws BadInputException if one of them does not resolve, or takes an id that is reserved
     */
    public Catalogue plus(List<Amendment> more) {
        List<Amendment> ordered = Lineage.parentsFirst(amendments(), more);
        Map<String, String> kept = new LinkedHashMap<>(digests);
        more.forEach(amendment -> kept.remove(amendment.id()));
        Set<String> drafted = new HashSet<>(drafts);
        drafted.addAll(draftsAmong(more, amendments()));
        Catalogue catalogue = new Catalogue(ordered, glossary, kept, drafted);
        Set<Fault> faults = new LinkedHashSet<>();
        for (Amendment amendment : more) {
            try {
                catalogue.edition(amendment.id());
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        if (faults.isEmpty()) {
            faults.addAll(catalogue.unusedFiles(more));
            faults.addAll(Regulation.faultsOf(catalogue));
            for (Amendment amendment : more) {
                faults.addAll(Layouts.faultsOf(amendment, catalogue, catalogue.amendments));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(List.copyOf(faults));
        }
        return catalogue;
    }

    /** The first amendments of all are the built-in ones, and those that are added to any are drafts. */
    static Set<String> draftsAmong(List<Amendment> added, List<Amendment> known) {
        return known.isEmpty() ? Set.of() : added.stream().map(Amendment::id).collect(Collectors.toSet());
    }

    /** Every amendment, each after the one that it amends. */
    public List<Amendment> amendments() {
        return List.copyOf(amendments.values());
    }

    /**
     * The amendment that makes an edition.
     *
     * @throws BadInputException if there is no such edition
     */
    public Amendment amendment(String id) {
        Amendment amendment = amendments.get(id);
        if (amendment == null) {
            String hint = Nearest.hint(id, amendments.keySet());
            String known = hint.isEmpty() ? "; expected one of " + String.join(", ", amendments.keySet()) : hint;
            throw new BadInputException(
                    List.of(new Fault("", 0, "edition", "there is no edition \"" + id + "\"" + known)));
        }
        return amendment;
    }

    /** The amendments that lead to an edition, from its regulation's first to its own. */
    public List<Amendment> line(String id) {
        List<Amendment> line = new ArrayList<>();
        for (String next = id; next != null; next = line.get(0).manifest().amends()) {
            line.add(0, amendment(next));
        }
        return line;
    }

    /**
     * An edition with its clauses.
     *
     * @throws BadInputException if there is no such edition
     */
    public Edition edition(String id) {
        Edition edition = resolved.get(id);
        if (edition == null) {
            resolved.putIfAbsent(id, resolve(id));
            return Objects.requireNonNull(resolved.get(id));
        }
        return edition;
    }

    /** The records of the sections and facts that the manifests declare. */
    public OwnTypes types() {
        return types;
    }

    /** The declared sections, rows and kinds of fact that rules can name. */
    public List<Class<?>> declaredTypes() {
        List<Class<?>> found = new ArrayList<>();
        for (Field section : types.format().shape().allFields()) {
            if (section.type().kind() == ValueType.Kind.RECORD) {
                found.add(section.type().type());
                section.shape().allFields().forEach(key -> found.add(key.type().type()));
            }
        }
        for (Amendment amendment : amendments.values()) {
            amendment
                    .manifest()
                    .facts()
                    .keySet()
                    .forEach(name -> found.add(
                            Objects.requireNonNull(types.seenBy(amendment.id()).named(name))));
        }
        return found.stream().filter(Keys::isDeclared).distinct().toList();
    }

    Glossary glossary() {
        return glossary;
    }

    private Edition resolve(String id) {
        List<Amendment> line = line(id);
        Map<String, Clause> clauses = new Resolver(amendments, line).clauses();
        String known = digests.get(id);
        String digest = known == null ? EditionFacts.digest(clauses.values()) : known;
        return new Edition(
                EditionFacts.of(line, glossary, clauses.values(), digest, Layouts.forms(line, amendments, glossary)),
                clauses);
    }

    private List<Fault> unusedFiles(List<Amendment> added) {
        Set<String> used = new HashSet<>();
        for (Amendment amendment : added) {
            edition(amendment.id())
                    .clauses()
                    .values()
                    .forEach(clause -> used.add(clause.wording().file()));
        }
        return added.stream()
                .flatMap(amendment -> amendment.wordings().values().stream())
                .filter(wording -> !used.contains(wording.file()))
                .map(wording -> new Fault(
                        wording.file(),
                        0,
                        "",
                        "no manifest uses this file; list " + wording.clause() + " under insert or replace in that of "
                                + wording.edition()))
                .toList();
    }
}
