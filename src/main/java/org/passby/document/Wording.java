package org.passby.document;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Pieces of the messages about bad input. */
public final class Wording {
    private static final int LONGEST_EXCERPT = 60;

    private Wording() {}

    /** The start of a user's text, on one line and with nothing that a terminal would act on. */
    public static String excerpt(String text) {
        StringBuilder excerpt = new StringBuilder();
        int end = 0;
        while (end < text.length() && end < LONGEST_EXCERPT) {
            int letter = text.codePointAt(end);
            boolean hidden = Character.isISOControl(letter) || Character.getType(letter) == Character.FORMAT;
            excerpt.appendCodePoint(Character.isWhitespace(letter) ? ' ' : hidden ? '?' : letter);
            end += Character.charCount(letter);
        }
        return excerpt.append(end < text.length() ? "..." : "").toString();
    }

    /** A user's text in quotes. */
    public static String quote(String text) {
        return '"' + excerpt(text) + '"';
    }

    /** Words joined as {@code a, b or c}. */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last < 1 ? String.join("", words) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    /** The known word that a header misses by a slip of the hand, and not by being another word. */
    public static @Nullable String misspelt(String header, Collection<String> known) {
        String typed = Words.folded(excerpt(header));
        LevenshteinDistance slips = new LevenshteinDistance(typed.length() > 6 ? 2 : 1);
        for (String candidate : known) {
            String word = Words.folded(candidate);
            if (typed.length() > 3 && word.length() > 3 && (slips.apply(typed, word) >= 0 || isShuffled(typed, word))) {
                return candidate;
            }
        }
        return null;
    }

    private static boolean isShuffled(String one, String other) {
        return one.length() == other.length()
                && Arrays.equals(
                        one.chars().sorted().toArray(), other.chars().sorted().toArray());
    }

    /** The known word that a misspelt one most resembles, if any is near enough to be worth suggesting. */
    public static @Nullable String nearest(String word, Collection<String> known) {
        String typed = excerpt(word).toLowerCase(Locale.ROOT);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            int distance = LevenshteinDistance.getDefaultInstance().apply(typed, candidate.toLowerCase(Locale.ROOT));
            // A key without its unit is far by letters, yet plainly meant.
            if (typed.length() > 2 && (candidate.startsWith(typed + "_") || typed.startsWith(candidate + "_"))) {
                distance = Math.min(distance, 2);
            }
            if (distance < least && distance <= Math.max(2, typed.length() / 2) && distance < typed.length()) {
                nearest = candidate;
                least = distance;
            }
        }
        return nearest;
    }
}
