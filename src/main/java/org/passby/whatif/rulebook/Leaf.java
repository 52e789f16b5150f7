package org.passby.whatif.rulebook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.model.Audit;
import org.passby.model.LawBook;
import org.passby.model.LawText;

/**
 * One paragraph of a book.
 *
 * @param text its words in the user's copy, if there is one that has it
 */
record Leaf(String citation, LawText.@Nullable Paragraph text, List<LawBook.Entry> entries) {
    /** The chapter of the paragraphs that stand in no annex. */
    static final String MAIN_TEXT = "Main text";

    private static final Pattern ANNEX = Pattern.compile("Annex \\w+");
    private static final int LONGEST_TITLE = 80;
    private static final int CLAUSES_IN_A_TITLE = 3;

    /** The paragraphs of the copy in its own order, with those that only rules cite among them. */
    static List<Leaf> all(LawBook book) {
        Map<String, List<LawBook.Entry>> cited = book.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> ReadingOrder.paragraphOf(entry.rule()), LinkedHashMap::new, Collectors.toList()));
        Audit audit = book.audit();
        List<Leaf> leaves = new ArrayList<>();
        for (LawText.Paragraph paragraph :
                audit == null ? List.<LawText.Paragraph>of() : audit.text().paragraphs()) {
            leaves.add(new Leaf(paragraph.citation(), paragraph, cited.getOrDefault(paragraph.citation(), List.of())));
            cited.remove(paragraph.citation());
        }
        cited.forEach((citation, entries) -> {
            int place = leaves.size();
            while (place > 0 && NaturalOrder.compare(leaves.get(place - 1).citation(), citation) > 0) {
                place--;
            }
            leaves.add(place, new Leaf(citation, null, entries));
        });
        return leaves;
    }

    /** The id of a paragraph's element, which an address can end in. */
    static String anchor(String citation) {
        return "p-" + citation.replaceAll("[^\\p{L}\\p{N}.]+", "-");
    }

    String chapter() {
        Matcher annex = ANNEX.matcher(citation);
        return annex.lookingAt() ? annex.group() : MAIN_TEXT;
    }

    /** The copy's own title for it, or else what its first clauses are called. */
    String title() {
        String first = text == null ? "" : text.text().lines().findFirst().orElse("");
        if (first.matches("[^_^\t]{1," + LONGEST_TITLE + "}(?<![.:;,])")) {
            return first;
        }
        return entries.stream()
                .map(entry -> entry.rule().clause().replace('-', ' '))
                .distinct()
                .limit(CLAUSES_IN_A_TITLE)
                .collect(Collectors.joining(", "));
    }
}
