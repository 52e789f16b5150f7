package org.passby.facts;

/** What a dossier comes to, from the gravest to the best. */
public enum Verdict {
    NON_COMPLIANT,
    INVALID_TEST,
    INCOMPLETE,
    COMPLIANT
}
