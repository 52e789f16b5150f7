package org.passby.facts;

/** Where a core was drilled: in or beside the wheel tracks, or half way from them to a microphone. */
public enum CorePosition {
    BESIDE_WHEEL_TRACK,
    IN_WHEEL_TRACK,
    TOWARDS_MICROPHONE
}
