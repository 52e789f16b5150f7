package org.passby.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A record of the dossier, which rules can ask about its keys by name. */
public interface Keyed {
    /** Those of the given keys that are not stated. */
    default List<String> lacking(String... keys) {
        return keysWith(null, keys);
    }

    /** Those of the given keys that are stated as {@code false}. */
    default List<String> denied(String... keys) {
        return keysWith(false, keys);
    }

    /** Those of the given keys that are stated as {@code true}. */
    default List<String> affirmed(String... keys) {
        return keysWith(true, keys);
    }

    private List<String> keysWith(@Nullable Boolean wanted, String... keys) {
        List<String> found = new ArrayList<>();
        for (String key : keys) {
            if (Objects.equals(Keys.valueAt((Record) this, key), wanted)) {
                found.add(key);
            }
        }
        return found;
    }
}
