package org.passby.facts;

/** A side of the vehicle. {@code LOUDER} marks a value made of whichever side was louder. */
public enum Side {
    LEFT,
    RIGHT,
    LOUDER
}
