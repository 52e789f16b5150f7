package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.model.Audit.Accounted;
import org.passby.model.Audit.Status;
import org.passby.model.LawText.Item;
import org.passby.model.LawText.Kind;
import org.passby.model.LawText.Paragraph;
import org.passby.whatif.audit.Accounts.Entry;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.Figures;
import org.passby.whatif.source.SourceText;

/** The status of each paragraph and item of a consolidated text, and its thresholds that no rule has. */
final class WholeCoverage {
    private final SourceText text;
    private final Accounts accounts;
    private final Holders holders;
    private final Map<String, Set<String>> citing = new HashMap<>();
    private final Map<String, List<String>> notes = new HashMap<>();
    private final Map<String, Accounted> statuses = new HashMap<>();
    private final List<Accounted> all = new ArrayList<>();

    WholeCoverage(SourceText text, Accounts accounts, List<CitedRule> rules, Holders holders) {
        this.text = text;
        this.accounts = accounts;
        this.holders = holders;
        for (CitedRule rule : rules) {
            String clause = rule.provision().clause();
            Stream.concat(Stream.of(rule.paragraph()), rule.items().stream()).forEach(name -> cite(name, clause));
            rule.notes()
                    .forEach(note -> notes.computeIfAbsent(rule.paragraph(), key -> new ArrayList<>())
                            .add(note.reason()));
        }
        for (Entry entry : accounts.all()) {
            entry.clauses().forEach(clause -> {
                cite(entry.paragraph(), clause);
                if (!Citations.itemsOf(entry.paragraph()).isEmpty()) {
                    cite(Citations.paragraphOf(entry.paragraph()), clause);
                }
            });
        }
        for (Paragraph paragraph : text.text().paragraphs()) {
            keep(account(paragraph));
            paragraph.items().forEach(item -> keep(account(paragraph, item)));
        }
    }

    List<Accounted> all() {
        return List.copyOf(all);
    }

    Status status(String citation) {
        return Optional.ofNullable(statuses.get(citation))
                .map(Accounted::status)
                .orElse(Status.UNACCOUNTED);
    }

    /** The thresholds of an encoded paragraph that no rule has, and that no reason in a note or the manifest names. */
    List<Figure> unused(Paragraph paragraph) {
        List<Figure> unused = new ArrayList<>();
        for (Figure figure : text.figures(paragraph)) {
            String place = paragraph.items().stream()
                    .filter(item -> Places.isIn(figure, item))
                    .map(Item::citation)
                    .findFirst()
                    .orElse(paragraph.citation());
            if (figure.weighty()
                    && holders.of(figure).isEmpty()
                    && status(place) == Status.ENCODED
                    && !isNamed(figure, paragraph.citation())
                    && !isNamed(figure, place)) {
                unused.add(figure);
            }
        }
        return unused;
    }

    private boolean isNamed(Figure figure, String citation) {
        return Stream.concat(
                        accounts.naming(citation).stream().map(Entry::reason),
                        notes.getOrDefault(citation, List.of()).stream())
                .flatMap(reason -> Figures.of(reason, true).stream())
                .anyMatch(named -> named.inDigits() && named.value().compareTo(figure.value()) == 0);
    }

    private void cite(String citation, String clause) {
        citing.computeIfAbsent(citation, key -> new TreeSet<>()).add(clause);
    }

    private void keep(Accounted accounted) {
        all.add(accounted);
        statuses.put(accounted.paragraph(), accounted);
    }

    private Accounted account(Paragraph paragraph) {
        String citation = paragraph.citation();
        List<Figure> figures = text.figures(paragraph);
        boolean plain =
                !SourceText.demands(paragraph.text()) && figures.stream().noneMatch(Figure::weighty);
        if (paragraph.kind() == Kind.HEADING || (paragraph.kind() == Kind.FOOTNOTE && plain)) {
            return own(citation, List.of())
                    .filter(own -> own.status() != Status.NOT_ENCODED)
                    .orElse(new Accounted(citation, Status.NOTHING_TO_CHECK, List.of(), ""));
        }
        // An entry for a heading does not say that there is nothing to check in a demand beneath it.
        return own(citation, figures)
                .orElseGet(() -> accounts.above(citation)
                        .filter(entry -> entry.status() == Status.NOT_ENCODED ? isWhollyOpen(entry, citation) : plain)
                        .map(entry -> new Accounted(citation, entry.status(), List.of(), entry.reason()))
                        .orElse(new Accounted(citation, Status.UNACCOUNTED, List.of(), "")));
    }

    // Where rules stand beneath a numbered paragraph, its entry speaks for its own words alone.
    private boolean isWhollyOpen(Entry entry, String citation) {
        String outer = entry.paragraph();
        return citation.equals(outer + SourceText.FOOTNOTE)
                || text.find(outer)
                        .filter(found -> found.kind() == Kind.PARAGRAPH)
                        .isEmpty()
                || citing.keySet().stream().noneMatch(inner -> inner.startsWith(outer + "."));
    }

    // A rule for the paragraph does not show that an item was seen, unless it has the item's thresholds.
    private Accounted account(Paragraph paragraph, Item item) {
        List<Figure> figures = text.figures(paragraph).stream()
                .filter(figure -> Places.isIn(figure, item))
                .toList();
        Accounted outer =
                Optional.ofNullable(statuses.get(paragraph.citation())).orElseThrow();
        boolean shares = outer.status() == Status.NOT_ENCODED
                || (outer.status() == Status.NOTHING_TO_CHECK
                        && figures.stream().noneMatch(Figure::weighty));
        return own(item.citation(), figures)
                .orElse(
                        shares
                                ? new Accounted(item.citation(), outer.status(), List.of(), outer.reason())
                                : new Accounted(item.citation(), Status.UNACCOUNTED, List.of(), ""));
    }

    private Optional<Accounted> own(String citation, List<Figure> figures) {
        List<Entry> entries = accounts.naming(citation);
        String reason = entries.stream().map(Entry::reason).collect(Collectors.joining(" "));
        Set<String> clauses = new TreeSet<>(citing.getOrDefault(citation, Set.of()));
        boolean cited = !clauses.isEmpty() || entries.stream().anyMatch(accounts::namesItsRules);
        List<Figure> thresholds = figures.stream().filter(Figure::weighty).toList();
        thresholds.forEach(figure -> holders.of(figure).forEach(holder -> clauses.add(holder.clause())));
        boolean held = !thresholds.isEmpty()
                && thresholds.stream().noneMatch(figure -> holders.of(figure).isEmpty());
        Status status;
        if (entries.stream().anyMatch(entry -> entry.status() == Status.NOT_ENCODED)) {
            status = Status.NOT_ENCODED;
        } else if (cited || held) {
            status = Status.ENCODED;
        } else if (entries.stream().anyMatch(entry -> entry.status() == Status.NOTHING_TO_CHECK)) {
            status = Status.NOTHING_TO_CHECK;
        } else {
            return Optional.empty();
        }
        return Optional.of(new Accounted(citation, status, List.copyOf(clauses), reason));
    }
}
