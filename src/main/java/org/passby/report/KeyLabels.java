package org.passby.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.document.ValueType;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Text;
import org.passby.input.table.KeyUnit;

/** Puts a dossier's keys and values into words, as the keys' declarations have them. */
public final class KeyLabels {
    /** The dossier's words that are abbreviations. */
    private static final Map<String, String> WORDS =
            Map.of("WOT", "full throttle", "CRS", "constant speed", "L_URBAN", "by the urban level");

    private KeyLabels() {}

    /** The unit of one of a record's keys, given by its name or its dotted path; empty if it has none. */
    public static String unit(Record record, String key) {
        Field field = Shape.of(record).at(key);
        return field == null ? "" : field.unit();
    }

    /** What heads the column of one of a record's keys: its label, or else its name as words, without its unit. */
    public static String name(Record record, String key) {
        return name(Objects.requireNonNull(Shape.of(record).field(key)));
    }

    /** The same for a key's declaration. */
    public static String name(Field field) {
        String key = field.name();
        String suffix = KeyUnit.of(field).suffix();
        String bare = key.endsWith(suffix) && !field.unit().isEmpty()
                ? key.substring(0, key.length() - suffix.length())
                : key;
        return field.label().isEmpty() ? bare.replace('_', ' ') : field.label();
    }

    /** A value with the unit of its key. */
    public static String value(Record record, String key, Object value) {
        return Spelling.withUnit(bare(value), unit(record, key));
    }

    public static String bare(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (value instanceof Enum<?> word && WORDS.containsKey(word.name())) {
            return WORDS.get(word.name());
        }
        return value instanceof Enum<?> ? Text.of(value).replace('_', ' ') : Spelling.value(value);
    }

    /** What each key of a record holds, without the hints on filling it in. */
    public static Map<String, String> labels(Record record) {
        Map<String, String> labels = new LinkedHashMap<>();
        Shape.of(record).allFields().forEach(field -> labels.put(field.name(), label(field)));
        return labels;
    }

    /**
     * What a key holds, stated or not. It is given by its path from the dossier, such as {@code vehicle.length_m}, or
     * from one of the dossier's sections or rows. Empty if there is no such key.
     */
    public static Optional<String> labelAt(Dossier dossier, String path) {
        Field field = Shape.of(dossier).field(path);
        return field != null && field.type().kind() == ValueType.Kind.RECORD
                ? Optional.of(Spelling.section(path))
                : labelWithin(dossier, path).map(label -> label + partIn(path));
    }

    /** A section may have like parts, such as two sides, which only their names tell apart. */
    private static String partIn(String path) {
        String[] steps = path.split("\\.", -1);
        return steps.length > 2 ? " (" + steps[steps.length - 2].replace('_', ' ') + ")" : "";
    }

    private static Optional<String> labelWithin(Record record, String path) {
        Optional<String> label = Optional.ofNullable(Shape.of(record).at(path)).map(KeyLabels::label);
        for (Object value : Keys.stated(record).values()) {
            Object sample = value instanceof List<?> items ? items.get(0) : value;
            if (label.isEmpty() && sample instanceof Record part) {
                label = labelWithin(part, path);
            }
        }
        return label;
    }

    private static String label(Field field) {
        return Spelling.capitalised(field.meaning().split(";", 2)[0]);
    }
}
