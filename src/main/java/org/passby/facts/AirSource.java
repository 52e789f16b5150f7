package org.passby.facts;

/** What vents compressed air. */
public enum AirSource {
    REGULATOR,
    SERVICE_BRAKE,
    PARKING_BRAKE
}
