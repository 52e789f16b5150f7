package org.passby.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * An amount in dB(A) that is added to the limit of the given name, and the ground for it.
 *
 * @param keys the dossier's keys that met the criteria of a relief; they do not tell two increases apart
 */
public record Increase(String name, BigDecimal value, String ground, List<String> keys) implements Valued {
    /** An increase whose rule asks the dossier itself. */
    public Increase(String name, BigDecimal value, String ground) {
        this(name, value, ground, List.of());
    }

    /** An increase by whole decibels. */
    public Increase(String name, int value, String ground) {
        this(name, BigDecimal.valueOf(value), ground);
    }

    @Override
    public String describe() {
        return name + " +" + Text.of(value) + " dB(A): " + ground;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Increase that
                && name.equals(that.name)
                && value.compareTo(that.value) == 0
                && ground.equals(that.ground);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, ground);
    }
}
