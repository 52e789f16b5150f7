package org.passby.whatif.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.document.Nearest;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Clause;
import org.passby.edition.Wording;
import org.passby.model.BadInputException;
import org.passby.model.ChangeKind;
import org.passby.model.ClauseChange;
import org.passby.model.ClauseInfo;
import org.passby.model.Evidence;
import org.passby.model.Passage;
import org.passby.model.Provision;
import org.passby.model.Standing;

/** The clauses of a catalogue's editions, and how they differ. */
public record ClauseIndex(Catalogue catalogue) {
    // How well a rule is attested, and where it stands, are no changes of what it says.
    private static final Pattern PROVENANCE = Pattern.compile("\\s*@(evidence|unstated)\\s*\\(\\s*\"[^\"]*\"\\s*\\)");
    private static final Pattern CITATIONS =
            Pattern.compile("\\s*@(clause|evidence|unstated)\\s*\\(\\s*\"[^\"]*\"\\s*\\)");

    /** An edition's clauses in the order of their paragraphs. */
    public List<ClauseInfo> clauses(String edition) {
        return catalogue.edition(edition).clauses().values().stream()
                .map(clause -> info(clause, clause.provisions()))
                .sorted(Comparator.comparing(ClauseInfo::paragraph, NaturalOrder::compare)
                        .thenComparing(ClauseInfo::id))
                .toList();
    }

    /** One clause of an edition. */
    public ClauseInfo clause(String edition, String id) {
        Clause clause = catalogue.edition(edition).clauses().get(id);
        if (clause == null) {
            String hint = Nearest.hint(id, catalogue.edition(edition).clauses().keySet());
            throw new BadInputException("", edition + " has no clause \"" + id + "\"" + hint);
        }
        return info(clause, clause.provisions());
    }

    /** What each amendment that touched a clause did to it. */
    public List<ClauseChange> history(String id) {
        List<ClauseChange> history = catalogue.amendments().stream()
                .flatMap(amendment -> changeBy(amendment, id).stream())
                .toList();
        Set<String> known = new TreeSet<>();
        catalogue
                .amendments()
                .forEach(amendment -> known.addAll(amendment.wordings().keySet()));
        if (!known.contains(id)) {
            throw new BadInputException("", "no edition has a clause \"" + id + "\"" + Nearest.hint(id, known));
        }
        return history;
    }

    /** The clauses that differ between two editions, in the order of their paragraphs. */
    public List<ClauseChange> diff(String from, String to) {
        Set<String> ids = new TreeSet<>(catalogue.edition(from).clauses().keySet());
        ids.addAll(catalogue.edition(to).clauses().keySet());
        List<Amendment> between = between(from, to);
        List<ClauseChange> changes = new ArrayList<>();
        for (String id : ids) {
            ClauseInfo before = find(from, id);
            ClauseInfo after = find(to, id);
            kind(before, after).ifPresent(kind -> {
                Amendment author = author(between, id, kind);
                Amendment writer = credited(author, kind, find(author.id(), id));
                changes.add(change(id, kind, between.contains(writer) ? writer : author, before, after));
            });
        }
        changes.sort(Comparator.comparing(ClauseChange::paragraph, NaturalOrder::compare));
        return List.copyOf(changes);
    }

    /**
     * The amendment that gave an edition's clause its present wording. What a proposal or another regulation wrote comes
     * in with the first amendment that makes it this regulation's law.
     */
    Amendment lastChange(String edition, String id) {
        List<Amendment> line = catalogue.line(edition);
        String file = Objects.requireNonNull(
                        catalogue.edition(edition).clauses().get(id))
                .wording()
                .file();
        int at = line.size() - 1;
        while (at > 0
                && Optional.ofNullable(catalogue
                                .edition(line.get(at - 1).id())
                                .clauses()
                                .get(id))
                        .filter(old ->
                                !old.law().isEmpty() && old.wording().file().equals(file))
                        .isPresent()) {
            at--;
        }
        String regulation = catalogue.edition(edition).info().regulation();
        return line.subList(at, line.size()).stream()
                .filter(amendment -> amendment.manifest().standing() != Standing.PROPOSAL
                        || amendment.id().equals(edition))
                .filter(amendment ->
                        catalogue.edition(amendment.id()).info().regulation().equals(regulation))
                .findFirst()
                .orElseThrow();
    }

    // The amendments that lead only to the second edition, latest first; then those that are undone, earliest first.
    private List<Amendment> between(String from, String to) {
        List<Amendment> made = new ArrayList<>(catalogue.line(to));
        List<Amendment> undone = new ArrayList<>(catalogue.line(from));
        while (!made.isEmpty()
                && !undone.isEmpty()
                && made.get(0).id().equals(undone.get(0).id())) {
            made.remove(0);
            undone.remove(0);
        }
        Collections.reverse(made);
        made.addAll(undone);
        return made;
    }

    // A later amendment that only moved a clause is not the author of its new wording.
    private Amendment author(List<Amendment> between, String id, ChangeKind kind) {
        return between.stream()
                .filter(amendment -> kind(find(amendment.manifest().amends(), id), find(amendment.id(), id))
                        .filter(own -> kind == ChangeKind.RENUMBERED || own != ChangeKind.RENUMBERED)
                        .isPresent())
                .findFirst()
                .orElse(between.get(0));
    }

    private Optional<ClauseChange> changeBy(Amendment amendment, String id) {
        ClauseInfo before = find(amendment.manifest().amends(), id);
        ClauseInfo after = find(amendment.id(), id);
        return kind(before, after).map(kind -> change(id, kind, credited(amendment, kind, after), before, after));
    }

    // An edition whose own text is not at hand may borrow a later one's wording, which is then the later one's work.
    private Amendment credited(Amendment amendment, ChangeKind kind, @Nullable ClauseInfo after) {
        boolean borrowed = after != null && kind != ChangeKind.RENUMBERED && leadsTo(amendment.id(), after.writtenBy());
        return borrowed ? catalogue.amendment(Objects.requireNonNull(after).writtenBy()) : amendment;
    }

    private boolean leadsTo(String edition, String later) {
        return catalogue.line(later).stream()
                .anyMatch(amendment -> amendment.id().equals(edition));
    }

    private static ClauseChange change(
            String id, ChangeKind kind, Amendment by, @Nullable ClauseInfo before, @Nullable ClauseInfo after) {
        List<Passage> words = WordDiff.of(without(PROVENANCE, before), without(PROVENANCE, after));
        return new ClauseChange(id, kind, by.id(), source(by), before, after, words);
    }

    private static Optional<ChangeKind> kind(@Nullable ClauseInfo before, @Nullable ClauseInfo after) {
        if (before == null) {
            return after == null ? Optional.empty() : Optional.of(ChangeKind.INSERTED);
        }
        if (after == null) {
            return Optional.of(ChangeKind.DELETED);
        }
        if (!without(CITATIONS, before).equals(without(CITATIONS, after))) {
            return Optional.of(ChangeKind.REPLACED);
        }
        return paragraphs(before).equals(paragraphs(after)) ? Optional.empty() : Optional.of(ChangeKind.RENUMBERED);
    }

    private static String without(Pattern notes, @Nullable ClauseInfo clause) {
        return clause == null ? "" : notes.matcher(clause.text()).replaceAll("").stripLeading();
    }

    static List<String> paragraphs(ClauseInfo clause) {
        return clause.provisions().stream().map(Provision::paragraph).toList();
    }

    // Advice is no law, so a change of it is no amendment.
    private @Nullable ClauseInfo find(@Nullable String edition, String id) {
        Clause clause =
                edition == null ? null : catalogue.edition(edition).clauses().get(id);
        return clause == null || clause.law().isEmpty() ? null : info(clause, clause.law());
    }

    private ClauseInfo info(Clause clause, List<Provision> rules) {
        Wording wording = clause.wording();
        return new ClauseInfo(
                clause.id(),
                clause.paragraph(),
                rules.isEmpty() ? "" : rules.get(0).says(),
                rules.stream()
                        .map(Provision::evidence)
                        .max(Comparator.naturalOrder())
                        .orElse(Evidence.UNCONFIRMED),
                wording.edition(),
                source(catalogue.amendment(wording.edition())),
                wording.file(),
                clause.citedText(rules),
                rules);
    }

    private static String source(Amendment amendment) {
        return Objects.requireNonNullElse(amendment.manifest().source(), "");
    }
}
