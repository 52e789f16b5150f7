package org.passby.web;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;

/** Takes the files out of a request's body, which is one file or a form, and may be packed by gzip. */
final class Payload {
    static final String URL_ENCODED = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data";
    private static final int MOST_FIELDS = 16;
    private static final Set<String> CODINGS = Set.of("identity", "gzip", "x-gzip");

    private static final Pattern STREAMED = Pattern.compile("(?i).*\\.(csv|tsv|jsonl|ndjson)\\.gz");

    // curl calls every body a form, unless it is told otherwise.
    private static final Pattern FIELDS = Pattern.compile("\\w+=\\S*+");

    private final String contentType;
    private final byte[] raw;
    private final ServerCapacity capacity;
    private int bytesUnpacked;

    Payload(Context context, byte[] raw, ServerCapacity capacity) {
        this.contentType = Objects.requireNonNullElse(context.header(Header.CONTENT_TYPE), "");
        String coding = Objects.requireNonNullElse(context.header(Header.CONTENT_ENCODING), "identity")
                .toLowerCase(Locale.ROOT);
        this.raw = raw;
        this.capacity = capacity;
        if (!CODINGS.contains(coding)) {
            context.header(Header.ACCEPT_ENCODING, "gzip");
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Content-Encoding: expected gzip or none, but found '" + coding + "'");
        }
    }

    byte[] unpacked() {
        bytesUnpacked = 0;
        return unpack(raw);
    }

    /** The fields of a form; or else the whole body, as the one field {@link Upload#DOSSIER}. */
    List<Upload> files() {
        byte[] body = unpacked();
        String type = Upload.mediaType(contentType);
        if (type.equals(MULTIPART)) {
            return parts(body, false);
        }
        String text = type.equals(URL_ENCODED) ? new String(body, StandardCharsets.ISO_8859_1) : "";
        return FIELDS.matcher(text).matches()
                ? fields(text)
                : List.of(new Upload(Upload.DOSSIER, null, contentType, body));
    }

    /** The same, but a packed register or JSON Lines in a form stays packed, to be read as a stream. */
    List<Upload> filesOfFleet() {
        return Upload.mediaType(contentType).equals(MULTIPART) ? parts(unpacked(), true) : files();
    }

    private List<Upload> parts(byte[] body, boolean streams) {
        MultiPartConfig inMemory = new MultiPartConfig.Builder()
                .maxParts(MOST_FIELDS)
                .maxSize(-1)
                .maxPartSize(-1)
                .maxMemoryPartSize(-1)
                .build();
        List<Upload> files = new ArrayList<>();
        try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), contentType, inMemory)) {
            for (MultiPart.Part part : parts) {
                byte[] bytes =
                        Content.Source.asInputStream(part.getContentSource()).readAllBytes();
                String type = Objects.requireNonNullElse(part.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
                boolean streamed = streams
                        && Upload.DOSSIER.equals(part.getName())
                        && STREAMED.matcher(String.valueOf(part.getFileName())).matches();
                files.add(new Upload(
                        String.valueOf(part.getName()), part.getFileName(), type, streamed ? bytes : unpack(bytes)));
            }
        } catch (IOException | CompletionException e) {
            throw Refusal.badRequest("the body is not a whole " + MULTIPART + " form of at most " + MOST_FIELDS
                    + " fields, with the boundary that Content-Type names");
        }
        return files;
    }

    private List<Upload> fields(String form) {
        List<Upload> files = new ArrayList<>();
        for (String field : form.split("&", MOST_FIELDS)) {
            String[] pair = field.split("=", 2);
            String value = pair.length == 1 ? "" : Query.decoded(pair[1], StandardCharsets.ISO_8859_1);
            // A field has no type of its own, but it has the form's charset.
            String type = contentType.replaceFirst("^[^;]*", "");
            files.add(new Upload(pair[0], null, type, value.getBytes(StandardCharsets.ISO_8859_1)));
        }
        return files;
    }

    /** Goes by the first bytes, since a packed file is often sent with no header that says so. */
    private byte[] unpack(byte[] bytes) {
        if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] content = in.readNBytes(capacity.bodyBytes() - bytesUnpacked + 1);
            bytesUnpacked += content.length;
            if (bytesUnpacked > capacity.bodyBytes()) {
                throw capacity.tooLarge("the unpacked body");
            }
            return content;
        } catch (IOException e) {
            throw Refusal.badRequest("the gzip data is damaged or cut short; with curl, send it by --data-binary");
        }
    }
}
