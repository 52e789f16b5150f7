package org.passby.facts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Fills the {@code {}} of a rule's message, the same way in every locale. */
public final class Text {
    // Unrounded values carry 34 digits, of which a reader needs few.
    private static final int MOST_DECIMALS = 4;

    private Text() {}

    /** The template with each {@code {}} replaced by the next value. */
    public static String fill(String template, @Nullable Object... values) {
        if (values.length == 0) {
            return template;
        }
        StringBuilder text = new StringBuilder(template.length() + 32);
        int from = 0;
        for (Object value : values) {
            int gap = template.indexOf("{}", from);
            if (gap < 0) {
                throw new IllegalArgumentException("more values than {} in: " + template);
            }
            text.append(template, from, gap).append(of(value));
            from = gap + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    /** A value as a reader expects it: a plain number, a word of the dossier, a list joined by "and". */
    public static String of(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            BigDecimal shown =
                    number.scale() > MOST_DECIMALS ? number.setScale(MOST_DECIMALS, RoundingMode.HALF_UP) : number;
            return shown.stripTrailingZeros().toPlainString();
        }
        if (value instanceof Category || value instanceof TyreClass) {
            return value.toString();
        }
        if (value instanceof Enum<?> word) {
            return word.name().toLowerCase(Locale.ROOT);
        }
        if (value instanceof Row row) {
            return row.label();
        }
        if (value instanceof Series series) {
            return series.describe();
        }
        return value instanceof Collection<?> items ? listed(items) : String.valueOf(value);
    }

    private static String listed(Collection<?> items) {
        StringBuilder text = new StringBuilder();
        int left = items.size();
        for (Object item : items) {
            left--;
            text.append(of(item)).append(left > 1 ? ", " : left == 1 ? " and " : "");
        }
        return text.toString();
    }
}
