package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** The exhaust silencer. */
public record Silencer(
        OwnKeys manifestKeys,
        @Key("it holds fibrous material") @Nullable Boolean fibrous,
        @Key("it was conditioned before the test") @Nullable Boolean conditioned,

        @Key("the fibres were taken out at the manufacturer's request") @Nullable
        Boolean fibresRemoved,

        @Key("it meets a condition under which no conditioning is needed") @Nullable
        Boolean conditioningExempt,

        @Key("it bears the letter E and the approving country's number") @Nullable
        Boolean approvalMark,

        @Key("the mark is legible, indelible and visible when fitted") @Nullable
        Boolean markVisible,

        @Key("a replacement's packaging is marked as an original part") @Nullable
        Boolean packagingMarked,

        @Key("a dimensioned drawing goes with the approval") @Nullable
        Boolean drawingAttached,

        @Key("a production vehicle has the silencer that it was approved with") @Nullable
        Boolean asApproved)
        implements Keyed {}
