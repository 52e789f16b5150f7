package org.passby.facts;

/** A vehicle category of the Consolidated Resolution on the Construction of Vehicles. */
public enum Category {
    M1,
    M2,
    M3,
    N1,
    N2,
    N3,
    L3
}
