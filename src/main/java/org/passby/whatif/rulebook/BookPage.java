package org.passby.whatif.rulebook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.passby.model.Account;
import org.passby.model.Audit;
import org.passby.model.EditionInfo;
import org.passby.model.LawBook;
import org.passby.page.Block;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Page;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Program;
import org.passby.whatif.Caveats;

/** Composes a book: its contents, and then each paragraph with its rules. */
public record BookPage(LawBook book) {
    /** The book for paper, a file or a terminal. */
    public Page whole() {
        return page(false);
    }

    /** The book for the workbench, which has a search of its own. Annexes are folded. */
    public Page onScreen() {
        return page(true);
    }

    /** One clause's rules in full, under their paragraphs. */
    public Page clause(String id) {
        RuleBlocks rules = new RuleBlocks(book.edition().id(), new Agreement(null), true);
        List<LawBook.Entry> entries = book.entries().stream()
                .filter(entry -> entry.rule().clause().equals(id))
                .toList();
        List<Leaf> leaves = Leaf.all(new LawBook(book.edition(), null, null, entries, List.of(), null));
        return new Page(
                id,
                Block.each(
                        leaves,
                        leaf -> alone(
                                leaf,
                                Words.of(leaf.citation())
                                        .to(
                                                Link.Kind.PARAGRAPH,
                                                leaf.citation(),
                                                book.edition().id()),
                                rules)));
    }

    private Page page(boolean screen) {
        EditionInfo edition = book.edition();
        List<Leaf> leaves = Leaf.all(book);
        Audit audit = book.audit();
        SideBySide beside = audit == null ? null : new SideBySide(book, audit);
        RuleBlocks rules = new RuleBlocks(edition.id(), new Agreement(null), false);
        Function<Leaf, Block> passage = beside == null ? leaf -> alone(leaf, leaf.citation(), rules) : beside::of;
        Map<String, List<Leaf>> chapters =
                leaves.stream().collect(Collectors.groupingBy(Leaf::chapter, LinkedHashMap::new, Collectors.toList()));
        Section.Kind later = screen ? Section.Kind.FOLDED : Section.Kind.LONG;
        Section.Kind first = screen ? Section.Kind.UNFOLDED : Section.Kind.LONG;
        Block body = Block.of(
                Block.each(Caveats.of(edition, List.of()), Paragraph.Kind.BANNER::of),
                new Block.Title(screen ? "" : "The law as it stands", edition.title(), subtitle()),
                Block.each(book.notes(), Paragraph.Kind.PLAIN::of),
                beside == null ? Block.of() : beside.summary(leaves),
                screen ? Block.of() : new Block.Search("Find a paragraph, a clause or a word"),
                later.of("Contents", contents(leaves)),
                Block.each(
                        chapters.entrySet(),
                        chapter -> (chapter.getKey().equals(Leaf.MAIN_TEXT) ? first : later)
                                .of(chapter.getKey(), Block.each(chapter.getValue(), passage))),
                audit != null && audit.whole()
                        ? Block.of()
                        : later.of(
                                "Not encoded",
                                new Grid<>("gaps", edition.notEncoded())
                                        .text("", Account::paragraph)
                                        .text("", Account::reason)));
        return new Page(
                edition.title(),
                new Block.Sheet(
                        List.of(), body, "passby " + Program.version() + ". A calculation aid, not an approval."));
    }

    private static Block alone(Leaf leaf, CharSequence heading, RuleBlocks rules) {
        return new Block.Passage(
                Leaf.anchor(leaf.citation()), Style.PLAIN, heading, Block.of(), rules.of(leaf.entries()));
    }

    private static Block contents(List<Leaf> leaves) {
        return new Grid<>(
                        "contents",
                        leaves.stream()
                                .filter(leaf -> !leaf.entries().isEmpty())
                                .toList())
                .label("", leaf -> Words.of(leaf.citation()).to(Link.Kind.PLACE, Leaf.anchor(leaf.citation()), ""))
                .text("", Leaf::title);
    }

    private String subtitle() {
        EditionInfo edition = book.edition();
        return edition.id()
                + (edition.inForce() == null ? "" : ", in force from " + edition.inForce())
                + (book.date() == null ? "" : "; as it stands on " + book.date())
                + (book.category() == null ? "" : "; the rules that may bear on category " + book.category())
                + ". The rules' sentences are passby's, not the authentic text.";
    }
}
