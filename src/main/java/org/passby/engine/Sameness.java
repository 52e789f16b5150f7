package org.passby.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Fact;
import org.passby.facts.Keyed;
import org.passby.math.Work;

/** Tells which facts are one. Java's {@code equals} would not do, since it tells 2 from 2.0. */
final class Sameness {
    /** A part of the dossier, which is the same only as itself. */
    private record Given(Keyed part) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(Object other) {
            return other instanceof Given given && given.part == part;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(part);
        }
    }

    private Sameness() {}

    /** A value that is equal for two facts of one kind whose fields are equal, as {@code ==} in a rule has it. */
    static @Nullable Object keyOf(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Enum<?>) {
            return value;
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros();
        }
        if (value instanceof Integer whole) {
            return keyOf(BigDecimal.valueOf(whole));
        }
        if (value instanceof Keyed part && !(value instanceof Fact)) {
            return new Given(part);
        }
        Object[] parts = value instanceof Collection<?> items ? items.toArray() : Work.fieldsOf(value);
        if (parts.length == 0 && !(value instanceof Collection<?>)) {
            return value;
        }
        List<@Nullable Object> key = new ArrayList<>(parts.length + 1);
        key.add(value instanceof Collection<?> ? List.class : value.getClass());
        for (Object part : parts) {
            key.add(keyOf(part));
        }
        return key;
    }
}
