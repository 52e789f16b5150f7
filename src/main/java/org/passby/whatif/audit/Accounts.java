package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Edition;
import org.passby.edition.Manifest;
import org.passby.edition.Paragraphs;
import org.passby.model.Audit.Status;
import org.passby.model.Standing;

/** What the manifests say of a consolidated text's paragraphs. A draft has what the edition that it amends has. */
final class Accounts {
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, String> numbers = new LinkedHashMap<>();
    private final Set<String> slips = new HashSet<>();
    private final Set<String> drafts = new HashSet<>();
    private final Set<String> editions = new HashSet<>();
    private final Set<String> ownNumbers;

    /**
     * What a manifest says of one paragraph or item.
     *
     * @param clauses under {@code encoded_in}, the clauses that its reason names
     * @param binding whether the text has to have that paragraph, as it need not for an older or a parent's entry
     */
    record Entry(String paragraph, Status status, String reason, List<String> clauses, boolean binding) {}

    Accounts(Catalogue catalogue, String id) {
        Edition edition = catalogue.edition(id);
        List<Amendment> line = catalogue.line(id);
        line.forEach(amendment -> editions.add(amendment.id()));
        int first = line.size() - 1;
        while (first > 0 && line.get(first).manifest().standing() == Standing.DRAFT) {
            drafts.add(line.get(first--).id());
        }
        for (Amendment amendment : line.subList(first, line.size())) {
            Manifest manifest = amendment.manifest();
            renumber(manifest.renumber());
            boolean own = amendment.id().equals(id);
            manifest.nothingToCheck()
                    .forEach((key, reason) -> add(key, Status.NOTHING_TO_CHECK, reason, List.of(), own));
            manifest.encodedIn()
                    .forEach((key, reason) -> add(key, Status.ENCODED, reason, named(reason, edition), own));
            numbers.putAll(manifest.numbers());
            manifest.slips().keySet().forEach(key -> slips.addAll(Citations.listed(key)));
        }
        edition.info()
                .notEncoded()
                .forEach(gap -> add(gap.paragraph(), Status.NOT_ENCODED, gap.reason(), List.of(), false));
        ownNumbers = catalogue.amendment(id).manifest().numbers().keySet();
    }

    List<Entry> all() {
        return entries;
    }

    /** The entries that name a paragraph or item itself. */
    List<Entry> naming(String citation) {
        return entries.stream()
                .filter(entry -> entry.paragraph().equals(citation))
                .toList();
    }

    /** The nearest entry above a paragraph that says why it has no rule. */
    Optional<Entry> above(String citation) {
        return entries.stream()
                .filter(entry -> entry.status() != Status.ENCODED && Paragraphs.isWithin(citation, entry.paragraph()))
                .max(Comparator.comparingInt(entry -> entry.paragraph().length()));
    }

    /** The paragraphs and items that are said to be encoded in a clause. */
    List<String> entrustedTo(String clause) {
        return entries.stream()
                .filter(entry -> entry.clauses().contains(clause))
                .map(Entry::paragraph)
                .toList();
    }

    /** The numbers that each paragraph is recorded to have. */
    Map<String, String> numbers() {
        return numbers;
    }

    /** Whether the record of a paragraph's numbers comes from the edition that a draft amends. */
    boolean inheritsNumbers(String paragraph) {
        return numbers.containsKey(paragraph) && !ownNumbers.contains(paragraph);
    }

    /** Whether an edition is the audited draft, or a draft beneath it. */
    boolean isDraft(String edition) {
        return drafts.contains(edition);
    }

    /** Whether an entry under {@code encoded_in} names a clause, or an edition whose manifest stands for the paragraph. */
    boolean namesItsRules(Entry entry) {
        return entry.status() == Status.ENCODED
                && (!entry.clauses().isEmpty() || words(entry.reason()).anyMatch(editions::contains));
    }

    boolean acknowledgesSlipAt(String paragraph) {
        return slips.contains(paragraph);
    }

    private void add(String key, Status status, String reason, List<String> clauses, boolean binding) {
        Citations.listed(key).forEach(name -> entries.add(new Entry(name, status, reason, clauses, binding)));
    }

    private static List<String> named(String reason, Edition edition) {
        return words(reason).filter(edition.clauses()::containsKey).distinct().toList();
    }

    private static Stream<String> words(String reason) {
        return Stream.of(reason.split("[,;: ]+"));
    }

    private void renumber(Map<String, String> moves) {
        entries.replaceAll(entry -> {
            String paragraph = Citations.paragraphOf(entry.paragraph());
            String moved =
                    Paragraphs.renumbered(paragraph, moves) + entry.paragraph().substring(paragraph.length());
            return new Entry(moved, entry.status(), entry.reason(), entry.clauses(), entry.binding());
        });
        Map<String, String> before = new LinkedHashMap<>(numbers);
        numbers.clear();
        before.forEach((paragraph, recorded) -> numbers.put(Paragraphs.renumbered(paragraph, moves), recorded));
    }
}
