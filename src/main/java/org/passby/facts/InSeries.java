package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** A fact that belongs to a series, whose parts rules can match directly. */
public interface InSeries extends Fact {
    /** The series. */
    Series series();

    /** The key of the dossier's section. */
    default String test() {
        return series().test();
    }

    /** What sets the series apart within its gear. */
    default String kind() {
        return series().kind();
    }

    /** The gear, or {@link Series#ANY_GEAR}. */
    default int gear() {
        return series().gear();
    }

    /** The side, or {@code null} for both. */
    default @Nullable Side side() {
        return series().side();
    }
}
