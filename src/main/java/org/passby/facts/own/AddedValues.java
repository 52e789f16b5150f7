package org.passby.facts.own;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Keys;

/**
 * What a rule is translated to call for a key that a manifest adds to a compiled record, with a method named after each
 * type of value. It goes by name, so a compiled rule still links when a draft adds a further key.
 */
public final class AddedValues {
    private AddedValues() {}

    /** A number. */
    public static @Nullable BigDecimal asBigDecimal(Record record, String key) {
        return (BigDecimal) Keys.valueAt(record, key);
    }

    /** A whole number. */
    public static @Nullable Integer asInteger(Record record, String key) {
        return (Integer) Keys.valueAt(record, key);
    }

    /** A text. */
    public static @Nullable String asString(Record record, String key) {
        return (String) Keys.valueAt(record, key);
    }

    /** A flag. */
    public static @Nullable Boolean asBoolean(Record record, String key) {
        return (Boolean) Keys.valueAt(record, key);
    }

    /** A date. */
    public static @Nullable LocalDate asLocalDate(Record record, String key) {
        return (LocalDate) Keys.valueAt(record, key);
    }

    /** A list, which is empty if it is not stated. */
    public static List<?> asList(Record record, String key) {
        return (List<?>) Objects.requireNonNullElse(Keys.valueAt(record, key), List.of());
    }
}
