package org.passby.edition;

import java.util.Map;

/** Citations such as {@code Annex 3, 3.1.2}. */
public final class Paragraphs {
    private Paragraphs() {}

    /** Whether a citation is the given paragraph or annex, or lies inside it. */
    public static boolean isWithin(String citation, String outer) {
        return citation.startsWith(outer)
                && (citation.length() == outer.length() || ".,".indexOf(citation.charAt(outer.length())) >= 0);
    }

    /** The citation after a renumbering. The entries apply at once, and the most specific one wins. */
    public static String renumbered(String citation, Map<String, String> renumbering) {
        String from = "";
        String to = "";
        for (Map.Entry<String, String> move : renumbering.entrySet()) {
            if (move.getKey().length() > from.length() && isWithin(citation, move.getKey())) {
                from = move.getKey();
                to = move.getValue();
            }
        }
        return from.isEmpty() ? citation : to + citation.substring(from.length());
    }

    /** Compares citations in the order of the text: by their numbers, with the annexes last. */
    public static int compare(String one, String other) {
        int i = 0;
        int j = 0;
        while (i < one.length() && j < other.length()) {
            int endI = endOfNumber(one, i);
            int endJ = endOfNumber(other, j);
            // Of two numbers the longer is the larger; those of one length compare digit by digit.
            int order = endI > i && endJ > j && endI - i != endJ - j
                    ? (endI - i) - (endJ - j)
                    : one.charAt(i) - other.charAt(j);
            if (order != 0) {
                return order;
            }
            i++;
            j++;
        }
        return (one.length() - i) - (other.length() - j);
    }

    private static int endOfNumber(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
