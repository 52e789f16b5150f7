package org.passby.facts;

/** How the gears were held during a test. */
public enum GearControl {
    LOCKED,
    NON_LOCKED,
    NON_LOCKED_WITH_DEVICE
}
