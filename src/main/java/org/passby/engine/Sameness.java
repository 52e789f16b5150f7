package org.passby.engine;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Fact;
import org.passby.facts.Keyed;
import org.passby.facts.Quantity;
import org.passby.facts.Series;
import org.passby.math.Components;

/** Tells which facts are one. Java's {@code equals} would not do, since it tells 2 from 2.0. */
final class Sameness {
    private static final int SPREAD = 31;

    /** A fact's fields, and the items of its lists, tell nearly all facts apart. */
    private static final int DEPTH = 2;

    private final Object fact;
    private final int hash;

    private Sameness(Object fact) {
        this.fact = fact;
        this.hash = hashOf(fact, DEPTH);
    }

    /** A value that is equal for two facts of one kind whose fields are equal, as {@code ==} in a rule has it. */
    static Object keyOf(Object fact) {
        return new Sameness(fact);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sameness key && key.hash == hash && same(key.fact, fact);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    // Nearly every fact is new, so only this is worked out for all of them.
    private static int hashOf(@Nullable Object value, int depth) {
        if (value == null || value instanceof String || value instanceof Enum<?> || value instanceof Series) {
            return Objects.hashCode(value);
        }
        BigDecimal number = numberIn(value);
        if (number != null) {
            return number.stripTrailingZeros().hashCode();
        }
        if (value instanceof Quantity quantity) {
            int place = SPREAD * Objects.hashCode(quantity.gear()) + Objects.hashCode(quantity.side());
            return SPREAD * (SPREAD * quantity.name().hashCode() + place) + hashOf(quantity.value(), 0);
        }
        if (isGiven(value)) {
            return System.identityHashCode(value);
        }
        if (depth == 0) {
            return 0;
        }
        Object[] parts = partsOf(value);
        int hash = (parts.length == 0 && !(value instanceof Collection<?>)) ? value.hashCode() : 1;
        for (Object part : parts) {
            hash = SPREAD * hash + hashOf(part, depth - 1);
        }
        return hash;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one == other || one == null || other == null || isGiven(one)) {
            return one == other;
        }
        BigDecimal number = numberIn(one);
        if (number != null) {
            BigDecimal second = numberIn(other);
            return second != null && number.compareTo(second) == 0;
        }
        boolean lists = one instanceof Collection<?> && other instanceof Collection<?>;
        Object[] parts = partsOf(one);
        if (!lists && (parts.length == 0 || one.getClass() != other.getClass())) {
            return (!(one instanceof Record) || one.getClass() == other.getClass()) && one.equals(other);
        }
        Object[] others = partsOf(other);
        boolean same = parts.length == others.length;
        for (int i = 0; same && i < parts.length; i++) {
            same = same(parts[i], others[i]);
        }
        return same;
    }

    private static @Nullable BigDecimal numberIn(Object value) {
        if (value instanceof Integer whole) {
            return BigDecimal.valueOf(whole);
        }
        return value instanceof BigDecimal number ? number : null;
    }

    /** A part of the dossier is the same only as itself. */
    private static boolean isGiven(Object value) {
        return value instanceof Keyed && !(value instanceof Fact);
    }

    private static @Nullable Object[] partsOf(Object value) {
        return !(value instanceof Record) && value instanceof Collection<?> items
                ? items.toArray()
                : Components.of(value);
    }
}
