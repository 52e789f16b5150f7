package org.passby.input.sheet;

import java.util.Locale;

/** What a file holds, as far as its name and its first bytes tell. */
public enum FileKind {
    /** YAML or JSON. */
    DOCUMENT,
    JSON_LINES,
    /** CSV or TSV. */
    DELIMITED,
    WORKBOOK;

    private static final String GZIP = ".gz";

    public static FileKind of(String file) {
        return switch (extension(file)) {
            case "jsonl", "ndjson" -> JSON_LINES;
            case "csv", "tsv" -> DELIMITED;
            case "xlsx", "xlsm", "xls", "ods" -> WORKBOOK;
            default -> DOCUMENT;
        };
    }

    /** The kind of a file that should hold one dossier. */
    public static FileKind of(String file, byte[] bytes) {
        FileKind named = of(file);
        return isZip(bytes) ? WORKBOOK : named == JSON_LINES ? DOCUMENT : named;
    }

    /** A name's extension, or for a gzipped file the one before it. */
    public static String extension(String file) {
        String name = isGzipped(file) ? file.substring(0, file.length() - GZIP.length()) : file;
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    public static boolean isGzipped(String file) {
        return file.regionMatches(true, file.length() - GZIP.length(), GZIP, 0, GZIP.length());
    }

    public static boolean isZip(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    /** Whether a file starts as XLS does, and as a workbook with a password does. */
    public static boolean isOldOffice(byte[] bytes) {
        return bytes.length > 4
                && bytes[0] == (byte) 0xD0
                && bytes[1] == (byte) 0xCF
                && bytes[2] == 0x11
                && bytes[3] == (byte) 0xE0;
    }
}
