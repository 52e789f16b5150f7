package org.passby.report.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Text;
import org.passby.page.SafeText;
import org.passby.report.Spelling;

/**
 * Writes records as JSON. A component's name gives its key, in snake case. A key is left out for {@code null}, and is
 * null for an empty {@link Optional}. Jackson's object mapper would do the same, but takes 0.15 s longer to start.
 */
public final class JsonWriter {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new TerminalEscapes())
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private static final ClassValue<List<Property>> PROPERTIES = new ClassValue<>() {
        @Override
        protected List<Property> computeValue(Class<?> type) {
            List<Property> properties = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                String key = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
                properties.add(new Property(
                        new SerializedString(key), accessor, accessor.isAnnotationPresent(JsonUnwrapped.class)));
            }
            return properties;
        }
    };

    private record Property(SerializedString key, Method accessor, boolean unwrapped) {}

    private JsonWriter() {}

    /** The value on one line, with a line feed at its end. */
    public static String line(Object value) {
        return text(value, null);
    }

    /** The value on indented lines, with a line feed at its end. */
    public static String indented(Object value) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return text(
                value,
                new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    /** What JSON has for each of some items. */
    public static <T, R> List<R> each(Collection<T> items, Function<T, R> shape) {
        List<R> shaped = new ArrayList<>(items.size());
        for (T item : items) {
            shaped.add(shape.apply(item));
        }
        return shaped;
    }

    private static String text(Object value, @Nullable DefaultPrettyPrinter printer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes).setPrettyPrinter(printer)) {
            write(json, value, true);
            json.writeRaw('\n');
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot write " + value.getClass().getName(), e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** A result, alone or in an array, ends with the key by which a file is known as passby's. */
    private static void write(JsonGenerator json, @Nullable Object value, boolean result)
            throws IOException, ReflectiveOperationException {
        if (value == null || value instanceof String || value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else if (value instanceof Enum<?> constant) {
            json.writeString(Spelling.key(constant));
        } else if (value instanceof Optional<?> maybe) {
            write(json, maybe.orElse(null), false);
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item, result);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> table) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : table.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue(), false);
            }
            json.writeEndObject();
        } else if (value instanceof Record) {
            json.writeStartObject();
            writeProperties(json, value);
            if (result) {
                json.writeStringField("written_by", "passby");
            }
            json.writeEndObject();
        } else {
            json.writeString(Text.of(value));
        }
    }

    private static void writeProperties(JsonGenerator json, Object record)
            throws IOException, ReflectiveOperationException {
        for (Property property : PROPERTIES.get(record.getClass())) {
            Object value = property.accessor().invoke(record);
            if (value != null && property.unwrapped()) {
                writeProperties(json, value);
            } else if (value != null) {
                json.writeFieldName(property.key());
                write(json, value, false);
            }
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
