package org.passby.drl;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.Meaning.Role;
import org.passby.facts.Category;
import org.passby.facts.Checklist;
import org.passby.facts.Dossier;
import org.passby.facts.Keyed;
import org.passby.facts.Keys;
import org.passby.facts.Margin;
import org.passby.facts.OwnKeys;
import org.passby.facts.Readings;
import org.passby.facts.law.Law;
import org.passby.math.Maths;

/** The types, helpers and constants that a rule file can name: those that every file has, and its own. */
public final class Vocabulary {
    /** The classes whose static methods every rule can call by name. */
    public static final List<Class<?>> HELPERS =
            List.of(Maths.class, Readings.class, Margin.class, Checklist.class, Law.class);

    /** What every rule file imports. */
    static final List<String> IMPORTS = List.of(
            "org.passby.facts.*",
            "org.passby.facts.law.*",
            "org.passby.facts.own.*",
            "org.passby.math.*",
            "java.math.BigDecimal",
            "java.time.LocalDate",
            "java.util.List");

    private static final List<String> FACT_IMPORTS = IMPORTS.subList(0, 2);
    private static final Map<String, Class<?>> PRIMITIVES = Map.of(
            "int", int.class,
            "long", long.class,
            "double", double.class,
            "float", float.class,
            "boolean", boolean.class,
            "char", char.class,
            "void", void.class);

    private static final Pattern HARMFUL = Pattern.compile("[\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}]|//|/\\*|\\*/");

    private final ClassLoader loader;
    private final Map<String, Optional<Class<?>>> classes = new ConcurrentHashMap<>();
    private final List<String> imports = new ArrayList<>(IMPORTS);
    private final List<Class<?>> helpers = new ArrayList<>(HELPERS);
    private final Map<String, Type> ownTypes = new HashMap<>();
    private final Map<String, Class<?>> named = new ConcurrentSkipListMap<>();
    private final Map<String, Type> functions = new HashMap<>();

    Vocabulary(SyntaxNode file, ClassLoader loader) {
        this.loader = loader;
        imports.add("java.lang.*");
        for (SyntaxNode item : file.parts()) {
            if (item.is(Kind.IMPORT)) {
                imports.add(item.text().endsWith("*") ? imports.size() : 0, item.text());
            } else if (item.is(Kind.STATIC_IMPORT)) {
                load(item.text().replaceFirst("\\.[^.]*$", "")).ifPresent(helpers::add);
            }
        }
        for (SyntaxNode item : file.parts()) {
            // Drools takes a declared name for the class of that name, wherever its import stands.
            if (item.is(Kind.DECLARE) && type(item.text()) == null) {
                ownTypes.put(item.text(), new Types.Declared(new HashMap<>()));
            }
        }
        for (SyntaxNode item : file.parts()) {
            if (item.is(Kind.FUNCTION) || item.is(Kind.QUERY)) {
                boolean typed = item.is(Kind.FUNCTION) && !item.parts().isEmpty();
                functions.put(item.text(), typed ? typeOrAny(item.part(0).text()) : Object.class);
            } else if (item.is(Kind.DECLARE) && ownTypes.get(item.text()) instanceof Types.Declared declared) {
                item.parts()
                        .forEach(field -> declared.fields()
                                .put(field.text(), typeOrAny(field.part(0).text())));
            }
        }
    }

    /** Whether a type is one of the project's facts or of their values, and not Java's or a file's own. */
    public static boolean isOwn(Class<?> type) {
        return type.getPackageName().startsWith(Category.class.getPackageName());
    }

    /** The type that every rule file knows by a name; {@code Object} if there is none. */
    public static Class<?> usualType(String name, ClassLoader loader) {
        return Types.boxed(DrlFile.read("", loader).vocabulary().typeOrAny(name));
    }

    /** Whether a text can stand in quotes as it is. Drools copies texts into Java, and reads their escapes more than once. */
    public static boolean isHarmless(String text) {
        return !HARMFUL.matcher(text).find();
    }

    /** The class that the file knows by a name, boxed; {@code null} if there is none. */
    public @Nullable Class<?> classOf(String name) {
        return type(name) instanceof Class<?> known ? Types.boxed(known) : null;
    }

    /** Whether the file has a function or a query of this name. */
    public boolean hasFunction(String name) {
        return functions.containsKey(name);
    }

    /** The helpers of a name. */
    public List<Method> helpers(String name) {
        List<Method> found = new ArrayList<>();
        for (Class<?> owner : helpers) {
            found.addAll(Members.methods(owner, name));
        }
        found.removeIf(method -> !Members.isStatic(method));
        return found;
    }

    @Nullable
    Type type(String name) {
        Type known = ownTypes.containsKey(name) ? ownTypes.get(name) : PRIMITIVES.get(name);
        if (known != null) {
            return known;
        }
        int dot = name.lastIndexOf('.');
        if (dot >= 0) {
            Type outer = type(name.substring(0, dot));
            return load(outer instanceof Class<?> owner ? owner.getName() + "$" + name.substring(dot + 1) : name)
                    .orElse(null);
        }
        Class<?> declared = Character.isUpperCase(name.charAt(0)) ? declared(name) : null;
        if (declared != null) {
            return declared;
        }
        for (String imported : Character.isUpperCase(name.charAt(0)) ? imports : List.<String>of()) {
            String full = imported.endsWith("*") ? imported.replace("*", name) : imported;
            if (full.endsWith("." + name) && load(full).isPresent()) {
                named.put(name, load(full).get());
                return load(full).get();
            }
        }
        return null;
    }

    // A draft's type hides a built-in one, which may be younger than the draft.
    private @Nullable Class<?> declared(String name) {
        Class<?> type = load(OwnKeys.DRAFTED + "." + name)
                .filter(Keyed.class::isAssignableFrom)
                .filter(Class::isRecord)
                .or(() -> load(OwnKeys.BUILT_IN + "." + name))
                .orElse(null);
        if (type != null) {
            named.put(name, type);
        }
        return type;
    }

    /** What the file has to import beyond what it says. */
    List<String> neededImports() {
        boolean hides = named.values().stream()
                .filter(type -> type.getPackageName().equals(OwnKeys.DRAFTED))
                .anyMatch(type -> FACT_IMPORTS.stream()
                        .anyMatch(all ->
                                load(all.replace("*", type.getSimpleName())).isPresent()));
        List<String> needed = new ArrayList<>();
        for (Class<?> type : named.values()) {
            if (type.getPackageName().equals(OwnKeys.BUILT_IN) || (hides && isOwn(type))) {
                needed.add(type.getCanonicalName());
            }
        }
        needed.addAll(IMPORTS);
        if (hides) {
            // Drools does not prefer a single import to a package's, so the facts are named one by one.
            needed.removeAll(FACT_IMPORTS);
            needed.add(Category.class.getName());
            HELPERS.forEach(helper -> needed.add(helper.getName()));
        }
        return needed;
    }

    /** What a name reads from a type: one of its members, or a key that a manifest adds to it. */
    @Nullable
    Meaning property(Type owner, String name) {
        Meaning member = Members.property(owner, name);
        if (member != null || !(owner instanceof Class<?> type) || type == Dossier.class || !type.isRecord()) {
            return member;
        }
        return declaredSections()
                .map(sections -> Keys.addedTo(type, sections))
                .filter(added -> Stream.of(added.getRecordComponents())
                        .anyMatch(key -> key.getName().equals(name)))
                .map(added -> Members.property(added, name))
                .orElse(null);
    }

    private Optional<Class<?>> declaredSections() {
        return load(OwnKeys.DRAFTED + "." + OwnKeys.SECTIONS).or(() -> load(OwnKeys.BUILT_IN + "." + OwnKeys.SECTIONS));
    }

    Type typeOrAny(String name) {
        Type type = type(name);
        return type == null ? Object.class : type;
    }

    @Nullable
    Meaning call(String name, List<SyntaxNode> arguments) {
        Type result = functions.get(name);
        return result == null ? Members.call(Object.class, helpers(name), arguments) : Meaning.of(Role.VALUE, result);
    }

    /** A category, or a constant that the file imports. */
    @Nullable
    Meaning constant(String name) {
        Meaning found = Members.field(Category.class, name);
        for (int i = HELPERS.size(); i < helpers.size() && found == null; i++) {
            found = Members.field(helpers.get(i), name);
        }
        return found;
    }

    private Optional<Class<?>> load(String name) {
        return classes.computeIfAbsent(name, unused -> {
            try {
                return Optional.of(Class.forName(name, false, loader));
            } catch (ClassNotFoundException | NoClassDefFoundError absent) {
                // The error comes from a file system that ignores case.
                return Optional.empty();
            }
        });
    }
}
