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
import org.passby.facts.Dossier;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.facts.OwnKeys;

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

    /** A record's shape in a format, with the keys that its manifests add. */
    Shape(Class<?> type, @Nullable Class<?> added, DossierFormat format) {
        Shape outer = of(type);
        int offset = outer.defaults.length;
        outer.byName.forEach((name, field) -> byName.put(name, field.in(format, field.index(), field.onlyIn())));
        unkeyed.putAll(outer.unkeyed);
        required.addAll(outer.required);
        constructor = outer.constructor;
        if (added == null) {
            held = null;
            defaults = outer.defaults;
            return;
        }
        Shape inner = of(added);
        held = new Held(Objects.requireNonNull(unkeyed.get(type == Dossier.class ? "own" : "manifestKeys")), inner);
        defaults = Arrays.copyOf(outer.defaults, offset + inner.defaults.length);
        System.arraycopy(inner.defaults, 0, defaults, offset, inner.defaults.length);
        for (Field field : inner.byName.values()) {
            Field known = type == Dossier.class ? null : byName.get(field.name());
            // A key that a row has in other sections is only opened to these.
            List<String> sections = new ArrayList<>(known == null ? List.of() : known.onlyIn());
            sections.addAll(field.onlyIn());
            byName.put(
                    field.name(),
                    known == null
                            ? field.in(format, offset + field.index(), sections)
                            : known.in(format, known.index(), sections));
        }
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

    /** The shape of a record, with the keys that manifests add to it. */
    public static Shape of(Record record) {
        Record own = Keys.ownOf(record);
        return own instanceof OwnKeys.None
                ? of(record.getClass())
                : DossierFormat.of(Keys.sectionsBeside(own)).shapeOf(record.getClass());
    }

    private static @Nullable Object defaultOf(Class<?> type) {
        if (type == List.class) {
            return List.of();
        }
        if (type == Map.class) {
            return Map.of();
        }
        if (type == OwnKeys.class) {
            return OwnKeys.NONE;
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

    /** The key at a dotted path such as {@code vehicle.length_m}. */
    public @Nullable Field at(String path) {
        int dot = path.indexOf('.');
        Field first = byName.get(dot < 0 ? path : path.substring(0, dot));
        if (first == null || dot < 0) {
            return first;
        }
        return first.type().kind() == ValueType.Kind.RECORD ? first.shape().at(path.substring(dot + 1)) : null;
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

    /** A record of this shape that has the given keys, and is otherwise like another. */
    Object copy(Record record, Map<String, Object> keys) throws BadValueException {
        @Nullable Object[] components = blank();
        RecordComponent[] declared = record.getClass().getRecordComponents();
        try {
            for (int index : unkeyed.values()) {
                components[index] = declared[index].getType() == OwnKeys.class
                        ? OwnKeys.NONE
                        : declared[index].getAccessor().invoke(record);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + constructor.getName(), e);
        }
        keys.forEach(
                (key, value) -> components[Objects.requireNonNull(field(key)).index()] = value);
        return build(components);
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
