package org.passby.web;

import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.model.BadInputException;

/** One file of a request. It is never written to disk, and a path in it is refused. */
final class Upload {
    /** The field of a form that holds the dossier, and what reports call one that came without a file's name. */
    static final String DOSSIER = "dossier";

    private static final Map<String, String> ENDINGS = Map.of(
            "text/csv", ".csv",
            "text/tab-separated-values", ".tsv",
            "application/x-ndjson", ".jsonl",
            "application/ndjson", ".jsonl",
            "application/jsonl", ".jsonl",
            "application/jsonlines", ".jsonl",
            "application/x-jsonlines", ".jsonl");
    private static final Pattern READ_TYPES = Pattern.compile(
            "|text/plain|.*(json|yaml|yml|csv|separated|spreadsheet|excel|zip|octet-stream|urlencoded).*");
    private static final Pattern CHARSET = Pattern.compile(";\\s*charset=\"?([^\";\\s]+)", Pattern.CASE_INSENSITIVE);
    private static final String ZIP = "PK\\x03\\x04";
    // A workbook is no text, and a byte-order mark goes before any header.
    private static final Pattern SAYS_WHAT_IT_IS =
            Pattern.compile(ZIP + "|\\xD0\\xCF\\x11\\xE0|\\xEF\\xBB\\xBF|\\xFF\\xFE|(\\x00\\x00)?\\xFE\\xFF");

    private final String field;
    private final String name;
    private final String mediaType;
    private final byte[] bytes;

    Upload(String field, @Nullable String fileName, String contentType, byte[] sent) {
        this.field = field;
        this.mediaType = mediaType(contentType);
        Matcher charset = CHARSET.matcher(contentType);
        boolean stated = charset.find() && !SAYS_WHAT_IT_IS.matcher(start(sent)).lookingAt();
        this.bytes = stated ? inUtf8(sent, charset.group(1)) : sent;
        boolean lines = !mediaType.equals(Reply.JSON) && WebJson.isLines(bytes);
        this.name = fileName == null || fileName.isBlank()
                ? field + ENDINGS.getOrDefault(mediaType, lines ? ".jsonl" : "")
                : fileName.replaceFirst("\\.gz$", "");
    }

    static String mediaType(String contentType) {
        return contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    String field() {
        return field;
    }

    /** The file's name, whose ending tells a table from a document. */
    String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    boolean isWorkbook() {
        return start(bytes).matches(ZIP);
    }

    /** What a reader makes of this file; or a refusal that names the cause, where that lies in how it was sent. */
    <T> T readBy(Supplier<T> reader) {
        if (bytes.length == 0) {
            throw Refusal.badRequest("the body is empty; expected a dossier in JSON or YAML");
        }
        try {
            return reader.get();
        } catch (BadInputException bad) {
            throw refusal(bad);
        }
    }

    private Refusal refusal(BadInputException bad) {
        if (!READ_TYPES.matcher(mediaType).matches()) {
            return new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "cannot read " + mediaType + "; expected JSON, YAML, JSON Lines, a table or a workbook");
        }
        if (mediaType.equals(Reply.JSON) && WebJson.malformed(bytes)) {
            return WebJson.isLines(bytes)
                    ? Refusal.badRequest("the body holds several JSON values; send a batch as " + Reply.JSON_LINES)
                    : new Refusal(HttpStatus.BAD_REQUEST, bad);
        }
        if (mediaType.equals(Payload.URL_ENCODED) && lostItsLineBreaks()) {
            return new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "the body has no line break: 'curl -d' strips them, so send the file by --data-binary",
                    bad.faults());
        }
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, bad);
    }

    private static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    }

    private static byte[] inUtf8(byte[] sent, String charset) {
        try {
            return Charset.forName(charset)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(sent))
                    .toString()
                    .getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Content-Type: there is no charset '" + charset + "'");
        } catch (CharacterCodingException e) {
            throw Refusal.badRequest(
                    "the text is not in " + charset + ", as Content-Type says; name its charset, or none");
        }
    }

    private boolean lostItsLineBreaks() {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return text.lines().count() == 1 && !text.endsWith("\n") && WebJson.malformed(bytes);
    }
}
