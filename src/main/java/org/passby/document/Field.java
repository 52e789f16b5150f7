package org.passby.document;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Key;
import org.passby.facts.Keys;

/**
 * One key of a record, as its {@link Key} annotation describes it.
 *
 * @param index the component's place in the record
 * @param meaning what the key holds, as a short phrase
 * @param unit its unit; empty if it has none
 * @param label what heads its column in a report; empty if its name does
 * @param headers other headers for it, as {@link Key#headers} has them
 * @param format the format whose manifests may add keys to the record that it holds
 * @param among the only words or numbers that it can be, if a manifest lists them
 */
public record Field(
        String name,
        int index,
        ValueType type,
        String meaning,
        boolean required,
        @Nullable Range possible,
        @Nullable Range likely,
        List<String> onlyIn,
        String unit,
        String label,
        List<String> headers,
        List<String> among,
        @Nullable DossierFormat format) {

    static Field of(RecordComponent component, int index, Key key) {
        return new Field(
                Keys.nameOf(component).intern(),
                index,
                ValueType.of(component.getGenericType()).among(key.among()),
                key.value(),
                key.required(),
                Range.of(key.possible()),
                Range.of(key.likely()),
                List.of(key.onlyIn()),
                key.unit(),
                key.label(),
                List.of(key.headers()),
                List.of(key.among()),
                null);
    }

    /** The key of a name, if it is among these. */
    public static @Nullable Field among(List<Field> fields, String name) {
        for (Field field : fields) {
            if (field.name.equals(name)) {
                return field;
            }
        }
        return null;
    }

    /** This key under another name, such as its whole path. */
    public Field named(String other) {
        return new Field(
                other, index, type, meaning, required, possible, likely, onlyIn, unit, label, headers, among, format);
    }

    /** Another key that takes the same values. */
    public Field as(String other) {
        return new Field(
                other, index, type, meaning, required, possible, likely, onlyIn, unit, "", List.of(), among, format);
    }

    /** This key as a format has it: at a place among a record's components, and in some sections. */
    Field in(DossierFormat whole, int place, List<String> sections) {
        return new Field(
                name, place, type, meaning, required, possible, likely, sections, unit, label, headers, among, whole);
    }

    /** The keys of the section or of the rows that it holds, with those that manifests add. */
    public Shape shape() {
        return format == null ? Shape.of(type.type()) : format.shapeOf(type.type());
    }

    /** Whether a section takes this key. */
    public boolean isIn(String section) {
        return onlyIn.isEmpty() || onlyIn.contains(section);
    }

    /** The numbers between two ends, both included. */
    public record Range(BigDecimal low, BigDecimal high) {
        private static @Nullable Range of(double[] ends) {
            return ends.length == 0 ? null : new Range(exact(ends[0]), exact(ends[1]));
        }

        private static BigDecimal exact(double end) {
            return end == Math.rint(end)
                    ? BigDecimal.valueOf((long) end)
                    : BigDecimal.valueOf(end).stripTrailingZeros();
        }

        /** Whether a number lies in the range. */
        public boolean holds(BigDecimal number) {
            return number.compareTo(low) >= 0 && number.compareTo(high) <= 0;
        }

        /** The range as {@code 10 to 150}. */
        public String describe() {
            return low.compareTo(high) == 0 ? low.toPlainString() : low.toPlainString() + " to " + high.toPlainString();
        }
    }
}
