package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A level from a certificate or a register, which stands in for the test in motion. */
public record Declared(
        OwnKeys manifestKeys,

        @Key(
                value = "level in motion",
                unit = "dB(A)",
                possible = {0, 150},
                likely = {55, 95})
        @Nullable
        BigDecimal levelDb)
        implements TestSection {}
