package org.passby.web;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.passby.Rulebook;
import org.passby.facts.Category;
import org.passby.model.Audit;
import org.passby.model.LawBook;

/**
 * The law in an edition or on a date, as the workbench shows it.
 *
 * @param source the name of the text that stands beside the rules, if one does
 */
record BookAnswer(String edition, @Nullable String source, String page) {
    static BookAnswer of(LawBook book, @Nullable String clause) {
        Audit audit = book.audit();
        return new BookAnswer(
                book.edition().id(), audit == null ? null : audit.source(), Rulebook.bookScreen(book, clause));
    }

    private static LawBook asked(Rulebook rulebook, Query query) {
        LocalDate day = query.date();
        Category category = query.choice("category", Category.class).orElse(null);
        return day == null ? rulebook.book(query.required("edition"), category) : rulebook.book(day, category);
    }

    /** The book that a request chooses, beside the text that was sent, or else the one that the server was given for its edition. */
    static LawBook besideText(Rulebook rulebook, Call call, Sources sources) {
        LawBook book = asked(rulebook, call.query());
        return sources.of(call, book.edition().id())
                .map(copy -> rulebook.beside(book, copy))
                .orElse(book);
    }
}
