package org.passby.facts;

/** How an exhaust outlet lies. */
public enum OutletLayout {
    HORIZONTAL,
    VERTICAL,
    UNDER_BODY
}
