package org.passby.document;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Key;

/** The keys of a record, and the means to build it. Each record is looked at once, when a file first holds one. */
public final class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private final Map<String, Field> byName = new LinkedHashMap<>();
    private final Map<String, Integer> unkeyed = new HashMap<>();
    private final List<Field> required = new ArrayList<>();
    private final @Nullable Object[] defaults;
    private final Constructor<?> constructor;

    /** A record that is one component of this one, and whose keys count as this one's. They come last. */
    private record Held(int index, Shape shape) {}

    private final @Nullable Held held;

    private Shape(Shape outer, Held held) {
        int offset = outer.defaults.length;
        byName.putAll(outer.byName);
        held.shape.byName.forEach((name, field) -> byName.put(name, field.at(offset + field.index())));
        unkeyed.putAll(outer.unkeyed);
        required.addAll(outer.required);
        defaults = Arrays.copyOf(outer.defaults, offset + held.shape.defaults.length);
        constructor = outer.constructor;
        this.held = held;
    }

    private Shape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        defaults = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            defaults[i] = defaultOf(types[i]);
            Key key = components[i].getAnnotation(Key.class);
            if (key == null) {
                unkeyed.put(components[i].getName(), i);
                continue;
            }
            Field field = Field.of(components[i], i, key);
            byName.put(field.name(), field);
            if (field.required()) {
                required.add(field);
            }
        }
        try {
            constructor = type.getDeclaredConstructor(types);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has a canonical constructor", e);
        }
        constructor.setAccessible(true);
        held = null;
    }

    /** The shape of a record class. */
    public static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    /** This shape with the keys of the record that one of its unkeyed components holds. */
    Shape holding(String component, Shape inner) {
        return new Shape(this, new Held(Objects.requireNonNull(unkeyed.get(component)), inner));
    }

    /** The record that states nothing. */
    Object empty() {
        try {
            return build(blank());
        } catch (BadValueException e) {
            throw new IllegalStateException(constructor.getName() + " cannot be empty", e);
        }
    }

    private static @Nullable Object defaultOf(Class<?> type) {
        if (type == List.class) {
            return List.of();
        }
        if (type == Map.class) {
            return Map.of();
        }
        if (type == int.class) {
            return 0;
        }
        return type == boolean.class ? false : null;
    }

    /** The keys that the record takes in a section, in the record's order. */
    public List<Field> fields(String section) {
        List<Field> fields = new ArrayList<>();
        for (Field field : byName.values()) {
            if (field.isIn(section)) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** The keys that the record takes in any section. */
    public List<Field> allFields() {
        return List.copyOf(byName.values());
    }

    /** The key of a name, in whichever section. */
    public @Nullable Field field(String name) {
        return byName.get(name);
    }

    List<Field> required() {
        return required;
    }

    /** The components of a record that states nothing. */
    @Nullable
    Object[] blank() {
        return defaults.clone();
    }

    /** Sets a component that is no key, if the record has one of that name. */
    void supply(@Nullable Object[] components, String name, Object value) {
        Integer index = unkeyed.get(name);
        if (index != null) {
            components[index] = value;
        }
    }

    /** A copy of a record with another value for one component, which goes by its name in Java. */
    @SuppressWarnings("unchecked") // The copy is of the record's own class.
    public static <T extends Record> T with(T record, String name, @Nullable Object value) {
        return (T) of(record.getClass()).copy(record, name, value);
    }

    private Object copy(Record record, String name, @Nullable Object value) {
        RecordComponent[] declared = record.getClass().getRecordComponents();
        @Nullable Object[] components = blank();
        try {
            for (int i = 0; i < declared.length; i++) {
                components[i] = declared[i].getName().equals(name)
                        ? value
                        : declared[i].getAccessor().invoke(record);
            }
            return constructor.newInstance(components);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + constructor.getName(), e);
        }
    }

    Object build(@Nullable Object[] components) throws BadValueException {
        @Nullable Object[] own = components;
        if (held != null) {
            int count = constructor.getParameterCount();
            own = Arrays.copyOf(components, count);
            own[held.index] = held.shape.build(Arrays.copyOfRange(components, count, components.length));
        }
        try {
            return constructor.newInstance(own);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IllegalArgumentException refusal) {
                throw new BadValueException(String.valueOf(refusal.getMessage()));
            }
            throw new IllegalStateException("cannot build " + constructor.getName(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot build " + constructor.getName(), e);
        }
    }
}
