package org.passby.engine;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Fact;
import org.passby.facts.Keyed;
import org.passby.facts.Quantity;
import org.passby.facts.Table;
import org.passby.math.Work;

/** Tells which facts are one. Java's {@code equals} would not do, since it tells 2 from 2.0. */
final class Sameness {
    private static final int SPREAD = 31;

    private final Object fact;
    private final int hash;

    private Sameness(Object fact) {
        this.fact = fact;
        this.hash = hashOf(fact);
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
    private static int hashOf(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Enum<?>) {
            return Objects.hashCode(value);
        }
        if (value instanceof Quantity quantity) {
            return SPREAD * (quantity.label().hashCode() + hashOf(quantity.value()));
        }
        if (value instanceof Table table) {
            return table.name().hashCode();
        }
        BigDecimal number = numberIn(value);
        if (number != null) {
            return number.stripTrailingZeros().hashCode();
        }
        if (isGiven(value)) {
            return System.identityHashCode(value);
        }
        Object[] parts = partsOf(value);
        int hash = (parts.length == 0 && !(value instanceof Collection<?>)) ? value.hashCode() : 1;
        for (Object part : parts) {
            hash = SPREAD * hash + hashOf(part);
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
            return one.equals(other);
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
        return value instanceof Collection<?> items ? items.toArray() : Work.fieldsOf(value);
    }
}
