package org.passby.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * An edition's rules, held against a copy of its text.
 *
 * @param edition the edition that the amendment makes
 * @param text the text
 * @param whole whether the text is consolidated, so that every rule of the edition was audited
 * @param citations the paragraphs that the audited rules cite, in order
 * @param unaccounted the text's paragraphs that no rule of the amendment and no entry of its manifest accounts for
 * @param paragraphs each paragraph and, in a consolidated text, each lettered item, in the text's order
 * @param remarks what is wrong at a paragraph of a consolidated text, and is no one rule's fault; each key is a paragraph
 * @param changed the paragraphs that differ from an older copy, if one was given
 */
public record Audit(
        String edition,
        LawText text,
        boolean whole,
        List<Citation> citations,
        List<Excerpt> unaccounted,
        List<Accounted> paragraphs,
        List<Fault> remarks,
        List<Change> changed) {
    /** What has become of a paragraph. */
    public enum Status {
        /** Rules stand for it. */
        ENCODED,
        /** It is a heading, or demands nothing that a dossier could show. */
        NOTHING_TO_CHECK,
        /** The manifest admits that it is not encoded, or not all of it. */
        NOT_ENCODED,
        /** Nothing accounts for it. */
        UNACCOUNTED
    }

    /**
     * A paragraph or a lettered item, with its status.
     *
     * @param clauses the clauses that cite it, or that the manifest names for it
     * @param reason what the manifest says of it; empty if nothing
     */
    public record Accounted(String paragraph, Status status, List<String> clauses, String reason) {}

    /**
     * A paragraph that differs from an older copy, is new, or is gone.
     *
     * @param words the words of both copies, as kept, removed and added
     * @param clauses the clauses that cite it, or that the manifest names for it
     */
    public record Change(String paragraph, List<Passage> words, List<String> clauses) {}

    /**
     * A paragraph of the text.
     *
     * @param paragraph its number, such as {@code Annex 3, 2.1}
     * @param line the line on which it starts; 0 in a PDF, and if the text does not have it
     * @param text its words
     */
    public record Excerpt(String paragraph, int line, String text) {}

    /**
     * A paragraph with the rules that cite it.
     *
     * @param unused the paragraph's thresholds and constants that nothing in the edition accounts for, as the text writes them
     */
    public record Citation(Excerpt excerpt, List<Entry> rules, List<String> unused) {}

    /**
     * One audited rule.
     *
     * @param numbers its numbers that agree, each with the text's spelling or the declared reason
     * @param faults where it disagrees with the text
     */
    public record Entry(Provision rule, List<Match> numbers, List<Fault> faults) {}

    /**
     * A rule's number, and its ground.
     *
     * @param number the number as the rule writes it
     * @param stated whether it was found in the text, and not just declared
     * @param ground what the text has, or the declared reason
     * @param line its line in the rule's file
     * @param figures where the text has it; for a table's cell, only the place in its row
     */
    public record Match(String number, boolean stated, String ground, int line, List<LawText.Figure> figures) {}

    /** The text's file. */
    public String source() {
        return text.source();
    }

    /** Every audited rule. */
    public List<Entry> rules() {
        return citations.stream().flatMap(citation -> citation.rules().stream()).toList();
    }

    /** Where rules and text disagree. The key of each fault is its clause's id, or a remark's paragraph. */
    public List<Fault> faults() {
        return Stream.concat(rules().stream().flatMap(entry -> entry.faults().stream()), remarks.stream())
                .toList();
    }

    /** Whether every rule agrees with the text, and every paragraph is accounted for. */
    public boolean isClean() {
        return unaccounted.isEmpty() && faults().isEmpty();
    }
}
