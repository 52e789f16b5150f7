package org.passby.page;

/**
 * What some words lead to. A page that stands alone has only the links to places and keys.
 *
 * @param scope where the target is to be found, as its kind says
 */
public record Link(Kind kind, String target, String scope) {

    /** The kinds of target. */
    public enum Kind {
        /** An element of this page. */
        PLACE,
        /** What the words stand for, such as a dossier's key. */
        KEY,
        /** How a value, a clause's finding or the verdict came about, under an edition. */
        EXPLANATION,
        /** A clause of an edition. */
        CLAUSE,
        /** A paragraph in the book of an edition. */
        PARAGRAPH,
        /** The words in which a clause differs between two editions, which a comma parts. */
        DIFF,
        /** The vehicles with one of some verdicts, which commas part, in a group of a fleet. */
        VEHICLES
    }
}
