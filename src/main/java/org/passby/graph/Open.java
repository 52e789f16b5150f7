package org.passby.graph;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A value that cannot be told. Whatever is worked out from it cannot be told either.
 *
 * @param keys the dossier's keys that would settle it
 */
record Open(Set<String> keys) {
    /** What only Drools can work out, such as a function's result. */
    static final Open UNKNOWN = new Open(Set.of());

    /** Those of some values that are open, as one; {@code null} if none is. */
    static @Nullable Open among(@Nullable Object... values) {
        Open all = null;
        for (Object value : values) {
            if (value instanceof Open open) {
                all = all == null ? open : new Open(union(all.keys, open.keys));
            }
        }
        return all;
    }

    static Set<String> union(Set<String> some, Set<String> others) {
        Set<String> all = new TreeSet<>(some);
        all.addAll(others);
        return all;
    }
}
