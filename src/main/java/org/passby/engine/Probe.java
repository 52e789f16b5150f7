package org.passby.engine;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.edition.Need;
import org.passby.math.Components;
import org.passby.model.RuleFaultException;

/** Reads one field of a fact, or the fact itself, and notes the traits that this gives it. See {@link Reach}. */
final class Probe {
    private static final int NONE = -1;
    private static final Object[] NO_ARGUMENTS = {};

    private final @Nullable Method accessor;
    /** The field behind a record's accessor, which is quicker to read. */
    private final @Nullable Field component;

    private final Map<String, Integer> literals;
    private final int stated;
    private final int unstated;

    Probe(@Nullable Method accessor, Map<String, Integer> traits) {
        this.accessor = accessor;
        if (accessor != null) {
            // The accessor is public; this only spares a check on each call.
            accessor.trySetAccessible();
        }
        this.component = accessor == null ? null : Components.behind(accessor);
        this.stated = traits.getOrDefault(Need.Test.STATED, NONE);
        this.unstated = traits.getOrDefault(Need.Test.UNSTATED, NONE);
        this.literals = new HashMap<>(traits);
        literals.remove(Need.Test.STATED);
        literals.remove(Need.Test.UNSTATED);
    }

    void note(Object fact, BitSet traits) {
        Object value = read(fact);
        int presence = value == null ? unstated : stated;
        if (presence != NONE) {
            traits.set(presence);
        }
        if (value == null || literals.isEmpty()) {
            return;
        }
        if (value instanceof String || value instanceof Boolean || value instanceof Enum<?>) {
            Integer trait = literals.get(value.toString());
            if (trait != null) {
                traits.set(trait);
            }
        } else {
            // Drools may convert a literal to match a number, so any of them might.
            literals.values().forEach(traits::set);
        }
    }

    private @Nullable Object read(Object fact) {
        try {
            if (component != null) {
                return component.get(fact);
            }
            return accessor == null ? fact : accessor.invoke(fact, NO_ARGUMENTS);
        } catch (ReflectiveOperationException e) {
            throw new RuleFaultException("a rule made a fact that cannot be read: " + e.getCause(), e);
        }
    }
}
