package org.passby.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/**
 * How each format shows that passby wrote a file. A mark has both ends, so that notes which quote a result are not
 * taken for one. A dossier to fill in has no mark: it is the user's from the start.
 */
public enum OwnMark {
    /** From the verdict to the line with the digest of the rules. */
    TEXT_REPORT(
            "(DRAFT: [^\\n]*\\n)?(COMPLIANT|NON-COMPLIANT|INVALID TEST|INCOMPLETE)\\b",
            "\\npassby \\S+, rules [0-9a-f]+(\\. A calculation aid[^\\n]*)?\\n"),
    /** The last key of each result. */
    JSON("[\\[{]", "\"(written_by\": ?\"passby|rules_digest\": ?\"[0-9a-f]{64})\"\\s*}\\s*]?\\n"),
    /** The headings of the vehicles, of the shares, or of a comparison. */
    CSV(
            "(id,edition,verdict,result,limit,margin,category,limit_row,name,cause,caveat,error(,replaced,warnings)?"
                    + "|[^\\n]*group,name,vehicles,compliant,non_compliant,invalid_test,incomplete,[a-z_,]*"
                    + "|id,category,verdict_[^\\n]*,causes_[^\\n]*,error(,caveat)?)\\n",
            "\\n"),
    HTML("<!DOCTYPE html>[^!]*<meta name=\"generator\" content=\"passby\">", "</html>\\s*"),
    SCHEMA("\\{\\s*\"\\$schema\": \"[^\"]*\",\\s*\"title\": \"passby (dossier|report)\"", "}\\s*"),
    /** The archive's comment. */
    JAR("PK", OwnMark.WRITTEN_BY);

    /** The words of the mark, where a format has room for words. */
    public static final String WRITTEN_BY = "Written by passby";

    private static final int SAMPLE = 4096;
    private static final Pattern SEAL = Pattern.compile("\\n" + WRITTEN_BY + " \\(checksum [0-9a-f]{8}\\)\\.\\n\\z");

    private final Pattern start;
    private final Pattern end;

    OwnMark(String start, String end) {
        this.start = Pattern.compile(start);
        this.end = Pattern.compile("(?:" + end + ")\\z");
    }

    /** Whether a file carries one of the marks, or is a text that is unchanged since it got its {@link #seal}. */
    public static boolean isOn(Path file) throws IOException {
        long size = Files.size(file);
        String head = sample(file, 0);
        String tail = sample(file, Math.max(0, size - SAMPLE));
        Matcher seal = SEAL.matcher(tail);
        if (seal.find()) {
            return seal.group().equals(seal(checksum(file, size - seal.group().length())));
        }
        return Arrays.stream(values())
                .anyMatch(mark -> mark.start.matcher(head).lookingAt()
                        && mark.end.matcher(tail).find());
    }

    /** Ends a text that has no other mark with a line that holds its checksum. */
    public static void seal(Path text) throws IOException {
        if (!isOn(text)) {
            Files.writeString(text, seal(checksum(text, Files.size(text))), StandardOpenOption.APPEND);
        }
    }

    private static String seal(Checksum checksum) {
        return "\n" + WRITTEN_BY + " (checksum " + HexFormat.of().toHexDigits((int) checksum.getValue()) + ").\n";
    }

    private static Checksum checksum(Path file, long length) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.skipNBytes(length);
            return in.getChecksum();
        }
    }

    private static String sample(Path file, long from) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(from);
            return new String(in.readNBytes(SAMPLE), ISO_8859_1);
        }
    }
}
