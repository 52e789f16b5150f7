package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A run or reading that plays no part in the result, and why. */
public interface Omission extends Fact {
    /** The run or reading. */
    Row row();

    /** Why, as a phrase that can follow a colon. */
    String reason();

    /** The one side concerned, or {@code null} for the whole row. */
    default @Nullable Side side() {
        return null;
    }

    @Override
    default String describe() {
        return row().label() + Series.suffix(null, side()) + " does not count: " + reason();
    }
}
