package org.passby.web;

import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;

/** Serves the workbench's files, and CodeMirror's from its webjar. */
final class Assets {
    private Assets() {}

    static void install(JavalinConfig config) {
        host(config, "/", "/org/passby/web/workbench");
        host(config, "/codemirror", "/META-INF/resources/webjars/codemirror/" + codeMirrorVersion());
    }

    private static void host(JavalinConfig config, String path, String resources) {
        config.staticFiles.add(files -> {
            files.hostedPath = path;
            files.directory = resources;
            files.headers = Map.of();
        });
    }

    private static String codeMirrorVersion() {
        Properties pom = new Properties();
        try {
            pom.load(new StringReader(Resources.text("/META-INF/maven/org.webjars.npm/codemirror/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pom.getProperty("version");
    }
}
