package org.passby.facts;

import java.math.BigDecimal;

/** A fact that is a number. */
public interface Valued extends Fact {
    /** The number. */
    BigDecimal value();
}
