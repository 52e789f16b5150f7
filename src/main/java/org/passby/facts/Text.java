package org.passby.facts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.passby.math.Work;

/** Fills the {@code {}} of a rule's message, the same way in every locale. */
public final class Text {
    // Unrounded values carry 34 digits, of which a reader needs few.
    private static final int MOST_DECIMALS = 4;

    private static final int MOST_DECIMALS_APART = 16;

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
            text.append(template, from, gap)
                    .append(value instanceof BigDecimal number ? toldApart(number, template, values) : of(value));
            from = gap + 2;
            Work.spend(text.length());
        }
        return text.append(template, from, template.length()).toString();
    }

    /** A value as a reader expects it: a plain number, a word of the dossier, a list joined by "and". */
    public static String of(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return shortened(number, MOST_DECIMALS).toPlainString();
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

    /** A number that shortening would turn into another of its sentence keeps the decimals that tell them apart. */
    private static String toldApart(BigDecimal number, String template, @Nullable Object[] values) {
        for (int decimals = MOST_DECIMALS; decimals <= MOST_DECIMALS_APART; decimals++) {
            if (!mistakable(number, decimals, template, values)) {
                return shortened(number, decimals).toPlainString();
            }
        }
        return of(number);
    }

    private static boolean mistakable(BigDecimal number, int decimals, String template, @Nullable Object[] values) {
        BigDecimal shown = shortened(number, decimals);
        if (shown.compareTo(number) == 0) {
            return false;
        }
        for (Object value : values) {
            if (value instanceof Number other) {
                BigDecimal exact =
                        other instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(other.longValue());
                if (exact.compareTo(number) != 0 && shortened(exact, decimals).compareTo(shown) == 0) {
                    return true;
                }
            }
        }
        // The bound may stand in the sentence itself, as in "more than 0.5 dB".
        return template.contains(shown.abs().toPlainString());
    }

    private static BigDecimal shortened(BigDecimal number, int decimals) {
        return (number.scale() > decimals ? number.setScale(decimals, RoundingMode.HALF_UP) : number)
                .stripTrailingZeros();
    }

    private static String listed(Collection<?> items) {
        StringBuilder text = new StringBuilder();
        int left = items.size();
        for (Object item : items) {
            left--;
            Work.count(item);
            text.append(of(item)).append(left > 1 ? ", " : left == 1 ? " and " : "");
        }
        return text.toString();
    }
}
