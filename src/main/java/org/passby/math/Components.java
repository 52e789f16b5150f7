package org.passby.math;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads records by their fields. For each accessor that is called by reflection, Java would write and compile a class. */
public final class Components {
    private static final ClassValue<Field[]> FIELDS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            if (type.isRecord() || type.getName().startsWith("rules.")) {
                for (Field field : type.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
            return fields.toArray(new Field[0]);
        }
    };

    private Components() {}

    /** The values of the fields of a record, or of a type that a rule file declares; none for any other object. */
    public static @Nullable Object[] of(Object value) {
        Field[] fields = FIELDS.get(value.getClass());
        Object[] values = new Object[fields.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(fields[i], value);
        }
        return values;
    }

    /** The field that a record's accessor gives; {@code null} for any other method. */
    public static @Nullable Field behind(Method accessor) {
        for (Field field : FIELDS.get(accessor.getDeclaringClass())) {
            if (field.getName().equals(accessor.getName())) {
                return field;
            }
        }
        return null;
    }

    /** The value of such a field. */
    public static @Nullable Object read(Field field, Object record) {
        try {
            return field.get(record);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot read " + field, e);
        }
    }
}
