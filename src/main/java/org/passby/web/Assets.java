package org.passby.web;

import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;

/** Serves the workbench's files, and its libraries from their webjars. */
final class Assets {
    private Assets() {}

    static void install(JavalinConfig config) {
        host(config, "/", "/org/passby/web/workbench");
        host(config, "/passages", "/org/passby/page/passages");
        host(config, "/codemirror", webjar("codemirror"));
        host(config, "/yaml", webjar("yaml"));
    }

    private static void host(JavalinConfig config, String path, String resources) {
        config.staticFiles.add(files -> {
            files.hostedPath = path;
            files.directory = resources;
            files.headers = Map.of();
        });
    }

    private static String webjar(String name) {
        Properties pom = new Properties();
        try (InputStream in =
                Assets.class.getResourceAsStream("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")) {
            pom.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "/META-INF/resources/webjars/" + name + "/" + pom.getProperty("version");
    }
}
