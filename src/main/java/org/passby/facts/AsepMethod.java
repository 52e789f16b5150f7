package org.passby.facts;

/** How ASEP runs are judged. */
public enum AsepMethod {
    SLOPE,
    L_URBAN
}
