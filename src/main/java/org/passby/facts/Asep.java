package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evidence for the additional sound emission provisions. */
public record Asep(
        OwnKeys manifestKeys,

        @Key(
                value = "documented spread of the engine speed at BB'",
                unit = "rpm",
                possible = {0, 50000})
        @Nullable
        BigDecimal engineSpeedSpreadRpm,

        @Key("how the runs are judged; slope if left out") @Nullable
        AsepMethod method,

        @Key("every driving mode that affects the sound") List<String> modes,

        @Key("the authority asked for its extra runs") @Nullable
        Boolean extraRunsRequested,

        @Key("made on the pass-by test's track, in like conditions") @Nullable
        Boolean sameTrack,

        @Key("the runs, in driving order") List<Run> runs,

        @Key(
                value = "the anchor's level, measured again on the track and day of these runs",
                unit = "dB(A)",
                possible = {10, 150},
                likely = {45, 105})
        @Nullable
        BigDecimal repeatedAnchorDb)
        implements TestSection {}
