package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A side of the vehicle. {@code LOUDER} marks a value made of whichever side was louder. */
public enum Side {
    LEFT,
    RIGHT,
    LOUDER;

    /** Of a value for each side, that of this one. */
    <T> @Nullable T of(@Nullable T left, @Nullable T right) {
        return this == LEFT ? left : right;
    }
}
