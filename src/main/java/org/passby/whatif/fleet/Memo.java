package org.passby.whatif.fleet;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.passby.math.Components;

/** Values by their keys, in a bounded amount of memory. When it is full it starts afresh. Safe to share between threads. */
final class Memo<V> {
    static final int MEGABYTE = 1024 * 1024;

    private static final int OBJECT = 32;
    private static final int REFERENCE = 4;

    private final Map<Object, V> values = new ConcurrentHashMap<>();
    private final AtomicLong held = new AtomicLong();
    private final long room;
    private final Runnable whenEmptied;

    Memo(long bytes, Runnable whenEmptied) {
        this.room = bytes;
        this.whenEmptied = whenEmptied;
    }

    @Nullable
    V get(Object key) {
        return values.get(key);
    }

    /** Keeps a value, which with its key takes about so many bytes. */
    void put(Object key, V value, long bytes) {
        if (bytes > room) {
            return;
        }
        if (held.addAndGet(bytes + OBJECT) > room) {
            clear();
            held.addAndGet(bytes + OBJECT);
        }
        values.put(key, value);
    }

    void clear() {
        held.set(0);
        values.clear();
        whenEmptied.run();
    }

    /** About how many bytes a text, a record or a collection takes, with all that it holds. */
    static long bytesOf(@Nullable Object value) {
        if (value == null || value instanceof Enum<?>) {
            return 0;
        }
        if (value instanceof String text) {
            return OBJECT + 2L * text.length();
        }
        Object[] parts = value instanceof Map<?, ?> map
                ? new Object[] {map.keySet(), map.values()}
                : value instanceof Collection<?> items ? items.toArray() : Components.of(value);
        long bytes = OBJECT;
        for (Object part : parts) {
            bytes += REFERENCE + bytesOf(part);
        }
        return bytes;
    }
}
