package org.passby.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.document.NaturalOrder;
import org.passby.model.Account;
import org.passby.model.Provision;
import org.passby.model.Report;

/**
 * One kind of doubt about a result. Rules are listed in an order that does not depend on when they fired.
 *
 * @param title the kind
 * @param meaning what it means, for a reader who is new to it
 * @param accounts the paragraphs concerned, each with a sentence
 */
public record Grounds(String title, String meaning, List<Account> accounts) {
    private static final Comparator<Provision> BY_PLACE = (one, other) -> {
        int byParagraph = NaturalOrder.compare(one.paragraph(), other.paragraph());
        int byClause = byParagraph != 0 ? byParagraph : one.clause().compareTo(other.clause());
        return byClause != 0 ? byClause : Integer.compare(one.line(), other.line());
    };

    /** The kinds of doubt that a report has any of. */
    public static List<Grounds> of(Report report) {
        return Stream.of(
                        new Grounds(
                                "Unconfirmed rules that the result rests on",
                                "No text was at hand for these. Check them against the authentic regulation.",
                                unconfirmed(report).stream()
                                        .map(rule -> new Account(rule.paragraph(), rule.says()))
                                        .toList()),
                        new Grounds(
                                "Rulings that the result rests on",
                                "Where the text is silent or unclear, passby chose as follows.",
                                rulings(report).stream()
                                        .map(rule -> new Account(rule.paragraph(), rule.rule() + ": " + rule.ruling()))
                                        .toList()),
                        new Grounds(
                                "Not encoded in this edition",
                                "The verdict says nothing about these paragraphs.",
                                report.edition().notEncoded()))
                .filter(grounds -> !grounds.accounts().isEmpty())
                .toList();
    }

    /** The rules for which no text was at hand. */
    public static List<Provision> unconfirmed(Report report) {
        List<Provision> rules = new ArrayList<>(report.unconfirmed());
        rules.sort(BY_PLACE);
        return rules;
    }

    /** One rule for each ruling; several rules may state the same one. */
    public static List<Provision> rulings(Report report) {
        List<Provision> rules = new ArrayList<>(report.rulings());
        rules.sort(BY_PLACE);
        Set<String> seen = new HashSet<>();
        rules.removeIf(rule -> !seen.add(rule.ruling()));
        return rules;
    }
}
