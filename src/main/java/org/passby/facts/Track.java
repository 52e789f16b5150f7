package org.passby.facts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The surface of a test track. */
public record Track(
        @Key("day on which the surface was laid") @Nullable LocalDate laidOn) implements TestSection {}
