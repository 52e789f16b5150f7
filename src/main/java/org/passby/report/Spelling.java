package org.passby.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.facts.Dossier;
import org.passby.facts.Margin;
import org.passby.facts.Text;
import org.passby.facts.Verdict;
import org.passby.model.Adjustment;
import org.passby.model.EditionInfo;
import org.passby.model.Report;
import org.passby.page.Style;
import org.passby.page.TextPage;
import org.passby.page.Words;

/** How reports spell numbers, enum constants and the dossier's sections, the same in every locale. */
public final class Spelling {
    /** How many decimals of an unrounded number a reader is given. */
    public static final int MOST_DECIMALS = 4;

    /** A space at which no line ends. */
    public static final char NO_BREAK = TextPage.GLUE;

    private Spelling() {}

    /** A constant as files spell it: {@code non_compliant}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A constant as a sentence spells it: {@code not assessed}. */
    public static String plain(Enum<?> constant) {
        return constant == Verdict.NON_COMPLIANT
                ? "non-compliant"
                : key(constant).replace('_', ' ');
    }

    /** A number with the decimals that it was written or rounded with, or its first few if it has many. */
    public static String number(BigDecimal number) {
        return number.scale() > MOST_DECIMALS ? Text.of(number) : number.toPlainString();
    }

    /** A count with its thousands parted. */
    public static String number(long count) {
        return count < 1000 ? String.valueOf(count) : String.format(Locale.ROOT, "%,d", count);
    }

    /** A number, or no text at all. */
    public static String orNothing(@Nullable BigDecimal number) {
        return number == null ? "" : number(number);
    }

    /** Whether a verdict or a finding's status is good, bad, open or of no weight. */
    public static Style tone(Enum<?> outcome) {
        return switch (key(outcome)) {
            case "compliant", "pass" -> Style.GOOD;
            case "non_compliant", "fail" -> Style.BAD;
            case "invalid_test", "incomplete", "invalid", "missing" -> Style.OPEN;
            default -> Style.QUIET;
        };
    }

    /** A verdict or a finding's status in its {@link #tone}. */
    public static Words marked(Enum<?> outcome) {
        return tone(outcome).on(plain(outcome));
    }

    /** A number that shows its sign unless it is zero. */
    public static String signed(BigDecimal number) {
        return (number.signum() > 0 ? "+" : "") + number(number);
    }

    /** What a margin's bound is called. */
    public static String bound(Margin margin) {
        return margin.minimum() ? "minimum" : "limit";
    }

    /** A number, a word, a list or a table of them. */
    public static String value(Object value) {
        if (value instanceof Map<?, ?> table) {
            StringJoiner entries = new StringJoiner(", ");
            for (Map.Entry<?, ?> entry : table.entrySet()) {
                entries.add(entry.getKey() + ": " + value(entry.getValue()));
            }
            return table.size() > 1 ? "(" + entries + ")" : entries.toString();
        }
        return value instanceof BigDecimal number ? number(number) : Text.of(value);
    }

    /** A value followed by its unit, if it has one. */
    public static String withUnit(String value, String unit) {
        return unit.isEmpty() ? value : value + " " + unit;
    }

    /** A sentence followed by its paragraph, if it has one, which no line's end parts. */
    public static String cited(String sentence, String paragraph) {
        return paragraph.isEmpty() ? sentence : sentence + " [" + paragraph.replace(' ', NO_BREAK) + "]";
    }

    /** The plural of a regular noun. */
    public static String plural(String noun) {
        return noun.replaceFirst("(?<=[^aeiou])y$", "ie").replaceFirst("(s|x|ch|sh)$", "$1e") + "s";
    }

    /** A count and its noun, in the plural unless the count is one. */
    public static String count(long count, String noun) {
        return number(count) + " " + (count == 1 ? noun : plural(noun));
    }

    /** The text with its first letter in upper case. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A section of the dossier as a heading. */
    public static String section(String key) {
        Field field = Shape.of(Dossier.class).field(key);
        return field == null || field.label().isEmpty() ? capitalised(key.replace('_', ' ')) : field.label();
    }

    /** What a report made with other parameters or tables than the law's says of itself; empty for any other. */
    public static String adjustments(Report report) {
        if (report.adjustments().isEmpty()) {
            return "";
        }
        List<String> changes = new ArrayList<>();
        for (Adjustment adjustment : report.adjustments()) {
            changes.add(adjustment.describe());
        }
        return "With " + Text.of(changes) + ", this is not law.";
    }

    /** Why a report is not one of the law, be it for its edition or its adjustments; empty if it is. */
    public static String caveat(Report report) {
        return (caveat(report.edition()) + " " + adjustments(report)).strip();
    }

    /** What a report under an edition that is not law says before anything else; empty for one in force. */
    public static String caveat(EditionInfo edition) {
        return switch (edition.standing()) {
            case DRAFT -> "DRAFT: " + edition.id() + " is a draft edition, not law.";
            case PROPOSAL -> "PROPOSAL: " + edition.id() + " was never in force as such.";
            case IN_FORCE -> "";
        };
    }
}
