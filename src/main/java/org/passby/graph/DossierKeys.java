package org.passby.graph;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Dossier;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.facts.Row;

/** Tells which of the dossier's keys a value of a rule reads. */
final class DossierKeys {
    private final Map<Class<?>, String> paths = new HashMap<>();
    private final Map<Class<?>, Set<String>> sectionsOfRows = new HashMap<>();

    DossierKeys(OwnTypes types) {
        addPaths(Dossier.class, "");
        for (Field section : types.format().ownSections()) {
            addPaths(section.type().type(), section.name() + ".");
        }
        Map.copyOf(paths).forEach((type, path) -> {
            Class<?> added = types.format().addedTo(type);
            if (added != null) {
                paths.put(added, path);
            }
        });
    }

    /** The key that a value reads: with its section, or alone if it is a row's. {@code null} if it reads none. */
    @Nullable
    String keyOf(SyntaxNode value) {
        RecordComponent key = componentOf(value);
        return key == null ? null : paths.getOrDefault(key.getDeclaringRecord(), "") + Keys.nameOf(key);
    }

    /** The same as a report names it, if it is a single value that a dossier may leave out. */
    @Nullable
    String optionalKeyOf(SyntaxNode value) {
        RecordComponent key = componentOf(value);
        if (key == null || key.getAnnotation(Key.class).required()) {
            return null;
        }
        boolean ofRow = !paths.containsKey(key.getDeclaringRecord());
        Class<?> type = key.getType();
        // Only a spoilt row is marked, so silence there is a statement.
        boolean silent = ofRow && key.getName().equals("valid");
        return silent || type.isPrimitive() || type.isRecord() || type == List.class
                ? null
                : keyOf(value) + (ofRow ? " for every row" : "");
    }

    /** The key of the section whose record a type is; {@code null} for any other type. */
    @Nullable
    String sectionOf(Class<?> type) {
        String path = paths.getOrDefault(type, "");
        return path.matches("\\w+\\.") ? path.replace(".", "") : null;
    }

    /** The sections that have rows of a type. */
    Set<String> sectionsWith(Class<?> row) {
        return sectionsOfRows.getOrDefault(row, Set.of());
    }

    boolean hasRows(String section) {
        return sectionsOfRows.values().stream().anyMatch(sections -> sections.contains(section));
    }

    private static @Nullable RecordComponent componentOf(SyntaxNode value) {
        if (value.origin().callee() instanceof Method accessor
                && accessor.getDeclaringClass().isRecord()) {
            for (RecordComponent component : accessor.getDeclaringClass().getRecordComponents()) {
                if (component.getName().equals(accessor.getName()) && component.isAnnotationPresent(Key.class)) {
                    return component;
                }
            }
        }
        return null;
    }

    private void addPaths(Class<?> owner, String path) {
        if (owner.isRecord() && paths.putIfAbsent(owner, path) == null) {
            for (RecordComponent component : owner.getRecordComponents()) {
                Class<?> item = Types.boxed(Types.element(component.getGenericType()));
                if (Row.class.isAssignableFrom(item)) {
                    sectionsOfRows.computeIfAbsent(item, row -> new TreeSet<>()).add(path.replaceFirst("\\..*", ""));
                } else if (component.isAnnotationPresent(Key.class)) {
                    addPaths(component.getType(), path + Keys.nameOf(component) + ".");
                }
            }
        }
    }
}
