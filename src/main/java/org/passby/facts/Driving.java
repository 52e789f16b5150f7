package org.passby.facts;

/** How a run was driven: at wide open throttle, or cruising at constant speed. */
public enum Driving {
    WOT,
    CRS
}
