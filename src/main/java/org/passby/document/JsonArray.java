package org.passby.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The entries of one JSON array, as Jackson's parser comes to them. No more than one is held. */
public final class JsonArray {
    private final String file;
    private final JsonParser parser;
    private long start;

    /** The entries of a text that starts with the array. */
    public JsonArray(String file, Reader in) throws IOException {
        this.file = file;
        this.parser = JsonReader.FACTORY.createParser(in).enable(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature());
        parser.nextToken();
    }

    /**
     * The next entry; {@code null} after the last. One that is beyond a limit is refused, and costs only itself. Where
     * the text is no JSON, the refusal is the last thing given.
     */
    public @Nullable Node next() throws IOException {
        JsonReader reader = new JsonReader(parser, file, 1, false);
        try {
            // This passes over the rest of an entry that was refused.
            while (!parser.isClosed() && parser.getParsingContext().getNestingDepth() > 1) {
                parser.nextToken();
            }
            JsonToken token = parser.isClosed() ? null : parser.nextToken();
            if (token != null && token != JsonToken.END_ARRAY) {
                start = parser.currentTokenLocation().getCharOffset();
                return reader.entry(token, start + Limits.BYTES);
            }
            if (token != null && parser.nextToken() != null) {
                parser.close();
                throw reader.refusal("more follows the array");
            }
            return null;
        } catch (JsonProcessingException e) {
            parser.close();
            throw reader.refusal(JsonReader.complaint(e) + "; the array is read no further");
        }
    }

    /** How many characters the last entry took. */
    public long lastLength() {
        return parser.currentLocation().getCharOffset() - start;
    }
}
