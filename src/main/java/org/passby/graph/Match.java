package org.passby.graph;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.math.Work;

/**
 * One way in which the first conditions of a rule are met.
 *
 * @param names the variables so far
 * @param fact what the last pattern matched
 * @param hangsOn the keys that are not stated, and that would tell whether they really are met
 */
record Match(Map<String, @Nullable Object> names, @Nullable Object fact, Set<String> hangsOn) {
    static final Match NONE = new Match(Map.of(), null, Set.of());

    Match of(@Nullable Object other) {
        return new Match(names, other, hangsOn);
    }

    Match naming(String name, @Nullable Object value) {
        Work.spend(names.size());
        Map<String, @Nullable Object> more = new HashMap<>(names);
        more.put(name, value);
        return new Match(more, fact, hangsOn);
    }

    Match hangingOn(Set<String> keys) {
        return keys.isEmpty() ? this : new Match(names, fact, Open.union(hangsOn, keys));
    }

    boolean isSure() {
        return hangsOn.isEmpty();
    }

    Match takenAsSure() {
        return new Match(names, fact, Set.of());
    }
}
