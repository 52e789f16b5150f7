package org.passby.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The user's copy of a text, cut into its paragraphs. Running heads and page numbers are left out.
 *
 * @param source its file
 * @param paragraphs its paragraphs, in the order in which they stand
 * @param slips where the numbering of a consolidated text skips, repeats or goes back
 */
public record LawText(String source, List<Paragraph> paragraphs, List<Slip> slips) {
    /** What a piece of the text is. */
    public enum Kind {
        /** A numbered paragraph that says something of its own. */
        PARAGRAPH,
        /** The title of an annex, or of the paragraphs under it. */
        HEADING,
        /** An annex or appendix with no numbered paragraph, or what stands before its first. */
        PART,
        /** A figure or table that stands in no numbered paragraph, as in {@code Annex 3, Appendix 1, Table 1}. */
        EXHIBIT,
        /** The footnotes of one paragraph, as in {@code Annex 7, 1, footnote}. */
        FOOTNOTE
    }

    /**
     * One paragraph. Every position is an index into its text, and an end lies just past the last character.
     *
     * @param citation its name, such as {@code Annex 3, 2.1}; a number that stands a second time ends in {@code bis}
     * @param page the page of the file on which it starts; 0 if the file has no pages
     * @param line the line on which it starts; 0 in a PDF
     * @param text its words, without its number and its footnote marks. A line feed parts blocks and a table's rows, and
     *     a tab a row's cells. An index stands as {@code _{wot}}, and an exponent as {@code ^{-0.222}}
     * @param items its lettered items
     * @param figures its numbers and dates, without those that only refer to a paragraph or a standard
     */
    public record Paragraph(
            String citation, Kind kind, int page, int line, String text, List<Item> items, List<Figure> figures) {}

    /**
     * A lettered item.
     *
     * @param citation its name, such as {@code 6.2.3 (c)}
     * @param start where its letter stands in its paragraph's text
     */
    public record Item(String citation, int start, int end) {}

    /**
     * A number or a date.
     *
     * @param paragraph the citation of the paragraph that has it
     * @param start where it starts in that paragraph's text; its unit is not part of it
     * @param value its value without a sign; of a rounding, its step; of a date, its day since 1970
     * @param written how the text writes it, with its unit
     */
    public record Figure(String paragraph, int start, int end, BigDecimal value, String written) {}

    /** A fault in the text's own numbering, at the paragraph that shows it. */
    public record Slip(String paragraph, String message) {}

    /** The paragraph with a citation, or the one that has an item with it. */
    public Optional<Paragraph> paragraph(String citation) {
        return paragraphs.stream()
                .filter(paragraph -> paragraph.citation().equals(citation)
                        || paragraph.items().stream()
                                .anyMatch(item -> item.citation().equals(citation)))
                .findFirst();
    }
}
