package org.passby.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Extra;
import org.passby.facts.Row;
import org.passby.model.Fault;

/**
 * Builds records from a tree, guided by their {@link Key} annotations. It goes on after a fault, so that one refusal
 * lists them all.
 *
 * <p>A key without a value counts as not stated. Of the components that are no keys, a {@link Row} is given its
 * {@code section} and {@code number}, and a {@link Dossier} its {@code source}.
 */
public final class Binder {
    private final ReadingNotes remarks;
    private final Trail trail = new Trail();
    private Node.Origin origin;

    /** The key of the section in hand, which its rows belong to. */
    private String section = "";

    private Binder(ReadingNotes remarks) {
        this.remarks = remarks;
        this.origin = new Node.Origin(remarks.file(), "");
    }

    /**
     * The record that a tree describes.
     *
     * @throws BadInputException with every fault of the tree
     */
    public static <T> T bind(String file, Node node, Class<T> type) {
        ReadingNotes remarks = new ReadingNotes(file);
        T value = attempt(node, type, remarks);
        remarks.refuseIfFaulty();
        return Objects.requireNonNull(value);
    }

    /**
     * As much of a dossier as can be built, with faulty values left out and noted in the remarks.
     *
     * @param inspection adds its own remarks, and gives the dossier that is to be kept, whose source then has the warnings
     */
    public static @Nullable Dossier dossier(Node node, ReadingNotes remarks, UnaryOperator<Dossier> inspection) {
        Dossier bound = attempt(node, Dossier.class, remarks);
        if (bound == null) {
            return null;
        }
        Dossier dossier = inspection.apply(bound);
        if (remarks.warnings().equals(dossier.source().warnings())) {
            return dossier;
        }
        return Shape.with(dossier, "source", remarks.source());
    }

    /** As much of the record as can be built, with faulty values left out and noted in the remarks. */
    public static <T> @Nullable T attempt(Node node, Class<T> type, ReadingNotes remarks) {
        Binder binder = new Binder(remarks);
        if (node instanceof Node.Mapping mapping) {
            Shape shape = type == Dossier.class ? remarks.format().shape() : Shape.of(type);
            return type.cast(binder.record(mapping, type, shape, 0));
        }
        binder.mismatch(node, ValueType.of(type));
        return null;
    }

    /** The value that a cell gives its key, if that draws neither a fault nor a warning; else {@code null}. */
    public static @Nullable Object withoutRemark(String text, Field field) {
        if (field.name().startsWith("extra.")) {
            try {
                return Extras.of(field.name(), text).text();
            } catch (BadValueException e) {
                return null;
            }
        }
        if (field.type().kind() == ValueType.Kind.TEXT && field.among().isEmpty()) {
            return text;
        }
        ReadingNotes remarks = new ReadingNotes("");
        Object value = new Binder(remarks).scalar(text, 0, field.type(), field);
        return remarks.isEmpty() ? value : null;
    }

    private @Nullable Object record(Node.Mapping node, Class<?> type, Shape shape, int number) {
        @Nullable Object[] components = shape.blank();
        boolean[] seen = new boolean[components.length];
        for (Node.Entry entry : node.entries()) {
            Node.Origin outer = enter(entry);
            Field field = shape.field(entry.key());
            if (field == null || !field.isIn(section)) {
                fault(entry.line(), remarks.isFull() ? "" : UnknownKeys.complaint(entry, shape, section));
            } else if (seen[field.index()]) {
                repeated(entry, Objects.requireNonNull(node.entry(entry.key())));
            } else {
                seen[field.index()] = true;
                Object value = keyed(entry, field);
                components[field.index()] = value == null ? components[field.index()] : value;
            }
            leave(outer);
        }
        if (!hasRequired(node, shape, components)) {
            return null;
        }
        if (Row.class.isAssignableFrom(type)) {
            shape.supply(components, "section", section);
            shape.supply(components, "number", number);
        } else if (type == Dossier.class) {
            shape.supply(components, "source", remarks.source());
        }
        try {
            return shape.build(components);
        } catch (BadValueException e) {
            return fault(node.line(), String.valueOf(e.getMessage()));
        }
    }

    private boolean hasRequired(Node.Mapping node, Shape shape, @Nullable Object[] components) {
        boolean complete = true;
        for (Field field : shape.required()) {
            Node stated = node.get(field.name());
            if (field.isIn(section) && (stated == null || isBlank(stated))) {
                trail.enter(field.name());
                fault(node.line(), "is required; expected " + field.type().describe());
                trail.leave();
            }
            complete &= components[field.index()] != null || !field.isIn(section);
        }
        return complete;
    }

    private @Nullable Object keyed(Node.Entry entry, Field field) {
        if (field.type().kind() != ValueType.Kind.RECORD) {
            return value(entry.value(), field.type(), field, 0);
        }
        String outer = section;
        section = field.name();
        Object value = value(entry.value(), field.type(), field, 0);
        section = outer;
        return value;
    }

    private @Nullable Object value(Node node, ValueType type, Field field, int number) {
        ValueType.Kind kind = type.kind();
        if (node instanceof Node.Scalar scalar) {
            String text = Spellings.trim(scalar.text());
            if (text.isEmpty()) {
                return null;
            }
            if (type.isScalar()) {
                return scalar(text, scalar.line(), type, field);
            }
            if (kind == ValueType.Kind.LIST && type.element().isScalar()) {
                return list(List.of(node), type.element(), field);
            }
        }
        if (kind == ValueType.Kind.NODE) {
            return node;
        }
        if (kind == ValueType.Kind.LIST && node instanceof Node.Sequence sequence) {
            return list(sequence.items(), type.element(), field);
        }
        if (node instanceof Node.Mapping mapping && !type.isScalar() && kind != ValueType.Kind.LIST) {
            if (kind == ValueType.Kind.RECORD) {
                return record(mapping, type.type(), field.shape(), number);
            }
            return kind == ValueType.Kind.MAP ? map(mapping, type.element(), field) : extras(mapping);
        }
        return mismatch(node, type);
    }

    private List<Object> list(List<Node> items, ValueType type, Field field) {
        List<Object> values = new ArrayList<>(items.size());
        int number = 0;
        for (Node item : items) {
            trail.enter(++number);
            Object value = isBlank(item) ? mismatch(item, type) : value(item, type, field, number);
            if (value != null) {
                values.add(value);
            }
            trail.leave();
        }
        return List.copyOf(values);
    }

    private Map<String, Object> map(Node.Mapping node, ValueType type, Field field) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Node.Entry> seen = new HashMap<>();
        for (Node.Entry entry : node.entries()) {
            Node.Origin outer = enter(entry);
            Node.Entry first = seen.putIfAbsent(entry.key(), entry);
            Object value = first == null ? value(entry.value(), type, field, 0) : repeated(entry, first);
            if (value != null) {
                values.put(entry.key(), value);
            }
            leave(outer);
        }
        return Collections.unmodifiableMap(values);
    }

    private List<Extra> extras(Node.Mapping node) {
        List<Extra> extras = new ArrayList<>();
        flatten(node, "", new HashMap<>(), extras);
        return List.copyOf(extras);
    }

    // Each entry of a list becomes an input of its own, under the list's name.
    private void flatten(Node node, String name, Map<String, Node.Entry> seen, List<Extra> extras) {
        if (node instanceof Node.Mapping mapping) {
            for (Node.Entry entry : mapping.entries()) {
                Node.Origin outer = enter(entry);
                String inner = name.isEmpty() ? entry.key() : name + "." + entry.key();
                Node.Entry first = seen.putIfAbsent(inner, entry);
                if (first != null) {
                    repeated(entry, first);
                } else if (inner.length() > Extras.LONGEST_NAME) {
                    fault(entry.line(), "expected a name of at most " + Extras.LONGEST_NAME + " characters");
                } else {
                    flatten(entry.value(), inner, seen, extras);
                }
                leave(outer);
            }
        } else if (node instanceof Node.Sequence sequence) {
            for (Node item : sequence.items()) {
                flatten(item, name, new HashMap<>(), extras);
            }
        } else if (node instanceof Node.Scalar scalar && !isBlank(scalar)) {
            try {
                extras.add(Extras.of(name, Spellings.trim(scalar.text())));
            } catch (BadValueException e) {
                fault(node.line(), String.valueOf(e.getMessage()));
            }
        }
    }

    private @Nullable Object scalar(String text, int line, ValueType type, Field field) {
        try {
            if (type.isNumber()) {
                return number(text, line, type, field);
            }
            return switch (type.kind()) {
                case FLAG -> Spellings.flag(text);
                case DATE -> Dates.parse(text);
                case CHOICE -> Spellings.choice(text, type.choices());
                default -> text;
            };
        } catch (BadValueException e) {
            return fault(line, String.valueOf(e.getMessage()));
        }
    }

    private Object number(String text, int line, ValueType type, Field field) throws BadValueException {
        BigDecimal number = Numbers.parse(text);
        boolean whole = type.kind() == ValueType.Kind.INTEGER;
        Field.Range possible = field.possible();
        Field.Range likely = field.likely();
        if (possible != null && !possible.holds(number)) {
            throw new BadValueException(number.toPlainString() + " is impossible; expected " + possible.describe());
        }
        if (!field.among().isEmpty() && !isAmong(number, field.among())) {
            throw BadValueException.expected(Phrases.either(field.among()), text);
        }
        if (whole && (number.scale() > 0 || number.precision() > 9)) {
            throw BadValueException.expected(type.describe(), text);
        }
        if (likely != null && !likely.holds(number)) {
            remarks.warn(here(line, number.toPlainString() + " is unlikely; " + likely.describe() + " is usual"));
        }
        return whole ? (Object) number.intValue() : number;
    }

    private static boolean isAmong(BigDecimal number, List<String> values) {
        return values.stream().anyMatch(value -> number.compareTo(new BigDecimal(value)) == 0);
    }

    private Node.Origin enter(Node.Entry entry) {
        Node.Origin outer = origin;
        Node.Origin inner = entry.origin();
        origin = inner == null ? outer : inner;
        trail.enter(entry.key());
        return outer;
    }

    private void leave(Node.Origin outer) {
        trail.leave();
        origin = outer;
    }

    private static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar
                && Spellings.trim(scalar.text()).isEmpty();
    }

    private @Nullable Object mismatch(Node node, ValueType type) {
        String found = node instanceof Node.Mapping ? "keys with values" : "a list";
        if (node instanceof Node.Scalar scalar) {
            found = isBlank(node) ? "nothing" : Phrases.quote(scalar.text());
        }
        return fault(node.line(), "expected " + type.describe() + ", found " + found);
    }

    private @Nullable Object repeated(Node.Entry entry, Node.Entry first) {
        return fault(
                entry.line(),
                "the key is repeated" + (first.line() > 0 ? "; it first stands on line " + first.line() : ""));
    }

    /** Notes a fault, and gives the nothing that takes the faulty value's place. */
    private @Nullable Object fault(int line, String message) {
        remarks.fault(here(line, message));
        return null;
    }

    private Fault here(int line, String message) {
        return new Fault(origin.file(), line, origin.column().isEmpty() ? trail.toString() : origin.column(), message);
    }
}
