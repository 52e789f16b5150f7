package org.passby.engine;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.passby.document.OwnMark;
import org.passby.edition.Wording;

/**
 * The executable model of one rule file.
 *
 * @param files its class files and the file that names its model class, by path
 */
public record CompiledClause(Map<String, byte[]> files) {
    /** The path of the file that names a wording's model class. */
    static String pointer(Wording wording) {
        return wording.packageName().replace('.', '/') + "/model";
    }

    /** The name of the model class, given the wording that this was compiled from. */
    public String model(Wording wording) {
        return new String(files.getOrDefault(pointer(wording), new byte[0]), StandardCharsets.UTF_8);
    }

    static CompiledClause unzip(Path archive) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new BufferedInputStream(Files.newInputStream(archive)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        return new CompiledClause(files);
    }

    byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setComment(OwnMark.WRITTEN_BY);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
