package org.passby.document;

import java.util.ArrayList;
import java.util.List;

/** Works out what the writer of an unknown key probably meant. */
final class UnknownKeys {
    private UnknownKeys() {}

    static String complaint(Node.Entry entry, Shape shape, String section) {
        String key = entry.key();
        Field elsewhere = shape.field(key);
        if (elsewhere != null) {
            return "unknown key here; it belongs in " + Phrases.either(elsewhere.onlyIn());
        }
        if (key.matches("\\d+")
                && entry.value() instanceof Node.Scalar scalar
                && scalar.text().isEmpty()) {
            return "unknown key; between { and } a comma ends the value, so write decimals with a point";
        }
        List<String> names = new ArrayList<>();
        List<String> homes = new ArrayList<>();
        for (Field field : shape.fields(section)) {
            names.add(field.name());
            boolean holdsKeys = field.type().element().kind() == ValueType.Kind.RECORD;
            if (holdsKeys && field.shape().field(key) != null) {
                homes.add(field.name());
            }
        }
        if (!homes.isEmpty()) {
            return "unknown key here; it belongs under " + Phrases.either(homes);
        }
        String nearest = Nearest.to(key, names);
        if (nearest == null && names.contains("extra") && entry.value() instanceof Node.Mapping) {
            return "unknown key; expected " + Phrases.either(names)
                    + ". A draft's own section is known only with its folder (--amendments)";
        }
        return nearest == null
                ? "unknown key; expected " + Phrases.either(names)
                : "unknown key; did you mean " + nearest + "?";
    }
}
