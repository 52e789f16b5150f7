package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.edition.Paragraphs;
import org.passby.model.Account;
import org.passby.model.Audit.Accounted;
import org.passby.model.Audit.Status;
import org.passby.model.EditionInfo;
import org.passby.model.LawText.Kind;
import org.passby.model.LawText.Paragraph;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.Figures;
import org.passby.whatif.source.SourceText;

/** The audit's other direction: the paragraphs and numbers of the text that nothing in the edition accounts for. */
final class AmendmentCoverage {
    private final SourceText text;
    private final List<CitedRule> rules;
    private final List<Account> encodedIn;
    private final List<Account> notEncoded;
    private final List<Account> accounts = new ArrayList<>();

    AmendmentCoverage(SourceText text, EditionInfo edition, List<CitedRule> rules) {
        this.text = text;
        this.rules = rules;
        this.encodedIn = edition.encodedIn();
        this.notEncoded = edition.notEncoded();
        Stream.of(notEncoded, edition.nothingToCheck(), encodedIn).forEach(accounts::addAll);
    }

    /** What accounts for a paragraph: a rule of the amendment, or an entry of its manifest. */
    Accounted account(Paragraph paragraph) {
        String citation = paragraph.citation();
        List<String> clauses = Stream.concat(
                        rules.stream().filter(rule -> rule.own() && cites(rule, citation)),
                        entrusted(citation).stream())
                .map(rule -> rule.provision().clause())
                .distinct()
                .toList();
        Optional<Account> entry = accounts.stream()
                .filter(account -> Paragraphs.isWithin(citation, account.paragraph()))
                .max(Comparator.comparingInt(account -> account.paragraph().length()));
        Status status;
        if (!clauses.isEmpty() || entry.filter(encodedIn::contains).isPresent()) {
            status = Status.ENCODED;
        } else if (entry.filter(notEncoded::contains).isPresent()) {
            status = Status.NOT_ENCODED;
        } else {
            status = entry.isPresent() || paragraph.kind() == Kind.HEADING
                    ? Status.NOTHING_TO_CHECK
                    : Status.UNACCOUNTED;
        }
        return new Accounted(
                citation, status, clauses, entry.map(Account::reason).orElse(""));
    }

    /** The rules of the clauses that the manifest says encode a paragraph. */
    List<CitedRule> entrusted(String paragraph) {
        Set<String> words = new HashSet<>();
        encodedIn.stream()
                .filter(account -> text.reaches(paragraph, account.paragraph()))
                .forEach(account -> words.addAll(List.of(account.reason().split("[,; ]+"))));
        return rules.stream()
                .filter(rule -> words.contains(rule.provision().clause()))
                .toList();
    }

    /** A paragraph's thresholds and constants that no rule has, and that no reason in a note or the manifest names. */
    List<Figure> unused(String paragraph) {
        List<Figure> figures = text.figures(paragraph);
        List<Literal> literals = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        accounts.stream()
                .filter(account -> overlap(account.paragraph(), paragraph))
                .forEach(account -> reasons.add(account.reason()));
        entrusted(paragraph).forEach(rule -> literals.addAll(rule.literals()));
        for (CitedRule rule : rules) {
            rule.literals().stream()
                    .filter(literal -> overlap(rule.homeOf(literal), paragraph))
                    .forEach(literals::add);
            if (rule.paragraph().equals(paragraph)) {
                rule.notes().forEach(note -> reasons.add(note.reason()));
            }
        }
        Set<Figure> used = new HashSet<>();
        literals.forEach(literal -> used.addAll(literal.among(figures)));
        List<Figure> named = reasons.stream()
                .flatMap(reason -> Figures.of(reason, true).stream())
                .filter(Figure::inDigits)
                .toList();
        return figures.stream()
                .filter(figure -> figure.weighty() && !used.contains(figure))
                .filter(figure ->
                        named.stream().noneMatch(number -> number.value().compareTo(figure.value()) == 0))
                .toList();
    }

    private boolean cites(CitedRule rule, String paragraph) {
        return text.reaches(rule.paragraph(), paragraph)
                || rule.notes().stream().anyMatch(note -> note.elsewhere().equals(paragraph));
    }

    private boolean overlap(String one, String other) {
        return text.reaches(one, other) || text.reaches(other, one);
    }
}
