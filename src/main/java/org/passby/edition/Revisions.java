package org.passby.edition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nearest;
import org.passby.edition.own.OwnTypes;
import org.passby.model.Fault;

/** Gives an amendment the whole wording of each clause in which it revises only some rules. */
final class Revisions {
    private final Map<String, Amendment> byId = new HashMap<>();
    private final Map<String, Map<String, Wording>> wordings = new HashMap<>();
    private final Set<List<String>> begun = new HashSet<>();
    private final OwnTypes types;
    private final List<Fault> faults;

    private Revisions(OwnTypes types, List<Fault> faults) {
        this.types = types;
        this.faults = faults;
    }

    /** Some amendments with whole wordings. Those of the known ones are whole already. */
    static List<Amendment> applied(List<Amendment> known, List<Amendment> added, OwnTypes types, List<Fault> faults) {
        Revisions revisions = new Revisions(types, faults);
        Stream.concat(known.stream(), added.stream()).forEach(each -> revisions.byId.put(each.id(), each));
        added.forEach(each -> revisions.wordings.put(each.id(), new LinkedHashMap<>(each.wordings())));
        List<Amendment> whole = new ArrayList<>();
        for (Amendment each : added) {
            each.manifest().revise().keySet().forEach(clause -> revisions.writtenBy(each, clause));
            Map<String, Wording> own = Objects.requireNonNull(revisions.wordings.get(each.id()));
            whole.add(new Amendment(each.file(), each.manifest(), Collections.unmodifiableMap(own)));
        }
        return whole;
    }

    private @Nullable Wording writtenBy(Amendment amendment, String clause) {
        Map<String, Wording> own = wordings.get(amendment.id());
        if (own == null) {
            return amendment.wordings().get(clause);
        }
        Manifest.Revision revision = amendment.manifest().revise().get(clause);
        if (revision != null && begun.add(List.of(amendment.id(), clause))) {
            String place = amendment.file() + Amendment.PLACE + "revise." + clause;
            Wording file = own.getOrDefault(clause, RuleFile.read(clause, amendment.id(), place, "", types));
            Wording earlier = standingIn(amendment.manifest().amends(), clause);
            if (earlier == null) {
                fault(amendment, clause, amendment.manifest().amends() + " has no clause " + clause);
            } else if (Splice.isReadable(earlier) && Splice.isReadable(file)) {
                check(amendment, revision, earlier, file);
                file = Splice.revised(earlier, file, revision.delete(), types);
            }
            own.put(clause, file);
        }
        return own.get(clause);
    }

    private @Nullable Wording standingIn(@Nullable String edition, String clause) {
        Amendment amendment = byId.get(edition);
        if (amendment == null || amendment.manifest().delete().contains(clause)) {
            return null;
        }
        Manifest manifest = amendment.manifest();
        for (String entry : Stream.concat(manifest.insert().stream(), manifest.replace().stream())
                .toList()) {
            String[] words = entry.split(Resolver.FROM, 2);
            if (words.length == 2 && words[0].strip().equals(clause)) {
                Amendment lender = byId.get(words[1].strip());
                return lender == null ? null : writtenBy(lender, clause);
            }
        }
        Wording own = writtenBy(amendment, clause);
        return own == null ? standingIn(manifest.amends(), clause) : own;
    }

    // A rule with a misspelt name would fire beside the one that it was to replace.
    private void check(Amendment amendment, Manifest.Revision revision, Wording earlier, Wording file) {
        List<String> had = Splice.namesIn(earlier);
        List<String> written = Splice.namesIn(file);
        List<String> listed = new ArrayList<>(revision.replace());
        listed.addAll(revision.insert());
        String clause = earlier.clause();
        Stream.concat(revision.replace().stream(), revision.delete().stream())
                .filter(rule -> !had.contains(rule))
                .forEach(rule ->
                        fault(amendment, clause, "the clause has no rule \"" + rule + "\"" + Nearest.hint(rule, had)));
        revision.insert().stream()
                .filter(had::contains)
                .forEach(rule -> fault(
                        amendment, clause, "the clause already has a rule \"" + rule + "\"; list it under replace"));
        String path = amendment.manifest().folder() + "/" + clause + ".drl";
        listed.stream()
                .filter(rule -> !written.contains(rule))
                .forEach(rule -> fault(amendment, clause, "there is no rule \"" + rule + "\" in " + path));
        written.stream()
                .filter(rule -> !listed.contains(rule))
                .forEach(rule -> fault(
                        amendment, clause, path + " has the rule \"" + rule + "\"; list it under replace or insert"));
        listed.stream()
                .filter(rule -> revision.delete().contains(rule) || Collections.frequency(written, rule) > 1)
                .forEach(rule -> fault(amendment, clause, "the rule \"" + rule + "\" is there twice"));
    }

    private void fault(Amendment amendment, String clause, String message) {
        faults.add(new Fault(amendment.file(), 0, "revise." + clause, message));
    }
}
