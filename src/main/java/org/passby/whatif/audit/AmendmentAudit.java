package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.passby.model.Audit;
import org.passby.model.Audit.Citation;
import org.passby.model.Audit.Entry;
import org.passby.model.Audit.Excerpt;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.Fault;
import org.passby.model.Standing;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.Measure;
import org.passby.whatif.source.SourceText;

/** Audits the rules that one amendment wrote against that amendment's text. */
final class AmendmentAudit {
    private final Auditor auditor;
    private final SourceText text;
    private final EditionInfo edition;
    private final List<CitedRule> rules;
    private final AmendmentCoverage coverage;

    AmendmentAudit(Auditor auditor, SourceText text, EditionInfo edition, List<CitedRule> rules) {
        this.auditor = auditor;
        this.text = text;
        this.edition = edition;
        this.rules = rules;
        this.coverage = new AmendmentCoverage(text, edition, rules);
    }

    Audit audit(boolean all) {
        Map<String, List<CitedRule>> byParagraph = auditor.byParagraph(audited(all));
        // A paragraph that the manifest hands to other clauses is held against those.
        edition.encodedIn().stream()
                .filter(account -> text.find(account.paragraph()).isPresent())
                .forEach(account -> byParagraph.putIfAbsent(account.paragraph(), List.of()));
        List<Citation> citations = new ArrayList<>();
        byParagraph.forEach((paragraph, citing) -> citations.add(citation(paragraph, citing)));
        citations.removeIf(citation -> citation.rules().isEmpty());
        List<Audit.Accounted> paragraphs =
                text.text().paragraphs().stream().map(coverage::account).toList();
        List<Excerpt> unaccounted = paragraphs.stream()
                .filter(paragraph -> paragraph.status() == Audit.Status.UNACCOUNTED)
                .map(paragraph -> auditor.excerpt(paragraph.paragraph()))
                .toList();
        return new Audit(
                edition.id(),
                text.text(),
                false,
                List.copyOf(citations),
                unaccounted,
                paragraphs,
                List.of(),
                List.of());
    }

    private List<CitedRule> audited(boolean all) {
        List<CitedRule> own = rules.stream().filter(CitedRule::own).toList();
        List<CitedRule> primary = own.stream()
                .filter(rule -> rule.provision().evidence() == Evidence.PRIMARY)
                .toList();
        return all || primary.isEmpty() || edition.standing() == Standing.DRAFT ? own : primary;
    }

    private Citation citation(String paragraph, List<CitedRule> citing) {
        Excerpt excerpt = auditor.excerpt(paragraph);
        List<Figure> unused = coverage.unused(paragraph);
        Map<CitedRule, List<Fault>> blamed = new LinkedHashMap<>();
        citing.forEach(rule -> blamed.put(rule, new ArrayList<>()));
        for (Figure figure : unused) {
            String message = paragraph + " has " + figure.written() + ", which no rule has and no manifest entry names";
            for (CitedRule rule : suspects(figure, paragraph, citing)) {
                blamed.computeIfAbsent(rule, key -> new ArrayList<>())
                        .add(rule.fault(rule.provision().line(), message));
            }
        }
        List<Entry> entries = new ArrayList<>();
        blamed.forEach((rule, faults) -> entries.add(
                citing.contains(rule)
                        ? auditor.entry(rule, faults)
                        : new Entry(rule.provision(), List.of(), List.copyOf(faults))));
        return new Citation(
                excerpt,
                List.copyOf(entries),
                unused.stream().map(Figure::written).distinct().toList());
    }

    // A paragraph may repeat a threshold, so a number that no rule has may be what a rule in that unit should have.
    private List<CitedRule> suspects(Figure unused, String paragraph, List<CitedRule> citing) {
        List<CitedRule> candidates = new ArrayList<>(citing);
        coverage.entrusted(paragraph).stream()
                .filter(rule -> !citing.contains(rule))
                .forEach(candidates::add);
        List<CitedRule> alike = candidates.stream()
                .filter(rule -> rule.literals().stream().anyMatch(literal -> isAlike(literal, unused, paragraph)))
                .toList();
        // A draft's text restates much that the draft does not touch.
        if (!alike.isEmpty() || edition.standing() == Standing.DRAFT) {
            return alike;
        }
        Set<String> clauses = new HashSet<>();
        return candidates.stream()
                .filter(rule -> clauses.add(rule.provision().clause()))
                .toList();
    }

    private boolean isAlike(Literal literal, Figure unused, String paragraph) {
        return (literal.measure() != Measure.NONE && literal.measure() == unused.measure())
                || literal.among(text.figures(paragraph)).stream()
                        .anyMatch(found -> found.weighty() && found.measure() == unused.measure());
    }
}
