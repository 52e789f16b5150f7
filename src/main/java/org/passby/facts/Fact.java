package org.passby.facts;

/** Something that a rule concludes, and that an explanation can put into words. */
public interface Fact {
    /** The fact as a short phrase for a reader who has never seen a rule. */
    String describe();
}
