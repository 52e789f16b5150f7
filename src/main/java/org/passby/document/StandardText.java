package org.passby.document;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes values as a dossier's schema spells them. */
public final class StandardText {
    private static final Pattern DECIMALS = Pattern.compile("[.,](\\d{1,2})$");
    private static final Pattern PLAIN =
            Pattern.compile("-?\\d++(\\.\\d++)?|[\\p{L}\\d][\\p{L}\\d_./-]*+( [\\p{L}\\d_./-]++){0,20}");

    private StandardText() {}

    /** The standard spelling of a value of some type; the text as it is, if it is no such value. */
    public static String of(String text, ValueType type) {
        try {
            return switch (type.kind()) {
                case DECIMAL -> withItsDecimals(text).toPlainString();
                case INTEGER -> Numbers.parse(text).toPlainString();
                case FLAG -> String.valueOf(Spellings.flag(text));
                case DATE -> Dates.parse(text).toString();
                case CHOICE ->
                    type.choices().containsKey(text) ? text : spelling(Spellings.choice(text, type.choices()), type);
                default -> text;
            };
        } catch (BadValueException e) {
            return text;
        }
    }

    /** A reading of 69.0 says more than one of 69. Three digits after a mark may be thousands. */
    private static BigDecimal withItsDecimals(String text) throws BadValueException {
        BigDecimal number = Numbers.parse(text);
        Matcher decimals = DECIMALS.matcher(text);
        return decimals.find()
                ? number.setScale(Math.max(number.scale(), decimals.group(1).length()))
                : number;
    }

    private static String spelling(Object choice, ValueType type) {
        return type.choices().entrySet().stream()
                .filter(entry -> entry.getValue().equals(choice))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** A text as YAML reads it back, on one line and with nothing that a terminal would act on. */
    public static String yaml(String text) {
        if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (isUnprintable(letter)) {
                quoted.append(String.format(Locale.ROOT, letter > 0xFFFF ? "\\U%08X" : "\\u%04X", letter));
            } else {
                quoted.append(letter == '"' || letter == '\\' ? "\\" : "").appendCodePoint(letter);
            }
        });
        return quoted.append('"').toString();
    }

    /** A text as a comment of YAML. */
    public static String comment(String text) {
        StringBuilder comment = new StringBuilder("# ");
        text.codePoints().forEach(letter -> comment.appendCodePoint(isUnprintable(letter) ? '?' : letter));
        return comment.toString();
    }

    private static boolean isUnprintable(int letter) {
        return switch (Character.getType(letter)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE -> true;
            default -> false;
        };
    }
}
