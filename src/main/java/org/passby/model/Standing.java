package org.passby.model;

/** The legal standing of an edition. Only one that is in force is ever chosen by date. */
public enum Standing {
    IN_FORCE,
    PROPOSAL,
    DRAFT
}
