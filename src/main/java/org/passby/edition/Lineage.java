package org.passby.edition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nearest;
import org.passby.document.Shape;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Puts amendments in the order of their descent, and refuses what has none. */
final class Lineage {
    private Lineage() {}

    /** The known amendments, then the added ones, each directly followed by its descendants. */
    static List<Amendment> parentsFirst(List<Amendment> builtIn, List<Amendment> added) {
        List<Amendment> known = withoutThoseThatGiveWay(builtIn, added);
        Map<String, Amendment> byId = new LinkedHashMap<>();
        known.forEach(amendment -> byId.put(amendment.id(), amendment));
        List<Fault> faults = new ArrayList<>();
        for (Amendment amendment : added) {
            Amendment first = byId.putIfAbsent(amendment.id(), amendment);
            if (first != null) {
                String owner = first.file() + (known.contains(first) ? ", which is a built-in edition" : "");
                faults.add(new Fault(amendment.file(), 0, "id", amendment.id() + " is already the id of " + owner));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        Map<String, Amendment> ordered = new LinkedHashMap<>();
        known.forEach(amendment -> ordered.put(amendment.id(), amendment));
        for (Amendment amendment : added) {
            String parent = amendment.manifest().amends();
            if (parent == null || known.stream().anyMatch(other -> other.id().equals(parent))) {
                addWithDescendants(amendment, added, ordered);
            }
        }
        for (Amendment amendment : added) {
            if (!ordered.containsKey(amendment.id())) {
                faults.add(new Fault(amendment.file(), 0, "amends", whyOrphaned(amendment, byId)));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return List.copyOf(ordered.values());
    }

    private static List<Amendment> withoutThoseThatGiveWay(List<Amendment> builtIn, List<Amendment> added) {
        Set<String> gone = new HashSet<>();
        for (Amendment edition : builtIn) {
            boolean taken = added.stream()
                    .anyMatch(draft -> draft.id().equals(edition.id()) || rivals(draft, edition, builtIn, added));
            if ((taken && !ReservedNames.includes(edition.id()))
                    || gone.contains(edition.manifest().amends())) {
                gone.add(edition.id());
            }
        }
        return builtIn.stream().filter(edition -> !gone.contains(edition.id())).toList();
    }

    /** Whether a draft of another line has the id, or a section, of the regulation that an edition starts. */
    private static boolean rivals(Amendment draft, Amendment edition, List<Amendment> builtIn, List<Amendment> added) {
        Manifest first = edition.manifest();
        Manifest own = draft.manifest();
        if (first.amends() != null) {
            return false;
        }
        Set<String> shared = first.declaredSections();
        shared.retainAll(own.declaredSections());
        shared.removeIf(key -> Shape.of(Dossier.class).field(key) != null);
        String started = own.regulation() == null && own.amends() == null ? own.id() : own.regulation();
        if (shared.isEmpty() && !(started != null && started.equals(first.regulation()))) {
            return false;
        }
        Map<String, @Nullable String> parents = new HashMap<>();
        Stream.concat(builtIn.stream(), added.stream())
                .forEach(each -> parents.put(each.id(), each.manifest().amends()));
        String id = draft.id();
        while (id != null && !id.equals(edition.id())) {
            id = parents.remove(id);
        }
        return id == null;
    }

    private static void addWithDescendants(Amendment amendment, List<Amendment> all, Map<String, Amendment> ordered) {
        ordered.put(amendment.id(), amendment);
        // A regulation that branches off comes after the whole of the one that it leaves.
        all.stream()
                .filter(child -> amendment.id().equals(child.manifest().amends()))
                .sorted(Comparator.comparing(child -> child.manifest().regulation() != null))
                .forEach(child -> addWithDescendants(child, all, ordered));
    }

    private static String whyOrphaned(Amendment amendment, Map<String, Amendment> byId) {
        Set<String> path = new LinkedHashSet<>();
        String id = amendment.id();
        while (path.add(id)) {
            Amendment next = byId.get(id);
            if (next == null) {
                return "there is no edition " + id + Nearest.hint(id, byId.keySet());
            }
            id = String.valueOf(next.manifest().amends());
        }
        return "these amend each other in a cycle: " + String.join(", ", path);
    }
}
