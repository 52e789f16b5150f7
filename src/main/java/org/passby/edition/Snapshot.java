package org.passby.edition;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stores a tree of records as bytes, for the same build to read back. Java's serialisation and Jackson each take
 * longer to start than a whole check may.
 */
final class Snapshot {
    private enum Tag {
        NULL,
        TEXT,
        INTEGER,
        DECIMAL,
        FLAG,
        DATE,
        WORD,
        LIST,
        MAP,
        RECORD
    }

    private static final class Writer extends DataOutputStream {
        private final Map<String, Integer> places = new HashMap<>();

        Writer(ByteArrayOutputStream bytes) {
            super(bytes);
        }
    }

    private static final Tag[] TAGS = Tag.values();

    private final ByteBuffer in;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Constructor<?>> constructors = new HashMap<>();
    private final Map<String, Object[]> words = new HashMap<>();

    private Snapshot(byte[] bytes) {
        this.in = ByteBuffer.wrap(bytes);
    }

    static byte[] write(Record root) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(root, new Writer(bytes));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes) {
        try {
            return Objects.requireNonNull(new Snapshot(bytes).next());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the compiled rules belong to another build", e);
        }
    }

    private static void write(@Nullable Object value, Writer out) throws IOException, ReflectiveOperationException {
        if (value == null) {
            tag(Tag.NULL, out);
        } else if (value instanceof String text) {
            text(text, tag(Tag.TEXT, out));
        } else if (value instanceof Integer number) {
            tag(Tag.INTEGER, out).writeInt(number);
        } else if (value instanceof BigDecimal number) {
            text(number.toString(), tag(Tag.DECIMAL, out));
        } else if (value instanceof Boolean flag) {
            tag(Tag.FLAG, out).writeBoolean(flag);
        } else if (value instanceof LocalDate date) {
            tag(Tag.DATE, out).writeLong(date.toEpochDay());
        } else if (value instanceof Enum<?> word) {
            text(word.getDeclaringClass().getName(), tag(Tag.WORD, out));
            out.writeInt(List.of(word.getDeclaringClass().getEnumConstants()).indexOf(word));
        } else if (value instanceof List<?> list) {
            tag(Tag.LIST, out).writeInt(list.size());
            for (Object item : list) {
                write(item, out);
            }
        } else if (value instanceof Map<?, ?> map) {
            tag(Tag.MAP, out).writeInt(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                text((String) entry.getKey(), out);
                write(entry.getValue(), out);
            }
        } else {
            text(value.getClass().getName(), tag(Tag.RECORD, out));
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                write(component.getAccessor().invoke(value), out);
            }
        }
    }

    private static Writer tag(Tag tag, Writer out) throws IOException {
        out.writeByte(List.of(TAGS).indexOf(tag));
        return out;
    }

    // A text is spelt out once, after its length. Later it is the complement of its place among the texts.
    private static void text(String text, Writer out) throws IOException {
        Integer place = out.places.putIfAbsent(text, out.places.size());
        if (place != null) {
            out.writeInt(~place);
            return;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private @Nullable Object next() throws ReflectiveOperationException {
        return switch (TAGS[in.get()]) {
            case NULL -> null;
            case TEXT -> nextText();
            case INTEGER -> in.getInt();
            case DECIMAL -> new BigDecimal(nextText());
            case FLAG -> in.get() != 0;
            case DATE -> LocalDate.ofEpochDay(in.getLong());
            case WORD -> wordsOf(nextText())[in.getInt()];
            case LIST -> nextList();
            case MAP -> nextMap();
            case RECORD -> nextRecord();
        };
    }

    private String nextText() {
        int length = in.getInt();
        if (length < 0) {
            return texts.get(~length);
        }
        String text = new String(in.array(), in.position(), length, StandardCharsets.UTF_8);
        in.position(in.position() + length);
        texts.add(text);
        return text;
    }

    private Object[] wordsOf(String type) throws ClassNotFoundException {
        Object[] constants = words.get(type);
        if (constants == null) {
            constants = Class.forName(type).getEnumConstants();
            words.put(type, constants);
        }
        return constants;
    }

    private List<Object> nextList() throws ReflectiveOperationException {
        Object[] items = new Object[in.getInt()];
        for (int i = 0; i < items.length; i++) {
            items[i] = Objects.requireNonNull(next());
        }
        return List.of(items);
    }

    private Map<String, Object> nextMap() throws ReflectiveOperationException {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            map.put(nextText(), Objects.requireNonNull(next()));
        }
        return Collections.unmodifiableMap(map);
    }

    private Object nextRecord() throws ReflectiveOperationException {
        String type = nextText();
        Constructor<?> constructor = constructors.get(type);
        if (constructor == null) {
            // The records that are stored have no constructor but their canonical one.
            constructor = Class.forName(type).getConstructors()[0];
            constructors.put(type, constructor);
        }
        @Nullable Object[] components = new Object[constructor.getParameterCount()];
        for (int i = 0; i < components.length; i++) {
            components[i] = next();
        }
        return constructor.newInstance(components);
    }
}
