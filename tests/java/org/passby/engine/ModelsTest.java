package org.passby.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelsTest {
    @Test
    void readsAJarThatAnotherThreadHasOpen(@TempDir Path folder) throws IOException {
        byte[] jar =
                new CompiledClause(Map.of("rules/a/model", new byte[0], "rules/a/P/One.class", new byte[] {7})).zip();
        URI model = URI.create(
                "jar:" + Files.write(folder.resolve("my rules.jar"), jar).toUri() + "!/rules/a/model");

        try (FileSystem open = FileSystems.newFileSystem(model, Map.of())) {
            assertThat(Models.classesBeside(model.toURL(), "rules/a/")).containsOnlyKeys("rules/a/P/One.class");
            assertThat(open.isOpen()).isTrue();
        }
    }
}
