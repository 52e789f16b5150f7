package org.passby.whatif.source;

/**
 * A printed line.
 *
 * @param page its page, from 1
 * @param number its place among all lines, from 1
 * @param indent how far it starts from the left edge, in characters
 * @param type how its letters compare with those of the running text
 * @param spaced whether white space parts it from the line above
 * @param text its words, with a tab for each wide gap
 */
record Line(int page, int number, double indent, Type type, boolean spaced, String text) {
    /** The size of a line's letters, which plain text does not show. */
    enum Type {
        UNKNOWN,
        SMALL,
        NORMAL
    }

    Line with(String other) {
        return new Line(page, number, indent, type, spaced, other);
    }

    /** Whether its indent compares with another's. Plain text is laid out anew on each page. */
    boolean alignsWith(Line other) {
        return page == other.page || type != Type.UNKNOWN;
    }
}
