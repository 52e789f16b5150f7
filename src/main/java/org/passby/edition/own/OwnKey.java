package org.passby.edition.own;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.facts.Key;

/** One key of a section, or one column of a table, as a manifest declares it. */
public record OwnKey(
        @Key(value = "what it holds", required = true) String means,

        @Key("its kind; text if it has words, else number") @Nullable
        Type type,

        @Key("its unit") @Nullable String unit,
        @Key("what heads its column in a report") @Nullable String label,
        @Key("other headers that stand for it in a table") List<String> headers,

        @Key("the lowest and highest possible number; any other is an error")
        List<BigDecimal> possible,

        @Key("the lowest and highest usual number; any other draws a warning")
        List<BigDecimal> likely,

        @Key("the only numbers that it can be") List<BigDecimal> values,
        @Key("the only words that it can be") List<String> words,
        @Key("it holds a list of such values") boolean list,
        @Key("a dossier may leave it out") boolean optional,

        @Key("a dossier may leave this flag out, and it is false then")
        boolean absentIsFalse) {

    /** The kinds of value. */
    public enum Type {
        NUMBER(BigDecimal.class),
        WHOLE(Integer.class),
        TEXT(String.class),
        FLAG(Boolean.class),
        DATE(LocalDate.class);

        private final Class<?> inRules;

        Type(Class<?> inRules) {
            this.inRules = inRules;
        }
    }

    public OwnKey {
        type = type != null ? type : words.isEmpty() ? Type.NUMBER : Type.TEXT;
        optional |= absentIsFalse;
        if (absentIsFalse && (type != Type.FLAG || list)) {
            throw new IllegalArgumentException("only a flag has absent_is_false");
        }
        requireRange("possible", possible);
        requireRange("likely", likely);
        boolean numeric = type == Type.NUMBER || type == Type.WHOLE;
        if (!numeric && (unit != null || !possible.isEmpty() || !likely.isEmpty() || !values.isEmpty())) {
            throw new IllegalArgumentException("only a number has a unit, possible, likely or values");
        }
        if (type != Type.TEXT && !words.isEmpty()) {
            throw new IllegalArgumentException("only text has words; list a number's under values");
        }
    }

    /** The class of one value. */
    Class<?> valueClass() {
        return absentIsFalse ? boolean.class : (type == null ? Type.NUMBER : type).inRules;
    }

    /** The words or the numbers that it is limited to; empty if it is not. */
    List<String> among() {
        return words.isEmpty() ? values.stream().map(BigDecimal::toPlainString).toList() : words;
    }

    /** Whether a dossier's value for another key means the same under this one. */
    boolean reads(OwnKey other) {
        return valueClass() == other.valueClass()
                && list == other.list
                && Objects.equals(unit, other.unit)
                && words.equals(other.words);
    }

    /** The same for the key of a compiled record. */
    boolean reads(Field other) {
        return valueClass() == other.type().type()
                && list != other.type().isScalar()
                && other.unit().equals(Objects.requireNonNullElse(unit, ""));
    }

    private static void requireRange(String key, List<BigDecimal> ends) {
        if (!ends.isEmpty() && (ends.size() != 2 || ends.get(0).compareTo(ends.get(1)) > 0)) {
            throw new IllegalArgumentException("expected " + key + " as [lowest, highest]");
        }
    }
}
