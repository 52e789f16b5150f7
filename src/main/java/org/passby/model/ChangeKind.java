package org.passby.model;

/** What became of a clause from one edition to another. */
public enum ChangeKind {
    INSERTED,
    REPLACED,
    DELETED,
    /** Its wording is the same, but stands in another paragraph. */
    RENUMBERED
}
