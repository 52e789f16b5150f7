package org.passby.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Category;

/**
 * The law as one edition has it, rule by rule.
 *
 * @param date the day that chose the edition, if one did
 * @param category the category that the rules and the tables' rows were sifted for, if any
 * @param entries the rules, in the order of their paragraphs
 * @param notes what a reader has to know, such as the phase that applies on the day
 * @param audit the rules held against the user's copy of the text, if that is to stand beside them
 */
public record LawBook(
        EditionInfo edition,
        @Nullable LocalDate date,
        @Nullable Category category,
        List<Entry> entries,
        List<String> notes,
        @Nullable Audit audit) {
    public LawBook {
        entries = List.copyOf(entries);
        notes = List.copyOf(notes);
    }

    /**
     * One rule.
     *
     * @param rule its paragraph, sentence, evidence and ruling
     * @param previous the rule before it in its clause, to which its sentence may refer
     * @param tables the tables that it states
     * @param changedBy the id of the amendment that last changed its clause
     * @param wordingOf the id of the edition that wrote that wording, which the amendment may have taken over
     */
    public record Entry(
            Provision rule,
            @Nullable Provision previous,
            Logic logic,
            List<Grid> tables,
            String changedBy,
            String wordingOf) {}

    /**
     * What a rule does, read from the rule itself and not from its sentence.
     *
     * @param conditions all that has to hold
     * @param effects what follows then, without the words of messages; none for a rule that only remarks
     * @param formulas of both, the calculations and the tests that have a number
     */
    public record Logic(List<Phrase> conditions, List<Phrase> effects, List<Phrase> formulas) {}

    /** A table: what it holds, the heads of its columns, and its rows. */
    public record Grid(String title, List<String> heads, List<Row> rows) {}

    /**
     * A row of a table.
     *
     * @param inForce the column that an approval reads on the book's day, or else today; -1 if that is not one column
     */
    public record Row(Phrase label, List<Phrase> cells, int inForce) {}

    /** The same book, beside the text that its edition was audited against. */
    public LawBook beside(Audit text) {
        if (!text.edition().equals(edition.id())) {
            throw new IllegalArgumentException("the audit is of " + text.edition() + ", not of " + edition.id());
        }
        return new LawBook(edition, date, category, entries, notes, text);
    }
}
