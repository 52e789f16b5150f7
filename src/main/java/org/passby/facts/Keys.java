package org.passby.facts;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads a dossier's records by the keys that users write. */
public final class Keys {
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new LinkedHashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                if (component.isAnnotationPresent(Key.class)) {
                    Method accessor = component.getAccessor();
                    // It is public; this only spares a check on each call.
                    accessor.trySetAccessible();
                    accessors.put(nameOf(component), accessor);
                }
            }
            return accessors;
        }
    };

    private static final ClassValue<Optional<Method>> OWN = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            for (RecordComponent component : type.getRecordComponents()) {
                if (component.getType() == OwnKeys.class) {
                    return Optional.of(component.getAccessor());
                }
            }
            return Optional.empty();
        }
    };

    // Rules ask for the same few paths in every check.
    private static final ClassValue<Map<String, List<Method>>> ROUTES = new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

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
        for (Map.Entry<String, Method> key : ACCESSORS.get(record.getClass()).entrySet()) {
            Object value = read(key.getValue(), record);
            if (value != null) {
                stated.put(key.getKey(), value);
            }
        }
        Record own = ownOf(record);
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
        Record own = ownOf(record);
        Map<String, List<Method>> routes = ROUTES.get((own instanceof OwnKeys.None ? record : own).getClass());
        List<Method> route = routes.get(path);
        if (route == null) {
            route = route(record.getClass(), path, sectionsBeside(own));
            routes.put(path, route);
        }
        for (Method accessor : route) {
            value = read(accessor, value);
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
                    return String.valueOf(read(component.getAccessor(), section));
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
        Optional<Method> own = OWN.get(record.getClass());
        return (Record) (own.isEmpty() ? OwnKeys.NONE : Objects.requireNonNull(read(own.get(), record)));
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
                    && OWN.get(type).isPresent()) {
                return added;
            }
        }
        return null;
    }

    private static List<Method> route(Class<?> root, String path, Class<?> sections) {
        List<Method> route = new ArrayList<>(2);
        Class<?> type = root;
        for (String key : path.split("\\.", -1)) {
            Method accessor = type.isRecord() ? ACCESSORS.get(type).get(key) : null;
            // A draft's section hides a key of the dossier that is younger than the draft.
            Class<?> added = accessor == null || type == Dossier.class ? addedTo(type, sections) : null;
            if (added != null && ACCESSORS.get(added).containsKey(key)) {
                route.add(OWN.get(type).orElseThrow());
                accessor = ACCESSORS.get(added).get(key);
            }
            if (accessor == null) {
                throw new IllegalArgumentException("a dossier has no key " + path);
            }
            route.add(accessor);
            type = accessor.getReturnType();
        }
        return route;
    }

    private static @Nullable Object read(Method accessor, Object record) {
        try {
            Object value = accessor.invoke(record);
            boolean empty = (value instanceof List<?> list && list.isEmpty())
                    || (value instanceof Map<?, ?> map && map.isEmpty());
            return empty ? null : value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + accessor, e);
        }
    }
}
