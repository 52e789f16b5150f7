package org.passby.engine;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.drools.model.Model;
import org.drools.model.Rule;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.util.StringUtil;
import org.jspecify.annotations.Nullable;
import org.passby.document.Folders;
import org.passby.edition.BuiltIn;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.graph.OpenKeys;
import org.passby.math.Work;
import org.passby.model.RuleFaultException;

/** Finds the executable model of a wording: in the jar, or among those compiled for a user's drafts. */
public final class Models {
    private final Map<String, byte[]> files = new HashMap<>();
    private final ClassLoader loader;
    private final OwnTypes types;
    private final StatedFacts stated = new StatedFacts();
    private final Map<String, OpenKeys> watches;

    /** The models in the jar, and the given ones. */
    public Models(Collection<CompiledClause> compiled) {
        this(compiled, OwnTypes.NONE);
    }

    /** The same, for rules that name the records which manifests declare. */
    public Models(Collection<CompiledClause> compiled, OwnTypes types) {
        this(compiled, types, Map.of());
    }

    /** The same, with the watch on each of the drafts' files. */
    public Models(Collection<CompiledClause> compiled, OwnTypes types, Map<String, OpenKeys> watches) {
        this.watches = watches;
        this.types = types;
        for (CompiledClause clause : compiled) {
            files.putAll(clause.files());
        }
        ClassLoader own = Models.class.getClassLoader();
        this.loader = files.isEmpty() ? own : new DraftLoader(types, files);
    }

    /** Whether the jar holds a wording's model, as it does for a draft's unchanged copy of a clause. */
    public static boolean isBuiltIn(Wording wording) {
        return BuiltIn.load().models().containsKey(wording.code());
    }

    @Nullable
    OpenKeys watchOn(Wording wording) {
        return watches.get(wording.file());
    }

    /** The model of some rules of a wording. */
    Model of(Wording wording, List<String> rules) {
        // Drools works out a value that has no variable as it loads the rule.
        return isBuiltIn(wording) ? load(wording, rules) : Work.bounded(0, () -> load(wording, rules));
    }

    private Model load(Wording wording, List<String> rules) {
        try {
            String name = className(wording);
            ModelImpl part = new ModelImpl(wording.packageName());
            if (!files.containsKey(CompiledClause.pointer(wording)) && addOneByOne(name, rules, part)) {
                return part;
            }
            Model whole = Class.forName(name, true, loader)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance();
            whole.getTypeMetaDatas().forEach(part::addTypeMetaData);
            whole.getQueries().forEach(part::addQuery);
            whole.getGlobals().forEach(part::addGlobal);
            whole.getRules().stream()
                    .filter(rule -> rules.contains(rule.getName()))
                    .forEach(part::addRule);
            return part;
        } catch (ReflectiveOperationException | IOException e) {
            throw new RuleFaultException(
                    wording.file() + " cannot be loaded: "
                            + ExceptionUtils.getRootCause(e).getMessage(),
                    e);
        }
    }

    // A model loads a class for each constraint of each of its rules. Drools generates a method for each rule, and
    // calling only those that are wanted saves most of that. If they are not where they are looked for, the model
    // serves.
    private boolean addOneByOne(String model, List<String> rules, ModelImpl part) throws ReflectiveOperationException {
        Map<String, Method> methods = new HashMap<>();
        List<Rule> built = new ArrayList<>();
        int nextClass = 0;
        for (String rule : rules) {
            String wanted = "rule_" + StringUtil.toId(rule);
            while (!methods.containsKey(wanted)) {
                try {
                    for (Method method : Class.forName(model + "RuleMethods" + nextClass++, true, loader)
                            .getDeclaredMethods()) {
                        methods.put(method.getName(), method);
                    }
                } catch (ClassNotFoundException e) {
                    return false;
                }
            }
            built.add((Rule) Objects.requireNonNull(methods.get(wanted)).invoke(null));
        }
        part.withRules(built);
        return true;
    }

    StatedFacts stated() {
        return stated;
    }

    OwnTypes types() {
        return types;
    }

    ClassLoader loader() {
        return loader;
    }

    /** The class files of a wording, by path. */
    Map<String, byte[]> classesOf(Wording wording) throws IOException {
        String pointer = CompiledClause.pointer(wording);
        String folder = pointer.substring(0, pointer.lastIndexOf('/') + 1);
        Map<String, byte[]> classes = new HashMap<>(files);
        classes.keySet().removeIf(path -> !path.startsWith(folder) || path.equals(pointer));
        return classes.isEmpty()
                ? classesBeside(Objects.requireNonNull(Models.class.getResource("/" + pointer)), folder)
                : classes;
    }

    /** The class files in the folder of a resource, by their paths on the class path. */
    static Map<String, byte[]> classesBeside(URL resource, String folder) throws IOException {
        // Opened by its URI, a jar would be registered for the whole JVM, and could be open only once.
        try (FileSystem jar = resource.openConnection() instanceof JarURLConnection packed
                ? FileSystems.newFileSystem(pathOf(packed.getJarFileURL()))
                : null) {
            Path root = jar == null ? pathOf(resource).resolveSibling("") : jar.getPath(folder);
            Map<String, byte[]> classes = new HashMap<>();
            for (Path file : Folders.files(root, ".class")) {
                classes.put(folder + root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
            return classes;
        }
    }

    private static Path pathOf(URL file) {
        return Path.of(URI.create(file.toString()));
    }

    String className(Wording wording) throws IOException {
        String drafted = new CompiledClause(files).model(wording);
        String name = drafted.isEmpty() ? BuiltIn.load().models().get(wording.code()) : drafted;
        if (name == null) {
            throw new IOException("it is not compiled");
        }
        return name;
    }

    private static final class DraftLoader extends ClassLoader {
        private final Map<String, byte[]> files;

        DraftLoader(ClassLoader parent, Map<String, byte[]> files) {
            super(parent);
            this.files = files;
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
}
