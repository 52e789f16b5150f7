package org.passby.facts;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.passby.math.Components;

/** Reads a dossier's records by the keys that users write. */
public final class Keys {
    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return new Layout(type);
        }
    };

    /** Where a record keeps its keys. */
    private static final class Layout {
        private final String[] names;
        private final Field[] fields;
        private @Nullable Field own;

        // Rules ask for the same few paths in every check.
        private final Map<String, Field[]> routes = new ConcurrentHashMap<>();

        Layout(Class<?> type) {
            Map<String, Field> keys = new LinkedHashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                if (component.isAnnotationPresent(Key.class)) {
                    keys.put(nameOf(component), fieldOf(component));
                } else if (component.getType() == OwnKeys.class) {
                    own = fieldOf(component);
                }
            }
            this.names = keys.keySet().toArray(new String[0]);
            this.fields = keys.values().toArray(new Field[0]);
        }

        @Nullable
        Field field(String key) {
            int place = Arrays.asList(names).indexOf(key);
            return place < 0 ? null : fields[place];
        }

        Record ownOf(Record record) {
            return (Record) (own == null ? OwnKeys.NONE : Objects.requireNonNull(Components.read(own, record)));
        }
    }

    private Keys() {}

    /** The key of a component: {@code ratedPowerKw} is {@code rated_power_kw}. */
    public static String nameOf(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        if (key != null && !key.name().isEmpty()) {
            return key.name();
        }
        StringBuilder name = new StringBuilder();
        for (char letter : component.getName().toCharArray()) {
            if (Character.isUpperCase(letter)) {
                name.append('_');
            }
            name.append(Character.toLowerCase(letter));
        }
        return name.toString();
    }

    /** The keys that a record states, with their values, in the record's order. */
    public static Map<String, Object> stated(Record record) {
        Map<String, Object> stated = new LinkedHashMap<>();
        Layout layout = LAYOUTS.get(record.getClass());
        for (int i = 0; i < layout.fields.length; i++) {
            Object value = read(layout.fields[i], record);
            if (value != null) {
                stated.put(layout.names[i], value);
            }
        }
        Record own = layout.ownOf(record);
        if (!(own instanceof OwnKeys.None)) {
            stated.putAll(stated(own));
        }
        return stated;
    }

    /**
     * The value at a dotted path such as {@code vehicle.length_m}, or {@code null} where it is not stated.
     *
     * @throws IllegalArgumentException if there is no such key, so that a misspelt one never counts as unstated
     */
    public static @Nullable Object valueAt(Record record, String path) {
        Object value = record;
        Layout layout = LAYOUTS.get(record.getClass());
        Record own = layout.ownOf(record);
        Map<String, Field[]> routes = (own instanceof OwnKeys.None ? layout : LAYOUTS.get(own.getClass())).routes;
        Field[] route = routes.get(path);
        if (route == null) {
            route = route(record.getClass(), path, sectionsBeside(own));
            routes.put(path, route);
        }
        for (Field field : route) {
            value = read(field, value);
            if (value == null) {
                return null;
            }
        }
        return value;
    }

    /** A copy of a record in which one key has another value. */
    static <R extends Record> R with(R record, String key, Object value) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < components.length; i++) {
                types[i] = components[i].getType();
                values[i] = nameOf(components[i]).equals(key)
                        ? value
                        : components[i].getAccessor().invoke(record);
            }
            @SuppressWarnings("unchecked") // It comes from the record's own constructor.
            R copy = (R) record.getClass().getConstructor(types).newInstance(values);
            return copy;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + record.getClass(), e);
        }
    }

    /**
     * What a fleet groups a dossier by: its vehicle's category, or else the first required key with words of a declared
     * section that holds no test. Empty if it has neither.
     */
    public static String categoryOf(Dossier dossier) {
        if (dossier.vehicle() != null) {
            return dossier.vehicle().category().name();
        }
        for (Object section : stated(ownOf(dossier)).values()) {
            for (RecordComponent component : section.getClass().getRecordComponents()) {
                Key key = section instanceof TestSection ? null : component.getAnnotation(Key.class);
                if (key != null && key.required() && key.among().length > 0 && component.getType() == String.class) {
                    return String.valueOf(read(fieldOf(component), section));
                }
            }
        }
        return "";
    }

    /** Whether a record is one that a manifest declares. */
    public static boolean isDeclared(Record record) {
        return isDeclared(record.getClass());
    }

    /** Whether a type is one that a manifest declares. */
    public static boolean isDeclared(Class<?> type) {
        return type.getPackageName().equals(OwnKeys.DRAFTED)
                || type.getPackageName().equals(OwnKeys.BUILT_IN);
    }

    /** The record of the keys that manifests add to a record. */
    public static Record ownOf(Record record) {
        return LAYOUTS.get(record.getClass()).ownOf(record);
    }

    /** The record of a dossier's declared sections, from the same manifests as some added keys. */
    public static Class<?> sectionsBeside(Record own) {
        return own instanceof OwnKeys.None || !own.getClass().isMemberClass()
                ? own.getClass()
                : own.getClass().getDeclaringClass();
    }

    /**
     * The record of the keys that some manifests add to a type; {@code null} if they add none.
     *
     * @param sections the record of the sections that they declare
     */
    public static @Nullable Class<?> addedTo(Class<?> type, Class<?> sections) {
        if (type == Dossier.class) {
            return sections;
        }
        for (Class<?> added : sections.getDeclaredClasses()) {
            if (added.getSimpleName().equals(type.getSimpleName())
                    && type.isRecord()
                    && LAYOUTS.get(type).own != null) {
                return added;
            }
        }
        return null;
    }

    private static Field[] route(Class<?> root, String path, Class<?> sections) {
        List<Field> route = new ArrayList<>(2);
        Class<?> type = root;
        for (String key : path.split("\\.", -1)) {
            Field field = type.isRecord() ? LAYOUTS.get(type).field(key) : null;
            // A draft's section hides a key of the dossier that is younger than the draft.
            Class<?> added = field == null || type == Dossier.class ? addedTo(type, sections) : null;
            if (added != null && LAYOUTS.get(added).field(key) != null) {
                route.add(Objects.requireNonNull(LAYOUTS.get(type).own));
                field = LAYOUTS.get(added).field(key);
            }
            if (field == null) {
                throw new IllegalArgumentException("a dossier has no key " + path);
            }
            route.add(field);
            type = field.getType();
        }
        return route.toArray(new Field[0]);
    }

    private static Field fieldOf(RecordComponent component) {
        return Objects.requireNonNull(Components.behind(component.getAccessor()));
    }

    private static @Nullable Object read(Field field, Object record) {
        Object value = Components.read(field, record);
        boolean empty = value != null
                && ((field.getType() == List.class && ((List<?>) value).isEmpty())
                        || (field.getType() == Map.class && ((Map<?, ?>) value).isEmpty()));
        return empty ? null : value;
    }
}
