package org.passby.facts;

/** Where the engine sits. */
public enum EnginePosition {
    FRONT,
    MID,
    REAR
}
