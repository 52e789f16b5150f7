package org.passby.whatif.rulebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.model.Audit;
import org.passby.model.Audit.Accounted;
import org.passby.model.Audit.Status;
import org.passby.model.Fault;
import org.passby.model.LawBook;
import org.passby.model.LawText;
import org.passby.page.Block;
import org.passby.page.Block.Facts;
import org.passby.page.Block.Paragraph;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Spelling;

/** Sets each paragraph of the user's copy beside its rules, or beside the reason why it has none. */
final class SideBySide {
    private final LawBook book;
    private final Audit audit;
    private final Agreement agreement;
    private final RuleBlocks rules;
    private final Map<String, Accounted> accounts = new HashMap<>();

    SideBySide(LawBook book, Audit audit) {
        this.book = book;
        this.audit = audit;
        this.agreement = new Agreement(audit);
        this.rules = new RuleBlocks(book.edition().id(), agreement, true);
        audit.paragraphs().forEach(account -> accounts.put(account.paragraph(), account));
    }

    /** How to read the marks, and where to look first. */
    Block summary(List<Leaf> leaves) {
        return Block.of(
                Paragraph.Kind.PLAIN.of(Words.of(
                        "The text is that of " + audit.source() + ". Numbers that ",
                        Style.AGREES.on("agree"),
                        " are marked in both, and so are those that ",
                        Style.DIFFERS.on("differ"),
                        ". The if and then of a rule are read from the rule itself.")),
                new Facts(
                        false,
                        List.of(
                                listed("Disagreeing", leaves.stream().filter(this::disagrees)),
                                listed("Unaccounted", leaves.stream().filter(leaf -> has(leaf, Status.UNACCOUNTED))),
                                listed("Not encoded", leaves.stream().filter(leaf -> has(leaf, Status.NOT_ENCODED))))));
    }

    Block of(Leaf leaf) {
        LawText.Paragraph text = leaf.text();
        Block quoted = text == null
                ? Paragraph.Kind.PLAIN.of(Style.QUIET.on("The copy does not have this paragraph."))
                : Quotation.of(text, agreement, itemRemarks(text));
        Stream<String> unused = agreement.unusedIn(leaf.citation()).stream().map(number -> "no rule has " + number);
        Block faults = Block.each(
                (audit.whole() ? remarks(leaf) : unused).toList(),
                fault -> Paragraph.Kind.PLAIN.of(Style.BAD.on("Disagrees: " + fault)));
        return new Block.Passage(
                Leaf.anchor(leaf.citation()),
                tone(leaf),
                Words.of(
                        leaf.citation(),
                        Style.QUIET.on(text == null || text.page() == 0 ? "" : "  page " + text.page())),
                quoted,
                Block.of(faults, Paragraph.Kind.PLAIN.of(status(leaf)), rules.of(leaf.entries())));
    }

    private Style tone(Leaf leaf) {
        if (disagrees(leaf) || has(leaf, Status.UNACCOUNTED)) {
            return Style.BAD;
        }
        if (has(leaf, Status.NOT_ENCODED)) {
            return Style.OPEN;
        }
        return leaf.entries().isEmpty() && !has(leaf, Status.ENCODED) ? Style.QUIET : Style.PLAIN;
    }

    private Words status(Leaf leaf) {
        Accounted account = accounts.get(leaf.citation());
        LawText.Paragraph text = leaf.text();
        boolean heading = text != null && text.kind() == LawText.Kind.HEADING;
        if (account == null || (heading && account.status() == Status.NOTHING_TO_CHECK)) {
            return Words.of();
        }
        if (account.status() != Status.ENCODED) {
            return said(account, leaf.entries().isEmpty());
        }
        boolean sifted = leaf.entries().isEmpty()
                && book.category() != null
                && book.edition().provisions().stream()
                        .anyMatch(rule -> ReadingOrder.paragraphOf(rule).equals(leaf.citation()));
        if (sifted) {
            return Style.QUIET.on("Its rules do not bear on category " + book.category() + ".");
        }
        List<String> others = account.clauses().stream()
                .filter(clause -> leaf.entries().stream()
                        .noneMatch(entry -> entry.rule().clause().equals(clause)))
                .toList();
        return encoded(leaf.entries().isEmpty() ? "Encoded in " : "Also encoded in ", others, account);
    }

    private Map<LawText.Item, Words> itemRemarks(LawText.Paragraph text) {
        Accounted outer = accounts.get(text.citation());
        Map<LawText.Item, Words> remarks = new HashMap<>();
        for (LawText.Item item : text.items()) {
            Accounted account = accounts.get(item.citation());
            if (account != null && account.status() == Status.ENCODED) {
                // A clause may have one of an item's numbers by chance, so those that the manifest names go first.
                List<String> named = List.of(account.reason().split("[, ]+"));
                remarks.put(
                        item,
                        encoded(
                                "Encoded in ",
                                account.clauses().containsAll(named) ? named : account.clauses(),
                                account));
            } else if (account != null
                    && (outer == null
                            || outer.status() != account.status()
                            || !outer.reason().equals(account.reason()))) {
                remarks.put(item, said(account, true));
            }
        }
        return remarks;
    }

    private Words encoded(String lead, List<String> clauses, Accounted account) {
        Words named = Words.joined(", ", clauses.stream().map(rules::clauseLink).toList());
        boolean onlyNames =
                account.clauses().containsAll(List.of(account.reason().split("[, ]+")));
        return Words.joined(
                " ",
                List.of(
                        named.isEmpty() ? named : Words.of(Style.QUIET.on(lead), named, Style.QUIET.on(".")),
                        Style.QUIET.on(onlyNames ? "" : account.reason())));
    }

    private static Words said(Accounted account, boolean bare) {
        Words status = switch (account.status()) {
            case UNACCOUNTED -> Style.BAD.on("No rule, and nothing accounts for it.");
            case NOT_ENCODED -> Style.OPEN.on(bare ? "No rule: not encoded." : "Not all of it is encoded.");
            default -> Style.QUIET.on("No rule: " + Spelling.plain(account.status()) + ".");
        };
        return Words.joined(" ", List.of(status, Style.QUIET.on(account.reason())));
    }

    private boolean disagrees(Leaf leaf) {
        return !agreement.unusedIn(leaf.citation()).isEmpty()
                || remarks(leaf).findAny().isPresent()
                || leaf.entries().stream()
                        .anyMatch(entry -> !agreement.faults(entry.rule()).isEmpty());
    }

    private Stream<String> remarks(Leaf leaf) {
        List<String> names = names(leaf).toList();
        return audit.remarks().stream()
                .filter(remark -> names.contains(remark.key()))
                .map(Fault::message);
    }

    private boolean has(Leaf leaf, Status status) {
        return names(leaf)
                .flatMap(name -> Optional.ofNullable(accounts.get(name)).stream())
                .anyMatch(account -> account.status() == status);
    }

    private static Stream<String> names(Leaf leaf) {
        return Stream.concat(
                Stream.of(leaf.citation()),
                Stream.ofNullable(leaf.text())
                        .flatMap(text -> text.items().stream())
                        .map(LawText.Item::citation));
    }

    private static Facts.Fact listed(String label, Stream<Leaf> leaves) {
        Words links = Words.joined(
                "; ",
                leaves.map(leaf -> Words.of(leaf.citation()).to(Link.Kind.PLACE, Leaf.anchor(leaf.citation()), ""))
                        .collect(Collectors.toList()));
        return new Facts.Fact(label, links.isEmpty() ? List.of() : List.of(links));
    }
}
