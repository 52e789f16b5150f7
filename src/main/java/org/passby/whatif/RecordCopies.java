package org.passby.whatif;

import java.lang.reflect.RecordComponent;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Keys;
import org.passby.facts.OwnKeys;

/** Makes changed copies of a dossier and its sections, to ask what the rules would say of them. */
public final class RecordCopies {
    private RecordCopies() {}

    /** A copy in which a key such as {@code vehicle.rated_power_kw} has another value; {@code null} removes it. */
    public static <T extends Record> T with(T record, String path, @Nullable Object value) {
        int dot = path.indexOf('.');
        String first = dot < 0 ? path : path.substring(0, dot);
        return mapped(record, (key, old) -> {
            if (old instanceof OwnKeys && old instanceof Record own) {
                return with(own, path, value);
            }
            if (!key.equals(first)) {
                return old;
            }
            return dot >= 0 && old instanceof Record section ? with(section, path.substring(dot + 1), value) : value;
        });
    }

    /** A copy with what the function makes of each key and its value. */
    @SuppressWarnings("unchecked")
    public static <T extends Record> T mapped(T record, BiFunction<String, @Nullable Object, @Nullable Object> change) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < components.length; i++) {
                types[i] = components[i].getType();
                values[i] = change.apply(
                        Keys.nameOf(components[i]), components[i].getAccessor().invoke(record));
            }
            return (T) record.getClass().getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + record.getClass().getName(), e);
        }
    }
}
