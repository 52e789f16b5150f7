package org.passby.edition;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.passby.edition.own.OwnTypes;
import org.passby.edition.own.RecordPlanner;

/** Turns the sections, tests and kinds of fact that manifests declare into records. */
public final class DeclaredRecords {
    private DeclaredRecords() {}

    /** The class files for the manifests of the built-in editions, by path. */
    public static Map<String, byte[]> classesOf(List<Amendment> builtIn) {
        RecordPlanner planner = new RecordPlanner(ReservedNames::includes);
        Lineage.parentsFirst(List.of(), builtIn).forEach(edition -> add(edition, Set.of(), planner));
        return planner.files();
    }

    /** The records of some amendments, which stand in the order of their descent with the drafts last. */
    static OwnTypes typesOf(List<Amendment> ordered, Set<String> drafts) {
        if (ordered.stream()
                .noneMatch(each -> drafts.contains(each.id()) && each.manifest().declares())) {
            return OwnTypes.NONE;
        }
        RecordPlanner planner = new RecordPlanner(ReservedNames::includes);
        List<Amendment> builtIn =
                ordered.stream().filter(each -> !drafts.contains(each.id())).toList();
        builtIn.forEach(edition -> add(edition, Set.of(), planner));
        planner.startDrafts();
        // A reserved edition may have gained a section since a draft of it was written.
        Map<String, Set<String>> seen = new HashMap<>();
        for (Amendment each : ordered) {
            Set<String> files = new HashSet<>(seen.getOrDefault(each.manifest().amends(), Set.of()));
            if (!ReservedNames.includes(each.id())) {
                files.add(each.file());
            }
            seen.put(each.id(), files);
            if (drafts.contains(each.id())) {
                add(each, files, planner);
            }
        }
        return planner.types(builtIn.stream().map(Amendment::id).collect(Collectors.toSet()));
    }

    private static void add(Amendment amendment, Set<String> seen, RecordPlanner planner) {
        Manifest manifest = amendment.manifest();
        planner.add(amendment.file(), seen, manifest.sections(), manifest.tests(), manifest.facts());
    }
}
