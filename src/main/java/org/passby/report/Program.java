package org.passby.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import org.passby.page.Block;
import org.passby.page.Block.Sheet;
import org.passby.page.Page;

/** What reports say about the program that wrote them. */
public final class Program {
    private static final String VERSION = readVersion();

    private Program() {}

    /** The version, as the build recorded it. */
    public static String version() {
        return VERSION;
    }

    /** A page of one sheet, which names the program at its foot. */
    public static Page page(String title, Block... blocks) {
        return new Page(
                title,
                new Sheet(List.of(), Block.of(blocks), "passby " + VERSION + ". A calculation aid, not an approval."));
    }

    private static String readVersion() {
        Properties properties = new Properties();
        try (InputStream in = Program.class.getResourceAsStream("/passby.properties")) {
            if (in != null) {
                properties.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.getProperty("version", "unknown");
    }
}
