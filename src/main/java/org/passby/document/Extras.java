package org.passby.document;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.passby.facts.Extra;

/** Gives the inputs of the {@code extra} section their types, which no record declares. */
final class Extras {
    static final int LONGEST_NAME = 200;

    private static final Pattern NUMERIC = Pattern.compile("[+-]?(\\d++([.,]\\d++)?|\\.\\d++)([eE][+-]?\\d++)?");

    private Extras() {}

    static Extra of(String name, String text) throws BadValueException {
        BigDecimal number = NUMERIC.matcher(text).matches() ? Numbers.parse(text) : null;
        Boolean flag = switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> null;
        };
        return new Extra(name, number, flag, text);
    }
}
