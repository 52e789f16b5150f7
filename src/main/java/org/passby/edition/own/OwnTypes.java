package org.passby.edition.own;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.DossierFormat;
import org.passby.facts.OwnKeys;

/**
 * The records that manifests declare: those of the built-in editions, which are on the class path, and those of some
 * drafts. The same declarations give the same classes, so checkers can share dossiers.
 */
public final class OwnTypes extends ClassLoader {
    /** Those of the built-in editions alone. */
    public static final OwnTypes NONE = new OwnTypes(Map.of(), Set.of());

    private static final Map<String, WeakReference<OwnTypes>> LOADED = new HashMap<>();

    private final Map<String, byte[]> files;
    private final Set<String> builtInEditions;

    private OwnTypes(Map<String, byte[]> files, Set<String> builtInEditions) {
        super(OwnTypes.class.getClassLoader());
        this.files = Collections.unmodifiableMap(files);
        this.builtInEditions = builtInEditions;
    }

    static synchronized OwnTypes of(Map<String, byte[]> files, Set<String> builtInEditions) {
        OwnTypes made = new OwnTypes(files, builtInEditions);
        LOADED.values().removeIf(dropped -> dropped.get() == null);
        OwnTypes known = LOADED.computeIfAbsent(
                        new TreeSet<>(builtInEditions) + made.content(), unused -> new WeakReference<>(made))
                .get();
        return known == null ? made : known;
    }

    /** Whether rules already know a type of this name from Java. */
    static boolean isTaken(String name, String... packages) {
        return Stream.of(packages).anyMatch(place -> NONE.find(place + "." + name) != null);
    }

    /** The types that an edition's rule files mean: a built-in one knows no draft. */
    public OwnTypes seenBy(String edition) {
        return builtInEditions.contains(edition) ? NONE : this;
    }

    /** The class files of the drafts, by path. */
    public Map<String, byte[]> files() {
        return files;
    }

    /** A text that differs whenever a declaration does; empty if there is none. */
    public String content() {
        StringBuilder content = new StringBuilder();
        files.values().forEach(bytes -> content.append(new String(bytes, StandardCharsets.ISO_8859_1)));
        return content.toString();
    }

    /** The record that an edition's rules call by a name, if a manifest declares it. */
    public @Nullable Class<?> named(String name) {
        Class<?> drafted = files.isEmpty() ? null : find(OwnKeys.DRAFTED + "." + name);
        return drafted == null ? find(OwnKeys.BUILT_IN + "." + name) : drafted;
    }

    /** What rules call the section of a key. */
    String factOf(String section) {
        return Objects.requireNonNull(format().shape().field(section))
                .type()
                .type()
                .getSimpleName();
    }

    /** The format of dossiers that can hold these sections. */
    public DossierFormat format() {
        Class<?> sections = files.isEmpty() ? null : find(OwnKeys.DRAFTED + "." + OwnKeys.SECTIONS);
        return sections == null ? DossierFormat.BUILT_IN : DossierFormat.of(sections);
    }

    @Nullable
    Class<?> find(String name) {
        try {
            return loadClass(name);
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            // The error comes from a file system that ignores case.
            return null;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = files.get(name.replace('.', '/') + ".class");
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
