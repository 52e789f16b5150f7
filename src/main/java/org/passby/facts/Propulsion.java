package org.passby.facts;

/** What drives the vehicle. A series hybrid's engine has no mechanical coupling to the wheels. */
public enum Propulsion {
    PETROL,
    DIESEL,
    GAS,
    ELECTRIC,
    HYBRID,
    SERIES_HYBRID
}
