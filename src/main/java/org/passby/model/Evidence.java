package org.passby.model;

/** How well a provision is attested, from the best to the worst. */
public enum Evidence {
    /** It stands in the UN document that its edition encodes. */
    PRIMARY,
    /** It was read in an extract, a summary or a parallel act. */
    SECONDARY,
    /** No text was at hand: check it against the authentic one. */
    UNCONFIRMED
}
