package org.passby.facts;

/** What vents compressed air. */
public enum AirSource {
    REGULATOR,
    SERVICE_BRAKE,
    PARKING_BRAKE;

    /** The readings of this source at one microphone position. */
    public Series at(Side position) {
        return new Series("compressed_air", Text.of(this).replace('_', ' '), Series.ANY_GEAR, position);
    }
}
