package org.passby.authoring.silence;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Dossier;
import org.passby.facts.Key;
import org.passby.facts.Keys;

/** Tells which values of a file's rules are keys that a dossier may leave out, and that the file does not provide for. */
final class DossierKeys {
    private final Map<Class<?>, String> paths = new HashMap<>();
    private final Set<String> providedFor = new HashSet<>();

    DossierKeys(DrlFile file, OwnTypes types) {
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
        for (SyntaxNode node : file.tree().all()) {
            String key = node.is(Kind.COMPARISON, "==") && node.part(1).isNull() ? keyOf(node.part(0)) : null;
            if (key != null) {
                providedFor.add(key);
            }
        }
    }

    /** The key that a value reads, as a report names it; {@code null} if it is none that may be left out. */
    @Nullable
    String keyOf(SyntaxNode value) {
        SyntaxNode origin = value.origin();
        if (!(origin.callee() instanceof Method accessor)
                || !accessor.getDeclaringClass().isRecord()) {
            return null;
        }
        Class<?> owner = accessor.getDeclaringClass();
        for (RecordComponent component : owner.getRecordComponents()) {
            Class<?> type = component.getType();
            boolean single = !type.isPrimitive() && !type.isRecord() && type != List.class;
            Key key = component.getAnnotation(Key.class);
            if (component.getName().equals(accessor.getName()) && key != null && !key.required() && single) {
                String path = paths.get(owner);
                if (path == null && component.getName().equals("valid")) {
                    // Only a spoilt row is marked, so silence there is a statement.
                    return null;
                }
                return path == null ? Keys.nameOf(component) + " for every row" : path + Keys.nameOf(component);
            }
        }
        return null;
    }

    /** The values in a test that read such a key. */
    List<SyntaxNode> openIn(SyntaxNode test) {
        List<SyntaxNode> open = new ArrayList<>();
        for (SyntaxNode node : test.all()) {
            String key = node.is(Kind.BRACKETS) ? null : keyOf(node);
            if (key != null && !providedFor.contains(key) && !node.parent().is(Kind.CALL, "orElse")) {
                open.add(node);
            }
        }
        return open;
    }

    /** Whether the type is a section that a dossier has at most once. */
    boolean isSection(Class<?> type) {
        return paths.getOrDefault(type, "").matches("\\w+\\.");
    }

    private void addPaths(Class<?> owner, String path) {
        if (owner.isRecord() && paths.putIfAbsent(owner, path) == null) {
            for (RecordComponent component : owner.getRecordComponents()) {
                if (component.isAnnotationPresent(Key.class)) {
                    addPaths(component.getType(), path + Keys.nameOf(component) + ".");
                }
            }
        }
    }
}
