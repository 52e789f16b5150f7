package org.passby.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.OwnKeys;
import org.passby.model.BadInputException;

/** The keys that a dossier can have: those of {@link Dossier} and its records, and those that manifests declare. */
public final class DossierFormat {
    /** The format of the built-in editions. */
    public static final DossierFormat BUILT_IN = new DossierFormat(null);

    private static final ClassValue<DossierFormat> FORMATS = new ClassValue<>() {
        @Override
        protected DossierFormat computeValue(Class<?> sections) {
            return sections.getPackageName().equals(OwnKeys.BUILT_IN) ? BUILT_IN : new DossierFormat(sections);
        }
    };

    private final Map<Class<?>, Shape> shapes = new ConcurrentHashMap<>();
    private volatile @Nullable Class<?> sections;

    private DossierFormat(@Nullable Class<?> sections) {
        this.sections = sections;
    }

    /** The format whose further sections are the keys of a record. */
    public static DossierFormat of(Class<?> sections) {
        return FORMATS.get(sections);
    }

    // The built-in one is loaded late, since the build reads the manifests before it can write it.
    private Class<?> sections() {
        Class<?> known = sections;
        if (known == null) {
            try {
                known = Class.forName(OwnKeys.BUILT_IN + "." + OwnKeys.SECTIONS);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the rules are not compiled; build with Maven", e);
            }
            sections = known;
        }
        return known;
    }

    /** All the keys at the top of a dossier. */
    public Shape shape() {
        return shapeOf(Dossier.class);
    }

    /** The keys of one of a dossier's records, with those that manifests add. */
    public Shape shapeOf(Class<?> type) {
        Shape shape = shapes.get(type);
        if (shape == null) {
            shape = new Shape(type, addedTo(type), this);
            shapes.put(type, shape);
        }
        return shape;
    }

    /** The record of the keys that manifests add to a type; {@code null} if they add none. */
    public @Nullable Class<?> addedTo(Class<?> type) {
        return Keys.addedTo(type, sections());
    }

    /** The sections that manifests declare. */
    public List<Field> ownSections() {
        return shape().allFields().stream()
                .filter(key -> Keys.isDeclared(key.type().type()))
                .toList();
    }

    /**
     * A dossier in this format, so that rules can ask it for any key.
     *
     * @throws BadInputException if it holds a key as other manifests declare it
     */
    public Dossier adopt(Dossier dossier) {
        if (sections().isInstance(dossier.own()) || this == BUILT_IN) {
            return dossier;
        }
        try {
            return (Dossier) adopted(dossier);
        } catch (BadValueException e) {
            throw new BadInputException(
                    dossier.source().name(), "it was read for other drafts than these; read it again for this checker");
        }
    }

    private Object adopted(Object value) throws BadValueException {
        if (value instanceof List<?> items) {
            List<Object> copies = new ArrayList<>();
            for (Object item : items) {
                copies.add(adopted(item));
            }
            return List.copyOf(copies);
        }
        if (!(value instanceof Record record) || Shape.of(record).allFields().isEmpty()) {
            return value;
        }
        Shape shape = shapeOf(record.getClass());
        Map<String, Object> keys = Keys.stated(record);
        for (Map.Entry<String, Object> key : keys.entrySet()) {
            Field was = Shape.of(record).field(key.getKey());
            Field is = shape.field(key.getKey());
            if (was == null
                    || is == null
                    || !is.type().equals(was.type())
                    || !is.unit().equals(was.unit())) {
                throw new BadValueException(key.getKey());
            }
            key.setValue(adopted(key.getValue()));
        }
        return shape.copy(record, keys);
    }
}
