package org.passby.facts;

/** What a finding says of its requirement. */
public enum Status {
    PASS,
    FAIL,
    INVALID,
    MISSING,
    NOT_APPLICABLE,
    NOT_ASSESSED
}
