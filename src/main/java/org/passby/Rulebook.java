package org.passby;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.engine.Engine;
import org.passby.engine.Kjar;
import org.passby.facts.Category;
import org.passby.model.Audit;
import org.passby.model.BadInputException;
import org.passby.model.ClauseChange;
import org.passby.model.ClauseInfo;
import org.passby.model.LawBook;
import org.passby.model.LawText;
import org.passby.model.ParameterInfo;
import org.passby.whatif.audit.AuditJson;
import org.passby.whatif.audit.AuditText;
import org.passby.whatif.audit.Auditor;
import org.passby.whatif.audit.Showing;
import org.passby.whatif.rulebook.BookBinder;
import org.passby.whatif.rulebook.BookPage;
import org.passby.whatif.rulebook.ClauseIndex;
import org.passby.whatif.rulebook.ClauseListing;
import org.passby.whatif.rulebook.ParameterListing;
import org.passby.whatif.source.SourceReader;

/**
 * Reads the rules themselves: an edition's clauses, a clause's history, and the differences between two editions.
 *
 * <p>A rulebook is immutable and safe to share between threads. An unknown edition or clause is refused with a
 * {@link BadInputException}.
 */
public final class Rulebook {
    private final ClauseIndex index;
    private final Engine engine;

    private Rulebook(Engine engine) {
        this.engine = engine;
        this.index = new ClauseIndex(engine.catalogue());
    }

    /** The rulebook of a checker's editions, drafts included. */
    public static Rulebook of(Checker checker) {
        return new Rulebook(checker.engine());
    }

    /** An edition's clauses, in the order of their paragraphs. */
    public List<ClauseInfo> clauses(String edition) {
        return index.clauses(edition);
    }

    /** An edition's parameters and tables, which {@code CheckOptions} can change, in the order of their paragraphs. */
    public List<ParameterInfo> parameters(String edition) {
        return engine.rules(edition).parameters();
    }

    /** The {@link #parameters} for a terminal. */
    public String parametersText(String edition) {
        return ParameterListing.of(edition, parameters(edition));
    }

    /** The law as an edition has it, for one category or with {@code null} for all. */
    public LawBook book(String edition, @Nullable Category category) {
        return new BookBinder(engine).of(edition, category);
    }

    /** The law that a new approval on a day follows. The category chooses the regulation, as it does in a check. */
    public LawBook book(LocalDate day, @Nullable Category category) {
        return new BookBinder(engine).on(day, category);
    }

    /**
     * A book beside the user's copy of its text: the consolidated text, or only the amendment that made the edition.
     *
     * @throws BadInputException as {@link #audit} does
     */
    public LawBook beside(LawBook book, Path source) {
        return beside(book, SourceCopy.read(source));
    }

    /** The same for a copy that has been read. */
    public LawBook beside(LawBook book, SourceCopy source) {
        boolean whole = book.edition().amends() == null;
        return book.beside(Auditor.audit(index.catalogue(), book.edition().id(), source.text(whole), true));
    }

    /** A book for a terminal. */
    public static String bookText(LawBook book) {
        return new BookPage(book).whole().text();
    }

    /** A book as a self-contained page. */
    public static String bookHtml(LawBook book) {
        return new BookPage(book).whole().html();
    }

    /** A book's elements for the workbench; with a clause's id, only that clause's rules, each in full. */
    public static String bookScreen(LawBook book, @Nullable String clause) {
        BookPage page = new BookPage(book);
        return (clause == null ? page.onScreen() : page.clause(clause)).screen();
    }

    /** One clause, as an edition has it. */
    public ClauseInfo clause(String edition, String id) {
        return index.clause(edition, id);
    }

    /** What each edition that changed a clause did to it, oldest first. */
    public List<ClauseChange> history(String id) {
        return index.history(id);
    }

    /** The clauses that differ between any two editions, in the order of their paragraphs. */
    public List<ClauseChange> diff(String from, String to) {
        return index.diff(from, to);
    }

    /** An edition as a kjar with its DRL, for {@code org.passby.kie}. */
    public byte[] kjar(String edition) {
        return Kjar.of(engine, edition, Checker.version());
    }

    /**
     * Reads the user's copy of a text: a PDF or plain text, in English or Russian.
     *
     * @throws BadInputException if the file is neither, is a scan, is too large, or has no numbered paragraph
     */
    public static LawText text(Path source) {
        return SourceReader.read(source, false).text();
    }

    /**
     * Holds the primary rules that an amendment wrote against a copy of it, as {@link #text} reads it. If none of its
     * rules is primary, or if it is a draft, all are audited. A text that is plainly consolidated is audited whole.
     *
     * @throws BadInputException if the file cannot be read as a text, or is not that amendment's
     */
    public Audit audit(String edition, Path source) {
        return Auditor.audit(index.catalogue(), edition, SourceReader.read(source, false), false);
    }

    /** Audits as {@link #audit} does, but also the amendment's secondary and unconfirmed rules. */
    public Audit auditAll(String edition, Path source) {
        return Auditor.audit(index.catalogue(), edition, SourceReader.read(source, false), true);
    }

    /**
     * Holds every rule of an edition against a consolidated text, and gives each paragraph and item a status.
     *
     * @throws BadInputException as {@link #audit} does
     */
    public Audit auditWhole(String edition, Path source) {
        return auditWhole(edition, SourceCopy.read(source));
    }

    /** Audits as {@link #auditWhole(String, Path)} does, a copy that has been read. */
    public Audit auditWhole(String edition, SourceCopy source) {
        return Auditor.audit(index.catalogue(), edition, source.text(true), true);
    }

    /** An audit, with the paragraphs in which its text differs from an older copy. */
    public Audit since(Audit audit, Path older) {
        return Auditor.since(index.catalogue(), audit, SourceReader.read(older, audit.whole()));
    }

    /** An audit as JSON. */
    public static String auditJson(Audit audit) {
        return AuditJson.of(audit);
    }

    /**
     * A clause, the rules of a paragraph, or a parameter with its rule, for a terminal.
     *
     * @param edition with {@code null}, a clause's whole history; for the others, the newest law that has them
     * @param source a copy of the text, whose paragraphs are then shown too
     */
    public String showText(String name, @Nullable String edition, @Nullable Path source) {
        return new Showing(engine, source == null ? null : SourceReader.read(source, false)).of(name, edition);
    }

    /** An audit for a terminal: each cited paragraph with its rules, or only what disagrees. */
    public static String auditText(Audit audit, boolean onlyFaults) {
        return AuditText.of(audit, onlyFaults);
    }

    /** The {@link #clauses} as a table for a terminal. */
    public String clausesText(String edition) {
        return ClauseListing.list(edition, clauses(edition));
    }

    /** The {@link #clause} for a terminal. */
    public String clauseText(String edition, String id) {
        return new ClauseListing(engine).clause(edition, clause(edition, id));
    }

    /** The {@link #history} for a terminal. */
    public String historyText(String id) {
        return new ClauseListing(engine).history(history(id));
    }

    /** The {@link #diff} for a terminal. */
    public String diffText(String from, String to) {
        return new ClauseListing(engine).diff(from, to, diff(from, to));
    }
}
