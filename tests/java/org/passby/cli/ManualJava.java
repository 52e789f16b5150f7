package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles and runs a block of the manual's Java, with the variables that the manual takes as given. */
final class ManualJava {
    private static final Pattern TEXT = Pattern.compile("(?<=Path\\.of\\(\")[^\"]+");
    private static final String PROGRAM = """
            import java.nio.file.*; import java.util.*; import java.util.stream.*;
            import org.kie.api.*; import org.kie.api.event.rule.*; import org.kie.api.io.*; import org.kie.api.runtime.*;
            import org.passby.*; import org.passby.facts.*; import org.passby.kie.*; import org.passby.model.*;

            public class Example {
                java.io.PrintWriter out = new java.io.PrintWriter(java.io.Writer.nullWriter());
                Checker checker = Checker.create();
                Dossier dossier = Dossiers.read(Path.of("examples/family-car.yaml"));
                KieBase myBase = org.drools.kiesession.rulebase.KnowledgeBaseFactory.newKnowledgeBase();
                AgendaEventListener myListener = new DefaultAgendaEventListener();

                public Example() {
                    %s
                }
            }
            """;

    private ManualJava() {}

    static void run(String code, ManualShell shell) throws IOException, ReflectiveOperationException {
        String body = TEXT.matcher(code.replace("System.out", "out"))
                .replaceAll(path ->
                        Matcher.quoteReplacement(shell.resolved(path.group()).replace('\\', '/')));
        Path source = Files.writeString(shell.home().resolve("Example.java"), PROGRAM.formatted(body));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", source.toString());
        assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {shell.home().toUri().toURL()}, ManualJava.class.getClassLoader())) {
            loader.loadClass("Example").getConstructor().newInstance();
        }
    }
}
