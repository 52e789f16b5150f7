package org.passby.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.model.BadInputException;

/** Builds a tree from JSON. */
final class JsonReader {
    // Numbers stay text here, and the binder refuses a long one, or NaN, by its key.
    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.BYTES)
                    .maxNameLength(Limits.BYTES)
                    .build())
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    private final JsonParser parser;
    private final TreeGuard guard;
    private final int firstLine;
    private final boolean oneLine;
    private long end = Long.MAX_VALUE;

    JsonReader(JsonParser parser, String file, int firstLine, boolean oneLine) {
        this.parser = parser;
        this.guard = new TreeGuard(file);
        this.firstLine = firstLine;
        this.oneLine = oneLine;
    }

    static Node read(String file, String text, int firstLine) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(parser, file, firstLine, text.indexOf('\n') < 0 && text.indexOf('\r') < 0).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a text is one well-formed JSON value. */
    static boolean accepts(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            return parser.skipChildren().nextToken() == null;
        } catch (IOException e) {
            return false;
        }
    }

    private Node document() throws IOException {
        try {
            Node root = value(parser.nextToken());
            if (parser.nextToken() != null) {
                throw guard.refusal(line(), "more follows the first JSON value; name a batch *.jsonl");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw refusal(complaint(e));
        }
    }

    /** A value of a longer text, which must end before a place in it. */
    Node entry(JsonToken first, long before) throws IOException {
        end = before;
        Node entry = value(first);
        checkLength();
        return entry;
    }

    BadInputException refusal(String message) {
        return guard.refusal(firstLine + parser.currentLocation().getLineNr() - 1, message);
    }

    static String complaint(JsonProcessingException fault) {
        String message = fault.getOriginalMessage();
        if (fault instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the JSON is cut short: it ends before its brackets and quotes are closed";
        }
        // The parser goes on to advise its programmer, which is no help to our user.
        return "not valid JSON: "
                + message.replaceFirst("(?s)(: enable `| \\(not recognized as| \\(for \\w+ starting).*", "");
    }

    private Node value(@Nullable JsonToken token) throws IOException {
        int line = line();
        guard.count(1, line);
        checkLength();
        if (token == JsonToken.START_OBJECT) {
            return mapping(line);
        }
        if (token == JsonToken.START_ARRAY) {
            return sequence(line);
        }
        return new Node.Scalar(line, token == null || token == JsonToken.VALUE_NULL ? "" : parser.getText());
    }

    private Node mapping(int line) throws IOException {
        guard.checkDepth(1, line);
        List<Node.Entry> entries = new ArrayList<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            int keyLine = line();
            guard.trail.enter(key);
            entries.add(new Node.Entry(key, keyLine, value(parser.nextToken())));
            guard.trail.leave();
        }
        return new Node.Mapping(line, entries);
    }

    private Node sequence(int line) throws IOException {
        guard.checkDepth(1, line);
        List<Node> items = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            guard.checkLength(items.size() + 1, line);
            guard.trail.enter(items.size() + 1);
            items.add(value(token));
            guard.trail.leave();
        }
        return new Node.Sequence(line, items);
    }

    private void checkLength() {
        if (end < Long.MAX_VALUE && parser.currentLocation().getCharOffset() > end) {
            throw refusal("the dossier is " + Limits.TOO_LARGE);
        }
    }

    private int line() {
        return oneLine ? firstLine : firstLine + parser.currentTokenLocation().getLineNr() - 1;
    }
}
