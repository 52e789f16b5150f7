package org.passby.report.pages;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.passby.document.NaturalOrder;
import org.passby.facts.Text;
import org.passby.model.Account;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.page.Block;
import org.passby.page.Block.Facts;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Title;
import org.passby.page.Grid;
import org.passby.page.Page;
import org.passby.report.Program;
import org.passby.report.Spelling;

/** The editions, as a list and one by one. */
public final class EditionPage {
    private EditionPage() {}

    /** A table with a row for each edition. */
    public static Page list(List<EditionInfo> editions) {
        return Program.page(
                "Editions",
                new Grid<>("", editions)
                        .label("edition", EditionInfo::id)
                        .label(
                                "in force",
                                edition -> edition.inForce() == null
                                        ? Spelling.plain(edition.standing())
                                        : edition.inForce() + (isDoubtful(edition) ? "?" : ""))
                        .text("what it brings", EditionInfo::summary),
                Paragraph.Kind.PLAIN.of(
                        editions.stream().anyMatch(EditionPage::isDoubtful)
                                ? "? marks a date that is unconfirmed."
                                : ""));
    }

    /** One edition, with what became of each paragraph: the clauses that encode it, or why none does. */
    public static Page of(EditionInfo edition) {
        return Program.page(
                edition.title(),
                new Title("", edition.id() + ": " + edition.title(), edition.summary()),
                particulars(edition),
                Section.Kind.LONG.of("Notes", new Items(edition.notes())),
                accounts("Encoded", encoded(edition)),
                accounts("Encoded under another paragraph", edition.encodedIn()),
                accounts("Nothing to check", edition.nothingToCheck()),
                accounts("Not encoded", edition.notEncoded()));
    }

    private static boolean isDoubtful(EditionInfo edition) {
        return edition.inForce() != null && edition.inForceEvidence() == Evidence.UNCONFIRMED;
    }

    private static Block particulars(EditionInfo edition) {
        LocalDate day = edition.inForce();
        String since = day == null ? "" : " from " + day + " (" + Spelling.plain(edition.inForceEvidence()) + ")";
        Map<Evidence, Integer> rules = new EnumMap<>(Evidence.class);
        edition.provisions().forEach(rule -> rules.merge(rule.evidence(), 1, Integer::sum));
        StringJoiner byEvidence = new StringJoiner(", ");
        rules.forEach((evidence, count) -> byEvidence.add(count + " " + Spelling.plain(evidence)));
        return new Facts(
                true,
                List.of(
                        new Facts.Fact("source", List.of(edition.source())),
                        new Facts.Fact("standing", List.of(Spelling.plain(edition.standing()) + since)),
                        new Facts.Fact(
                                "amends", Stream.ofNullable(edition.amends()).toList()),
                        new Facts.Fact(
                                "categories",
                                List.of(
                                        edition.categories().isEmpty()
                                                ? "none: it needs no vehicle"
                                                : Text.of(edition.categories()))),
                        new Facts.Fact("rules", List.of(edition.provisions().size() + ": " + byEvidence)),
                        new Facts.Fact("digest", List.of(edition.digest()))));
    }

    private static List<Account> encoded(EditionInfo edition) {
        Map<String, Set<String>> clauses = new TreeMap<>(NaturalOrder::compare);
        for (Provision rule : edition.provisions()) {
            String doubt = rule.evidence() == Evidence.UNCONFIRMED ? Spelling.NO_BREAK + "(unconfirmed)" : "";
            clauses.computeIfAbsent(rule.paragraph(), paragraph -> new TreeSet<>())
                    .add(rule.clause() + doubt);
        }
        return clauses.entrySet().stream()
                .map(entry -> new Account(entry.getKey(), String.join(", ", entry.getValue())))
                .toList();
    }

    private static Block accounts(String heading, List<Account> accounts) {
        return Section.Kind.LONG.of(
                heading, new Grid<>("", accounts).label("", Account::paragraph).text("", Account::reason));
    }
}
