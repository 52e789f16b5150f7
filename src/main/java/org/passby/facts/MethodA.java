package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The test in motion by R51's Method A, or by R41. */
public record MethodA(
        OwnKeys manifestKeys,

        @Key(
                value = "approach speed, if raised to keep an automatic out of first gear",
                unit = "km/h",
                possible = {1, 200})
        @Nullable
        BigDecimal raisedApproachKmh,

        @Key("the runs, in driving order") List<Run> runs)
        implements TestSection {}
