package org.passby.document;

/** Orders text so that {@code gear 2} comes before {@code gear 10}, and {@code 3.2} before {@code 3.10}. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Compares as {@link String#compareTo} does, but takes digits in a row as one number. */
    public static int compare(String one, String other) {
        int shared = Math.min(one.length(), other.length());
        for (int i = 0; i < shared; i++) {
            boolean bothNumbers = Character.isDigit(one.charAt(i)) && Character.isDigit(other.charAt(i));
            int byLength = bothNumbers ? Integer.compare(digitsAt(one, i), digitsAt(other, i)) : 0;
            if (byLength != 0) {
                return byLength;
            }
            if (one.charAt(i) != other.charAt(i)) {
                return Character.compare(one.charAt(i), other.charAt(i));
            }
        }
        return Integer.compare(one.length(), other.length());
    }

    private static int digitsAt(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - start;
    }
}
