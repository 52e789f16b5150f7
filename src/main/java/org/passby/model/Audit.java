package org.passby.model;

import java.util.List;

/**
 * An amendment's rules, held against a copy of its text.
 *
 * @param edition the edition that the amendment makes
 * @param source the text's file
 * @param citations the paragraphs that the audited rules cite, in order
 * @param unaccounted the text's paragraphs that no rule of the amendment and no entry of its manifest accounts for
 */
public record Audit(String edition, String source, List<Citation> citations, List<Excerpt> unaccounted) {
    /**
     * A paragraph of the text.
     *
     * @param paragraph its number, such as {@code Annex 3, 2.1}
     * @param line the line on which it starts; 0 if the text does not have it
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
     */
    public record Match(String number, boolean stated, String ground) {}

    /** Every audited rule. */
    public List<Entry> rules() {
        return citations.stream().flatMap(citation -> citation.rules().stream()).toList();
    }

    /** Where rules and text disagree. The key of each fault is its clause's id. */
    public List<Fault> faults() {
        return rules().stream().flatMap(entry -> entry.faults().stream()).toList();
    }

    /** Whether every rule agrees with the text, and every paragraph is accounted for. */
    public boolean isClean() {
        return unaccounted.isEmpty() && faults().isEmpty();
    }
}
