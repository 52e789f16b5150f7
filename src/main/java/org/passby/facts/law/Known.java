package org.passby.facts.law;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.Vehicle;

/** The facts that a rule hands to a table or a relief, to be asked by name. */
final class Known {
    private static final String VEHICLE = "vehicle.";

    private final List<Object> facts = new ArrayList<>();
    private final Map<String, @Nullable Object> found = new HashMap<>();

    /** Takes the dossier or its vehicle, quantities and premises, one by one or collected. */
    Known(Object... given) {
        add(Arrays.asList(given));
    }

    /** The value of a quantity, or of a key such as {@code vehicle.seats}; {@code null} if it is not known. */
    @Nullable
    Object valueOf(String key) {
        // Each row of a table asks for the same few keys.
        Object value = found.get(key);
        if (value == null) {
            value = find(key);
            found.put(key, value);
        }
        return value;
    }

    private @Nullable Object find(String key) {
        boolean ofDossier = key.contains(".");
        for (Object fact : facts) {
            if (fact instanceof Quantity quantity && quantity.label().equals(key)) {
                return quantity.value();
            } else if (fact instanceof Vehicle vehicle && key.startsWith(VEHICLE)) {
                return comparable(Keys.valueAt(vehicle, key.substring(VEHICLE.length())));
            } else if (fact instanceof Dossier dossier && ofDossier) {
                return comparable(DossierValues.at(dossier, key));
            }
        }
        if (ofDossier) {
            throw new IllegalArgumentException("to read " + key + ", hand over the dossier too");
        }
        return null;
    }

    boolean holds(String premise) {
        for (Object fact : facts) {
            if (fact instanceof Premise given && given.name().equals(premise)) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Object comparable(@Nullable Object value) {
        return value instanceof Number number && !(value instanceof BigDecimal) ? decimal(number) : value;
    }

    static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }

    private void add(Collection<?> given) {
        for (Object fact : given) {
            if (fact instanceof Collection<?> collected) {
                add(collected);
            } else {
                facts.add(fact);
            }
        }
    }
}
