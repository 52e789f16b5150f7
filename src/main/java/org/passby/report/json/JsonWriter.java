package org.passby.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Text;
import org.passby.report.SafeText;

/** Writes JSON through Jackson's streaming generator, which starts many times faster than its object mapper. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new TerminalEscapes())
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    /** Something that writes itself as one JSON value. */
    @FunctionalInterface
    public interface Value {
        /** Writes the value. */
        void writeTo(JsonGenerator json) throws IOException;
    }

    private JsonWriter() {}

    /** The value on one line, with a line feed at its end. */
    public static String line(Value value) {
        return text(value, false);
    }

    /** The value on indented lines, with a line feed at its end. */
    public static String indented(Value value) {
        return text(value, true);
    }

    /** Writes a number, a word, a list or a table of them, such as one of a report's results. */
    public static void writeValue(JsonGenerator json, Object value) throws IOException {
        if (value instanceof BigDecimal number) {
            json.writeNumber(number);
        } else if (value instanceof Integer number) {
            json.writeNumber(number);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> table) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : table.entrySet()) {
                writeField(json, entry.getKey().toString(), entry.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeString(value instanceof String text ? text : Text.of(value));
        }
    }

    /** Writes a key and its value, as {@link #writeValue} does. */
    public static void writeField(JsonGenerator json, String key, Object value) throws IOException {
        json.writeFieldName(key);
        writeValue(json, value);
    }

    private static String text(Value value, boolean indented) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(value, indented, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static void write(Value value, boolean indented, OutputStream out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            if (indented) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator("");
                json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
            }
            value.writeTo(new Marking(json));
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends each result, alone or in an array, with the key by which a file is known as passby's. */
    private static final class Marking extends JsonGeneratorDelegate {
        Marking(JsonGenerator json) {
            super(json);
        }

        @Override
        public void writeEndObject() throws IOException {
            JsonStreamContext outer = getOutputContext().getParent();
            if (outer.inRoot() || (outer.inArray() && outer.getParent().inRoot())) {
                writeStringField("written_by", "passby");
            }
            super.writeEndObject();
        }
    }

    /** JSON allows some characters unescaped that would steer the terminal it is printed on. */
    private static final class TerminalEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final int DELETE = 0x7f;

        private final int[] ascii = standardAsciiEscapesForJSON();

        TerminalEscapes() {
            ascii[DELETE] = ESCAPE_STANDARD;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return ascii;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int letter) {
            return SafeText.steers(letter) ? new SerializedString(SafeText.escaped(letter)) : null;
        }
    }
}
