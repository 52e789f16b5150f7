package org.passby.document;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks into trees and makes changed copies of them, by dotted paths such as {@code vehicle.length_m}. */
public final class Nodes {
    /** A document without keys. */
    public static final Node.Mapping EMPTY = new Node.Mapping(0, List.of());

    private Nodes() {}

    /** The part at a path, if there is one. */
    public static @Nullable Node at(Node root, String path) {
        Node node = root;
        for (String key : keys(path)) {
            node = node instanceof Node.Mapping mapping ? mapping.get(key) : null;
        }
        return node;
    }

    /** The text at a path; empty if there is none. */
    public static String text(Node root, String path) {
        return at(root, path) instanceof Node.Scalar scalar ? Spellings.trim(scalar.text()) : "";
    }

    /** A tree in which a path leads to this value, in place of any other. Missing sections are made on the way. */
    public static Node.Mapping replacing(
            Node.Mapping root, String path, int line, Node value, Node.@Nullable Origin origin) {
        List<String> keys = keys(path);
        return put(root, keys, new Node.Entry(keys.get(keys.size() - 1), line, value, origin));
    }

    // The keys of details, columns and cells are users' own words, in which a point is just a point.
    private static List<String> keys(String path) {
        int most = path.startsWith("details.") || path.startsWith("columns.") ? 2 : Limits.DEPTH;
        return List.of(path.split("\\.", path.startsWith("cells.") ? 3 : most));
    }

    private static Node.Mapping put(Node.Mapping node, List<String> keys, Node.Entry leaf) {
        List<Node.Entry> entries = new ArrayList<>(node.entries());
        int place = placeOf(keys.get(0), entries);
        if (place == entries.size()) {
            Node.Origin origin = leaf.origin();
            Node.Mapping section = new Node.Mapping(leaf.line(), List.of());
            entries.add(new Node.Entry(
                    keys.get(0), leaf.line(), section, origin == null ? null : new Node.Origin(origin.file(), "")));
        }
        Node.Entry old = entries.get(place);
        if (keys.size() == 1) {
            entries.set(place, leaf);
        } else if (old.value() instanceof Node.Mapping section) {
            entries.set(place, old.with(put(section, keys.subList(1, keys.size()), leaf)));
        } else if (old.value() instanceof Node.Scalar scalar && scalar.text().isEmpty()) {
            entries.set(place, old.with(put(EMPTY, keys.subList(1, keys.size()), leaf)));
        } else {
            // Both stay, and the binder refuses the pair.
            entries.add(new Node.Entry(old.key(), leaf.line(), EMPTY, leaf.origin()));
        }
        return new Node.Mapping(node.line(), entries);
    }

    /** Whether a part says anything: a value, or a list or a section, even an empty one. */
    public static boolean isStated(Node node) {
        return !(node instanceof Node.Scalar scalar
                && Spellings.trim(scalar.text()).isEmpty());
    }

    /** A tree with the values of another wherever it states none. A list is taken whole from one of the two. */
    public static Node.Mapping over(Node.Mapping own, Node.Mapping base) {
        List<Node.Entry> entries = new ArrayList<>(own.entries());
        for (Node.Entry under : base.entries()) {
            int place = placeOf(under.key(), entries);
            if (place == entries.size()) {
                entries.add(under);
            } else if (!isStated(entries.get(place).value())) {
                entries.set(place, under);
            } else if (entries.get(place).value() instanceof Node.Mapping upper
                    && under.value() instanceof Node.Mapping lower) {
                entries.set(place, entries.get(place).with(over(upper, lower)));
            }
        }
        return new Node.Mapping(own.line(), entries);
    }

    private static int placeOf(String key, List<Node.Entry> entries) {
        int place = 0;
        while (place < entries.size() && !entries.get(place).key().equals(key)) {
            place++;
        }
        return place;
    }

    /** A tree whose keys each name their file, so that they can stand in the tree of another. */
    public static Node.Mapping comingFrom(Node.Mapping node, String file) {
        List<Node.Entry> entries = new ArrayList<>();
        for (Node.Entry entry : node.entries()) {
            Node value = entry.value() instanceof Node.Mapping inner ? comingFrom(inner, file) : entry.value();
            Node.Origin origin = entry.origin() == null ? new Node.Origin(file, "") : entry.origin();
            entries.add(new Node.Entry(entry.key(), entry.line(), value, origin));
        }
        return new Node.Mapping(node.line(), entries);
    }

    /** A section without a key. */
    public static Node.Mapping without(Node.Mapping node, String key) {
        Node.Entry entry = node.entry(key);
        if (entry == null) {
            return node;
        }
        List<Node.Entry> entries = new ArrayList<>(node.entries());
        entries.remove(entry);
        return new Node.Mapping(node.line(), entries);
    }

    private static boolean isComputed(Number number) {
        return (number instanceof Double || number instanceof Float) && Double.isFinite(number.doubleValue());
    }

    /** The tree of a Java value. */
    public static Node of(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            List<Node.Entry> entries = new ArrayList<>();
            map.forEach((key, inner) -> entries.add(new Node.Entry(String.valueOf(key), 0, of(inner))));
            return new Node.Mapping(0, entries);
        }
        if (value instanceof Collection<?> items) {
            return new Node.Sequence(0, items.stream().map(Nodes::of).toList());
        }
        if (value instanceof Enum<?> choice) {
            return new Node.Scalar(0, Spellings.spelling(choice));
        }
        if (value == null) {
            return new Node.Scalar(0, "");
        }
        if (value instanceof BigDecimal || (value instanceof Number number && isComputed(number))) {
            return new Node.Scalar(
                    0, Numbers.withoutNoise(new BigDecimal(value.toString())).toString());
        }
        if (value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof TemporalAccessor) {
            return new Node.Scalar(0, value.toString());
        }
        throw new IllegalArgumentException(
                "no key can hold a " + value.getClass().getName());
    }

    /** The dotted keys whose values {@link #over} takes from the base. */
    public static List<String> lent(Node.Mapping own, Node.Mapping base) {
        List<String> keys = new ArrayList<>();
        for (Node.Entry under : base.entries()) {
            Node upper = own.get(under.key());
            if (under.value() instanceof Node.Mapping lower) {
                lent(upper instanceof Node.Mapping section ? section : EMPTY, lower)
                        .forEach(key -> keys.add(under.key() + "." + key));
            } else if (isStated(under.value()) && (upper == null || !isStated(upper))) {
                keys.add(under.key());
            }
        }
        return keys;
    }
}
