package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.NaturalOrder;
import org.passby.edition.Catalogue;
import org.passby.edition.Edition;
import org.passby.model.Audit;
import org.passby.model.Audit.Accounted;
import org.passby.model.Audit.Citation;
import org.passby.model.Audit.Entry;
import org.passby.model.Audit.Excerpt;
import org.passby.model.Audit.Match;
import org.passby.model.Audit.Status;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.LawText.Paragraph;
import org.passby.report.Spelling;
import org.passby.whatif.audit.Places.Found;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.SourceText;

/** Audits one edition against one text. */
public final class Auditor {
    private final SourceText text;
    private final Edition edition;
    private final List<CitedRule> rules;
    private final Places places;

    private Auditor(Catalogue catalogue, String id, SourceText text) {
        this.text = text;
        this.edition = catalogue.edition(id);
        this.rules = CitedRule.all(edition, catalogue.amendment(id).manifest(), text);
        this.places = new Places(text, new Accounts(catalogue, id));
    }

    /**
     * Audits every rule against a consolidated text. Against an amendment, it audits the primary rules that this wrote
     * or confirms; all of them if asked, if none is primary, or in a draft.
     *
     * @throws BadInputException if the text is not that edition's
     */
    public static Audit audit(Catalogue catalogue, String edition, SourceText text, boolean all) {
        Auditor auditor = new Auditor(catalogue, edition, text);
        return text.isConsolidated()
                ? auditor.whole()
                : new AmendmentAudit(auditor, text, auditor.edition.info(), auditor.rules).audit(all);
    }

    /** An audit with the paragraphs that differ from an older copy. */
    public static Audit since(Catalogue catalogue, Audit audit, SourceText older) {
        Accounts accounts = new Accounts(catalogue, audit.edition());
        List<Audit.Change> changes = Changes.between(older.text(), audit.text(), citation -> {
            String paragraph = Citations.paragraphOf(citation);
            return Stream.of(
                            catalogue.edition(audit.edition()).info().provisions().stream()
                                    .filter(rule -> Citations.paragraphOf(rule.paragraph())
                                            .equals(paragraph))
                                    .map(rule -> rule.clause()),
                            accounts.naming(citation).stream().flatMap(entry -> entry.clauses().stream()),
                            audit.paragraphs().stream()
                                    .filter(accounted -> accounted.paragraph().equals(citation))
                                    .flatMap(accounted -> accounted.clauses().stream()))
                    .flatMap(clauses -> clauses)
                    .distinct()
                    .sorted()
                    .toList();
        });
        return new Audit(
                audit.edition(),
                audit.text(),
                audit.whole(),
                audit.citations(),
                audit.unaccounted(),
                audit.paragraphs(),
                audit.remarks(),
                changes);
    }

    private Audit whole() {
        Map<String, List<CitedRule>> byParagraph = byParagraph(rules);
        Map<CitedRule, List<Found>> numbers = new IdentityHashMap<>();
        List<Citation> citations = new ArrayList<>();
        rules.forEach(rule -> numbers.put(rule, places.of(rule)));
        Holders holders = new Holders(places, numbers);
        WholeCoverage coverage = new WholeCoverage(text, places.accounts(), rules, holders);
        byParagraph.forEach((paragraph, citing) -> citations.add(new Citation(
                excerpt(paragraph),
                citing.stream()
                        .map(rule -> entry(rule, numbers.getOrDefault(rule, List.of()), List.of()))
                        .toList(),
                text.find(paragraph).stream()
                        .flatMap(own -> coverage.unused(own).stream())
                        .map(Figure::written)
                        .distinct()
                        .toList())));
        List<Excerpt> unaccounted = coverage.all().stream()
                .filter(paragraph -> paragraph.status() == Status.UNACCOUNTED)
                .map(Accounted::paragraph)
                .map(this::wordsOf)
                .toList();
        return new Audit(
                edition.id(),
                text.text(),
                true,
                List.copyOf(citations),
                unaccounted,
                coverage.all(),
                new Remarks(text, places.accounts(), coverage, holders, redrafted(numbers)).all(),
                List.of());
    }

    private Set<String> redrafted(Map<CitedRule, List<Found>> numbers) {
        Set<String> paragraphs = new HashSet<>();
        numbers.forEach((rule, found) -> {
            String clause = rule.provision().clause();
            if (edition.clauses().values().stream()
                    .anyMatch(own -> own.id().equals(clause)
                            && places.accounts().isDraft(own.wording().edition()))) {
                paragraphs.add(rule.paragraph());
                places.accounts().entrustedTo(clause).forEach(name -> paragraphs.add(Citations.paragraphOf(name)));
                found.forEach(number -> number.figures()
                        .forEach(figure -> paragraphs.add(figure.place().paragraph())));
            }
        });
        return paragraphs;
    }

    /** Some rules by the paragraphs that they cite, of which the text has to have half. */
    Map<String, List<CitedRule>> byParagraph(List<CitedRule> audited) {
        Map<String, List<CitedRule>> cited = audited.stream()
                .collect(Collectors.groupingBy(
                        CitedRule::paragraph, () -> new TreeMap<>(NaturalOrder::compare), Collectors.toList()));
        long found = cited.keySet().stream()
                .filter(paragraph -> text.find(paragraph).isPresent())
                .count();
        if (2 * found < cited.size()) {
            String source = edition.info().source();
            throw new BadInputException(
                    text.text().source(),
                    "seems to be the wrong document: it has " + found + " of the "
                            + Spelling.count(cited.size(), "paragraph") + " that the rules of " + edition.id() + " cite"
                            + (source.isEmpty() ? "" : "; expected " + source));
        }
        return cited;
    }

    /** A cited paragraph. An amendment's heading comes with what stands beneath it. */
    Excerpt excerpt(String citation) {
        Stream<Paragraph> shown = text.isConsolidated() ? text.find(citation).stream() : text.reach(citation).stream();
        return new Excerpt(
                citation,
                text.find(citation).map(Paragraph::line).orElse(0),
                shown.map(Paragraph::text).collect(Collectors.joining("\n")).strip());
    }

    private Excerpt wordsOf(String citation) {
        Paragraph paragraph = text.text().paragraph(citation).orElseThrow();
        return new Excerpt(
                citation,
                paragraph.line(),
                paragraph.items().stream()
                        .filter(item -> item.citation().equals(citation))
                        .map(item -> paragraph.text().substring(item.start(), item.end()))
                        .findFirst()
                        .orElse(paragraph.text()));
    }

    /** A rule with its numbers, and with the faults that others found in it. */
    Entry entry(CitedRule rule, List<Fault> surplus) {
        return entry(rule, places.of(rule), surplus);
    }

    private Entry entry(CitedRule rule, List<Found> numbers, List<Fault> surplus) {
        int line = rule.provision().line();
        if (text.find(rule.paragraph()).isEmpty()) {
            return new Entry(
                    rule.provision(),
                    List.of(),
                    List.of(rule.fault(line, "the text has no paragraph " + rule.paragraph())));
        }
        Set<Match> matches = new LinkedHashSet<>();
        Set<Fault> faults = new LinkedHashSet<>();
        rule.items().stream()
                .filter(item -> text.text().paragraph(item).isEmpty())
                .forEach(item -> faults.add(rule.fault(line, "the text has no item " + item)));
        for (Found number : numbers) {
            Literal literal = number.literal();
            if (number.isMissing()) {
                faults.add(rule.fault(literal.line(), literal.describe() + " does not stand in " + number.sought()));
            } else {
                matches.add(match(rule, number));
            }
        }
        for (CitedRule.Note note : rule.notes()) {
            if (rule.literals().stream().noneMatch(note::declares)) {
                faults.add(rule.fault(
                        line,
                        "the @unstated note on " + note.number() + " names no number of this rule, or no reason"));
            }
        }
        faults.addAll(surplus);
        return new Entry(rule.provision(), List.copyOf(matches), List.copyOf(faults));
    }

    private static Match match(CitedRule rule, Found number) {
        Literal literal = number.literal();
        if (!number.declared().isEmpty()) {
            return new Match(literal.written(), false, number.declared(), literal.line(), List.of());
        }
        Figure first = number.figures().get(0);
        String home = first.place().paragraph();
        return new Match(
                literal.written(),
                true,
                first.written() + (home.equals(rule.paragraph()) ? "" : " in " + home),
                literal.line(),
                number.figures().stream().map(Figure::place).toList());
    }
}
