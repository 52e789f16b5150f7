package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** What the manufacturer declares. */
public record Declarations(
        OwnKeys manifestKeys,

        @Key("the declaration of compliance with ASEP is signed") @Nullable
        Boolean asepCompliance,

        @Key("no device or procedure detects the test cycle") @Nullable
        Boolean noCycleDetection,

        @Key("an acoustic vehicle alerting system is fitted") @Nullable
        Boolean avas)
        implements Keyed {}
