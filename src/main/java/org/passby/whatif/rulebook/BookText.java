package org.passby.whatif.rulebook;

import java.util.List;
import org.passby.facts.Table;
import org.passby.model.LawBook;
import org.passby.model.Provision;
import org.passby.page.TextPage;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;

/** A book for a terminal. */
public final class BookText {
    private static final String INDENT = "    ";

    private BookText() {}

    /** Each paragraph with its rules, and then what is not encoded. */
    public static String of(LawBook book) {
        BookView view = new BookView(book);
        TextPage page = new TextPage();
        Caveats.of(book.edition(), List.of()).forEach(page::line);
        page.line(book.edition().title()).wrapped("", view.subtitle());
        book.notes().forEach(note -> page.wrapped("", note));
        for (BookView.Section section : view.sections()) {
            page.heading(section.paragraph() + "  " + section.clause() + " (" + section.history() + ")");
            section.entries().forEach(entry -> add(page, entry));
            section.rulings().forEach(ruling -> page.wrapped("  Ruling: ", ruling));
        }
        if (!book.edition().notEncoded().isEmpty()) {
            page.heading("Not encoded");
            book.edition().notEncoded().forEach(gap -> page.wrapped("  - ", gap.paragraph() + ": " + gap.reason()));
        }
        return page.toString();
    }

    private static void add(TextPage page, LawBook.Entry entry) {
        Provision rule = entry.rule();
        page.wrapped("  - ", rule.says() + " [" + Spelling.plain(rule.evidence()) + "]");
        if (!BookView.numbers(entry).isEmpty()) {
            page.wrapped(INDENT + "with ", BookView.numbers(entry));
        }
        for (Table table : BookView.tables(entry)) {
            page.gap().table(INDENT, TableText.of(table, false)).gap();
        }
    }
}
