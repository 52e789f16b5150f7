package org.passby.input.sheet;

import java.util.EnumSet;
import java.util.Set;

/** What a workbook shows of a cell beside its value, and may set it apart from the others. */
public enum CellMark {
    STRUCK,
    RED,
    /** A red so pale that rows are also striped with it. */
    PINK,
    /** Its format shows nothing of its value. */
    HIDDEN,
    /** It is struck out or red under a condition that could not be worked out. */
    IN_DOUBT,
    /** It is a mean or the like of cells that its formula does not give by their addresses. */
    SUMMARY;

    private static final int BYTE = 0xFF;

    static Set<CellMark> both(Set<CellMark> one, Set<CellMark> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        Set<CellMark> all = EnumSet.copyOf(one);
        all.addAll(other);
        return Set.copyOf(all);
    }

    /**
     * The mark that a colour makes, if its hue is red.
     *
     * @param hex ends in the six digits of red, green and blue, if it is a colour
     * @param tint how far it is darkened towards -1, or lightened towards 1
     */
    static Set<CellMark> ofColour(String hex, double tint) {
        if (!hex.matches("#?\\p{XDigit}{6,8}")) {
            return Set.of();
        }
        int rgb = Integer.parseInt(hex.substring(hex.length() - 6), 16);
        double red = tinted(rgb >> 16, tint);
        double green = tinted(rgb >> 8, tint);
        double blue = tinted(rgb, tint);
        double chroma = red - Math.min(green, blue);
        double hue = 60 * (green - blue) / chroma;
        if (chroma < 0.08 || hue < -20 || hue > 16) {
            return Set.of();
        }
        if (chroma / red >= 0.45) {
            return red >= 0.45 ? Set.of(RED) : Set.of();
        }
        return red >= 0.8 ? Set.of(PINK) : Set.of();
    }

    private static double tinted(int channel, double tint) {
        double share = (channel & BYTE) / (double) BYTE;
        return share + tint * (tint < 0 ? share : 1 - share);
    }
}
