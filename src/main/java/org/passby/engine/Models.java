package org.passby.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.drools.model.Model;
import org.passby.edition.Wording;
import org.passby.model.RuleFaultException;

/** Finds the executable model of a wording: in the jar, or among those compiled for a user's drafts. */
public final class Models {
    private final Map<String, byte[]> files = new HashMap<>();
    private final ClassLoader loader;

    /** The models in the jar, and the given ones. */
    public Models(Collection<CompiledClause> compiled) {
        for (CompiledClause clause : compiled) {
            files.putAll(clause.files());
        }
        ClassLoader own = Models.class.getClassLoader();
        this.loader = files.isEmpty() ? own : new DraftLoader(own, files);
    }

    /** Whether the jar holds a wording's model, as it does for a draft's unchanged copy of a clause. */
    public static boolean isBuiltIn(Wording wording) {
        return Models.class.getResource("/" + CompiledClause.pointer(wording)) != null;
    }

    Model of(Wording wording) {
        try {
            Class<? extends Model> model = Class.forName(className(wording), true, loader).asSubclass(Model.class);
            return model.getConstructor().newInstance();
        } catch (ReflectiveOperationException | IOException e) {
            throw new RuleFaultException(wording.file() + " cannot be loaded: " + e, e);
        }
    }

    private String className(Wording wording) throws IOException {
        String pointer = CompiledClause.pointer(wording);
        byte[] name = files.get(pointer);
        if (name != null) {
            return new String(name, StandardCharsets.UTF_8);
        }
        try (InputStream in = Models.class.getResourceAsStream("/" + pointer)) {
            if (in == null) {
                throw new IOException("it is not compiled");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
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
