package org.passby.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.drools.compiler.builder.impl.CompositeBuilderConfiguration;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationFactories;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationImpl;
import org.drools.compiler.compiler.io.memory.MemoryFileSystem;
import org.drools.core.WorkingMemory;
import org.drools.io.ByteArrayResource;
import org.drools.model.codegen.execmodel.JavaParserCompiler;
import org.drools.model.codegen.execmodel.ModelBuilderImpl;
import org.drools.model.codegen.execmodel.ModelWriter;
import org.drools.model.codegen.execmodel.PackageSources;
import org.drools.util.PortablePath;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.utils.ChainedProperties;
import org.kie.memorycompiler.CompilationProblem;
import org.kie.util.maven.support.ReleaseIdImpl;
import org.passby.drl.DrlFile;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * Turns rule files into Drools' executable model. It goes beneath {@code KieBuilder}, which reads the host's system
 * properties, files each build in a global repository, and fails under a Turkish locale.
 */
public final class RuleCompiler {
    private static final Pattern MODEL_CLASS = Pattern.compile(".*/Rules[0-9A-Fa-f]+\\.class");

    private RuleCompiler() {}

    /** A wording as Drools reads it, line for line. */
    public static String source(Wording wording, OwnTypes types) {
        // Read afresh, since a tree's imports grow with each type that is looked up in it.
        DrlFile file = DrlFile.read(wording.text(), types.seenBy(wording.edition()));
        return "package " + wording.packageName() + "; " + file.translated();
    }

    /**
     * Compiles some wordings, and hands over each one that compiles.
     *
     * @throws BadInputException with the faults of the others
     */
    public static void compile(List<Wording> wordings, OwnTypes types, BiConsumer<Wording, CompiledClause> receiver) {
        List<Fault> faults = new ArrayList<>();
        compile(wordings, types, receiver, faults);
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    /** Does some other work, and meanwhile compiles some wordings. It hands over all of them or none. */
    static <T> T compileBeside(
            List<Wording> wordings, OwnTypes types, BiConsumer<Wording, CompiledClause> receiver, Supplier<T> work) {
        MemoryFileSystem classes = new MemoryFileSystem();
        List<T> result = new ArrayList<>();
        if (Guest.runOnOwnThreads(() -> attempt(wordings, types, classes), () -> result.add(work.get()))
                .isEmpty()) {
            wordings.forEach(wording -> receiver.accept(wording, extract(classes, wording)));
        }
        return result.get(0);
    }

    // One build for all is much the fastest, but its faults name no file: halve until they do.
    private static void compile(
            List<Wording> wordings, OwnTypes types, BiConsumer<Wording, CompiledClause> receiver, List<Fault> faults) {
        MemoryFileSystem classes = new MemoryFileSystem();
        List<Fault> found = Guest.runOnOwnThreads(() -> attempt(wordings, types, classes), () -> {});
        if (found.isEmpty()) {
            wordings.forEach(wording -> receiver.accept(wording, extract(classes, wording)));
        } else if (wordings.size() == 1) {
            faults.addAll(found);
        } else {
            compile(wordings.subList(0, wordings.size() / 2), types, receiver, faults);
            compile(wordings.subList(wordings.size() / 2, wordings.size()), types, receiver, faults);
        }
    }

    private static List<Fault> attempt(List<Wording> wordings, OwnTypes types, MemoryFileSystem classes) {
        try {
            return build(wordings, types, classes);
        } catch (RuntimeException | Error e) {
            // Drools throws a plain Error for a name that two imports have.
            return List.of(new Fault(wordings.get(0).file(), 0, "", String.valueOf(e)));
        }
    }

    private static synchronized List<Fault> build(List<Wording> wordings, OwnTypes types, MemoryFileSystem classes) {
        ClassLoader loader = ProjectClassLoader.createProjectClassLoader(types);
        ModelBuilderImpl<PackageSources> builder = new ModelBuilderImpl<>(
                PackageSources::dumpSources, settings(loader), new ReleaseIdImpl("org.passby", "rules", "1"), false);
        CompositeKnowledgeBuilder batch = builder.batch();
        for (Wording wording : wordings) {
            ByteArrayResource drl =
                    new ByteArrayResource(source(wording, types).getBytes(StandardCharsets.UTF_8), "UTF-8");
            drl.setSourcePath(wording.packageName().replace('.', '/') + "/clause.drl");
            batch.add(drl, ResourceType.DRL);
        }
        batch.build();
        String file = wordings.get(0).file();
        List<Fault> faults = new ArrayList<>();
        for (KnowledgeBuilderError error : builder.getErrors()) {
            // Only the parser tells a line of the rule file.
            boolean parsed = error.getMessage().startsWith("[ERR") && error.getLines().length > 0;
            faults.add(new Fault(file, parsed ? error.getLines()[0] : 0, "", error.getMessage()));
        }
        if (faults.isEmpty()) {
            MemoryFileSystem java = new MemoryFileSystem();
            List<String> sources = new ModelWriter()
                    .writeModel(java, builder.getPackageSources())
                    .getSourceFiles();
            types.files().forEach(classes::write);
            for (CompilationProblem error : JavaParserCompiler.getCompiler()
                    .compile(sources.stream().distinct().toArray(String[]::new), java, classes, loader)
                    .getErrors()) {
                faults.add(new Fault(file, 0, "", error.getMessage()));
            }
        }
        return faults;
    }

    @SuppressWarnings("unchecked") // Drools takes its factories as generic varargs.
    private static KnowledgeBuilderConfigurationImpl settings(ClassLoader loader) {
        Properties settings = new Properties();
        try (InputStream defaults = WorkingMemory.class.getResourceAsStream("/META-INF/kie.default.properties.conf")) {
            settings.load(Objects.requireNonNull(defaults));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Drools' pool of threads would outlive the build.
        settings.setProperty("drools.parallelRulesBuildThreshold", "-1");
        settings.setProperty("drools.parallelLambdaExternalization", "false");
        return new CompositeBuilderConfiguration(
                        new ChainedProperties().addProperties(settings),
                        loader,
                        KnowledgeBuilderConfigurationFactories.baseConf,
                        KnowledgeBuilderConfigurationFactories.ruleConf,
                        KnowledgeBuilderConfigurationFactories.flowConf)
                .as(KnowledgeBuilderConfigurationImpl.KEY);
    }

    private static CompiledClause extract(MemoryFileSystem classes, Wording wording) {
        String folder = wording.packageName().replace('.', '/') + "/";
        Map<String, byte[]> files = new TreeMap<>();
        String model = "";
        for (PortablePath file : classes.getFilePaths()) {
            String path = file.asString();
            if (path.startsWith(folder) && path.endsWith(".class")) {
                files.put(path, classes.getBytes(file));
                if (MODEL_CLASS.matcher(path).matches()) {
                    model = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
                }
            }
        }
        files.put(CompiledClause.pointer(wording), model.getBytes(StandardCharsets.UTF_8));
        return new CompiledClause(files);
    }
}
