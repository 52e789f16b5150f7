package org.passby.facts;

/** The class of a tyre: for cars, or for vans. */
public enum TyreClass {
    C1,
    C2
}
