package org.passby.model;

/** A stretch of a word-level diff. The kept and removed ones make up the old text, the kept and added ones the new. */
public record Passage(Kind kind, String text) {
    /** Which of the two texts has a passage. */
    public enum Kind {
        KEPT,
        REMOVED,
        ADDED
    }
}
