package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.passby.math.Maths;

/**
 * How finely a quantity is carried into later steps.
 *
 * @param name the quantity's symbol
 * @param step the step that it is rounded to, or {@code null} if it is carried as calculated
 */
public record Precision(String name, @Nullable BigDecimal step) implements Fact {
    /** A quantity that is carried as calculated. */
    public Precision(String name) {
        this(name, null);
    }

    /** The value at this precision. */
    public BigDecimal of(BigDecimal value) {
        return step == null ? value : Maths.roundTo(value, step);
    }

    @Override
    public String describe() {
        return step == null ? name + " is not rounded" : name + " is rounded to a step of " + Text.of(step);
    }
}
