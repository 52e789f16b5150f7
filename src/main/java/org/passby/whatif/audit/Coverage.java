package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.edition.Paragraphs;
import org.passby.model.Account;
import org.passby.model.Audit.Excerpt;
import org.passby.model.EditionInfo;

/** The audit's other direction: the paragraphs and numbers of the text that nothing in the edition accounts for. */
final class Coverage {
    private final SourceText text;
    private final List<CitedRule> rules;
    private final List<Account> encodedIn;
    private final List<Account> accounts = new ArrayList<>();

    Coverage(SourceText text, EditionInfo edition, List<CitedRule> rules) {
        this.text = text;
        this.rules = rules;
        this.encodedIn = edition.encodedIn();
        Stream.of(edition.notEncoded(), edition.nothingToCheck(), encodedIn).forEach(accounts::addAll);
    }

    /** The paragraphs that no rule of the amendment cites, and that its manifest does not list. */
    List<Excerpt> unaccounted() {
        return text.provisions().stream()
                .filter(provision -> !isAccountedFor(provision.paragraph()))
                .toList();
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

    private boolean isAccountedFor(String paragraph) {
        return accounts.stream().anyMatch(account -> Paragraphs.isWithin(paragraph, account.paragraph()))
                || rules.stream()
                        .filter(CitedRule::own)
                        .anyMatch(rule -> text.reaches(rule.paragraph(), paragraph)
                                || rule.notes().stream()
                                        .anyMatch(note -> note.elsewhere().equals(paragraph)));
    }

    private boolean overlap(String one, String other) {
        return text.reaches(one, other) || text.reaches(other, one);
    }
}
