package org.passby.report;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.passby.document.Spellings;
import org.passby.facts.Dossier;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.facts.Text;

/** Puts a dossier's keys and values into words, with the units that the keys' names carry. */
public final class KeyLabels {
    // The first ending that fits, so the longer of two alike comes first.
    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("_interval_ms", "ms"),
            Map.entry("_ms", "m/s"),
            Map.entry("_ms2", "m/s²"),
            Map.entry("_kmh", "km/h"),
            Map.entry("_kw", "kW"),
            Map.entry("_rpm", "rpm"),
            Map.entry("_kg", "kg"),
            Map.entry("_kg_m3", "kg/m³"),
            Map.entry("_mm", "mm"),
            Map.entry("_m", "m"),
            Map.entry("_cm3", "cm³"),
            Map.entry("_db", "dB"),
            Map.entry("_percent", "%"),
            Map.entry("_hpa", "hPa"),
            Map.entry("_deg", "°"),
            Map.entry("_s", "s"),
            Map.entry("_c", "°C"));

    /** The dossier's words that are abbreviations. */
    private static final Map<String, String> WORDS =
            Map.of("WOT", "full throttle", "CRS", "constant speed", "L_URBAN", "by the urban level");

    private KeyLabels() {}

    /** The unit that a key ends in; empty if it ends in none. */
    public static String unit(String key) {
        return ending(key).map(Map.Entry::getValue).orElse("");
    }

    /** A key without its unit, as words. */
    public static String name(String key) {
        int unit = ending(key)
                .map(entry -> entry.getKey().replace("_interval", "").length())
                .orElse(0);
        return key.substring(0, key.length() - unit).replace('_', ' ');
    }

    /** A value with its key's unit. */
    public static String value(String key, Object value) {
        return Spelling.withUnit(bare(value), unit(key));
    }

    /** The unit of one of a record's keys: as a manifest declares it, or else by its ending. */
    public static String unit(Record record, String key) {
        return Keys.isDeclared(record) ? Keys.declaredUnit(record, key) : unit(key);
    }

    /** One of a record's keys without its unit, as words. */
    public static String name(Record record, String key) {
        String ending = "_" + Spellings.folded(unit(record, key));
        if (!Keys.isDeclared(record) || key.endsWith("_db")) {
            return name(key);
        }
        return (key.endsWith(ending) ? key.substring(0, key.length() - ending.length()) : key).replace('_', ' ');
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
        Map<String, String> labels = labels(record.getClass());
        labels(Keys.ownOf(record).getClass()).forEach(labels::putIfAbsent);
        return labels;
    }

    private static Map<String, String> labels(Class<?> type) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Key key = component.getAnnotation(Key.class);
            if (key != null) {
                int hint = key.value().indexOf(';');
                labels.put(
                        Keys.nameOf(component),
                        Spelling.capitalised(
                                hint < 0 ? key.value() : key.value().substring(0, hint)));
            }
        }
        return labels;
    }

    /**
     * What a key holds, stated or not. It is given by its path from the dossier, such as {@code vehicle.length_m}, or
     * from one of the dossier's sections or rows. Empty if there is no such key.
     */
    public static Optional<String> labelAt(Dossier dossier, String path) {
        Map<String, Object> stated = Keys.stated(dossier);
        String[] keys = path.split("\\.", 2);
        Object section = stated.get(keys[0]);
        Class<?> type = section == null ? typeOf(Dossier.class, keys[0]) : section.getClass();
        if (type != null && type.isRecord()) {
            return keys.length == 1 ? Optional.of(Spelling.section(path)) : labelAt(type, keys[1]);
        }
        return labelWithin(dossier, path);
    }

    private static Optional<String> labelWithin(Record record, String path) {
        Optional<String> label = labelAt(record.getClass(), path);
        for (Object value : Keys.stated(record).values()) {
            Object sample = value instanceof List<?> items ? items.get(0) : value;
            if (label.isEmpty() && sample instanceof Record part) {
                label = labelWithin(part, path);
            }
        }
        return label;
    }

    private static Optional<String> labelAt(Class<?> type, String path) {
        String[] keys = path.split("\\.", 2);
        if (keys.length == 1) {
            return Optional.ofNullable(labels(type).get(path));
        }
        Class<?> part = typeOf(type, keys[0]);
        return part != null && part.isRecord() ? labelAt(part, keys[1]) : Optional.empty();
    }

    private static @Nullable Class<?> typeOf(Class<?> type, String key) {
        for (RecordComponent component : type.getRecordComponents()) {
            if (Keys.nameOf(component).equals(key)) {
                return component.getType();
            }
        }
        return null;
    }

    private static Optional<Map.Entry<String, String>> ending(String key) {
        return UNITS.stream().filter(entry -> key.endsWith(entry.getKey())).findFirst();
    }
}
