package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.passby.model.Audit.Change;
import org.passby.model.LawText;
import org.passby.whatif.rulebook.WordDiff;

/** The paragraphs in which two copies of a text differ. */
final class Changes {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern LAYOUT = Pattern.compile("[\\s_^{}…]+");

    private Changes() {}

    /** Those of the newer copy in its order, and then those that it has lost. Line and page breaks make no difference. */
    static List<Change> between(LawText older, LawText newer, Function<String, List<String>> clauses) {
        Map<String, String> before = words(older);
        List<Change> changes = new ArrayList<>();
        words(newer).forEach((citation, words) -> {
            String old = before.remove(citation);
            if (old == null || !letters(old).equals(letters(words))) {
                changes.add(new Change(citation, WordDiff.of(old == null ? "" : old, words), clauses.apply(citation)));
            }
        });
        before.forEach(
                (citation, old) -> changes.add(new Change(citation, WordDiff.of(old, ""), clauses.apply(citation))));
        return List.copyOf(changes);
    }

    private static Map<String, String> words(LawText text) {
        Map<String, String> words = new LinkedHashMap<>();
        text.paragraphs()
                .forEach(paragraph -> words.put(
                        paragraph.citation(), SPACE.matcher(paragraph.text()).replaceAll(" ")));
        return words;
    }

    private static String letters(String words) {
        return LAYOUT.matcher(words).replaceAll("");
    }
}
