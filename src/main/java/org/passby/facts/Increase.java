package org.passby.facts;

import java.math.BigDecimal;

/** An amount in dB(A) that is added to the limit of the given name, and the ground for it. */
public record Increase(String name, BigDecimal value, String ground) implements Valued {
    /** An increase by whole decibels. */
    public Increase(String name, int value, String ground) {
        this(name, BigDecimal.valueOf(value), ground);
    }

    @Override
    public String describe() {
        return name + " +" + Text.of(value) + " dB(A): " + ground;
    }
}
