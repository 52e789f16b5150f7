package org.passby.facts;

/** The kind of transmission. */
public enum Gearbox {
    MANUAL,
    AUTOMATIC,
    SINGLE_RATIO
}
