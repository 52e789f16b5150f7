package org.passby.cli.terminal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.passby.model.BadInputException;

/**
 * The format of a command's result, by the name that {@code --format} gives it.
 *
 * @param offered all the formats that the command writes
 */
public record FileFormat(String name, List<String> offered) {
    private static final Map<String, String> OTHER_SPELLINGS =
            Map.of("txt", "text", "htm", "html", "ndjson", "jsonl", "yml", "yaml");

    /** The extensions that promise a format. Any format can be saved as text, or under a name of the user's own. */
    private static final Set<String> NAMED = Set.of(
            "json", "jsonl", "csv", "html", "yaml", "jar", "drl", "tsv", "xml", "xhtml", "toml", "md", "tex", "rtf",
            "pdf", "ps", "eps", "epub", "doc", "docx", "docm", "odt", "pages", "xls", "xlsx", "xlsm", "xlsb", "ods",
            "fods", "numbers", "ppt", "pptx", "odp", "png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "svg",
            "zip", "gz", "tgz", "bz2", "xz", "zst", "tar", "7z", "parquet", "sqlite", "db", "sql");

    /** One of the choices of a command's {@code --format}. */
    public static FileFormat of(Enum<?> chosen) {
        return new FileFormat(
                nameOf(chosen),
                Arrays.stream(chosen.getDeclaringClass().getEnumConstants())
                        .map(FileFormat::nameOf)
                        .toList());
    }

    /** The only format of a command. */
    public static FileFormat only(String name) {
        return new FileFormat(name, List.of(name));
    }

    /** The format that a file's extension stands for; empty if it has none. */
    public static String namedBy(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        return OTHER_SPELLINGS.getOrDefault(extension, extension);
    }

    boolean isText() {
        return name.equals("text");
    }

    void refuseMisleading(Path file) {
        String promised = namedBy(file);
        if (NAMED.contains(promised) && !offered.contains(promised)) {
            String advice = promised.equals("pdf") && offered.contains("html") ? "; print the html from a browser" : "";
            throw new BadInputException(
                    file.toString(),
                    "this command does not write " + promised + ", only " + String.join(", ", offered) + advice);
        }
    }

    private static String nameOf(Enum<?> format) {
        return format.name().toLowerCase(Locale.ROOT);
    }
}
