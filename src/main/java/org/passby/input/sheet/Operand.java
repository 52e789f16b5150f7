package org.passby.input.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value within the condition of a format. Truth is 1 or 0, an empty cell is both 0 and an empty text, and an error is
 * neither a number nor a text.
 */
record Operand(double number, @Nullable String text) {
    private static final Operand ERROR = new Operand(Double.NaN, null);

    static Operand of(double number) {
        return new Operand(number, null);
    }

    static Operand of(boolean truth) {
        return of(truth ? 1 : 0);
    }

    static Operand of(String text) {
        return new Operand(Double.NaN, text);
    }

    static Operand of(SheetCell cell) {
        if (cell.kind() == SheetCell.Kind.NUMBER) {
            BigDecimal number = SavedValues.decimal(cell.text().replace("%", "e-2"));
            return number == null ? ERROR : of(number.doubleValue());
        }
        return switch (cell.text()) {
            case "", "false" -> new Operand(0, cell.text());
            case "true" -> new Operand(1, cell.text());
            default -> cell.kind() == SheetCell.Kind.ERROR ? ERROR : of(cell.text());
        };
    }

    boolean isTrue() {
        return isNumber() && number != 0;
    }

    private boolean isNumber() {
        return Double.isFinite(number);
    }

    private boolean isError() {
        return !isNumber() && text == null;
    }

    private String written() {
        return (text != null || !isNumber())
                ? Objects.requireNonNullElse(text, "")
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The result of a sign between this value and another. */
    Operand apply(String sign, Operand other) {
        if (isError() || other.isError()) {
            return ERROR;
        }
        return switch (sign) {
            case "+" -> of(number + other.number);
            case "-" -> of(number - other.number);
            case "*" -> of(number * other.number);
            case "/" -> of(number / other.number);
            case "=" -> of(order(other) == 0);
            case "<" -> of(order(other) < 0);
            case "<=" -> of(order(other) <= 0);
            case ">" -> of(order(other) > 0);
            case ">=" -> of(order(other) >= 0);
            default -> of(order(other) != 0);
        };
    }

    // In a spreadsheet, every text is greater than every number.
    private int order(Operand other) {
        if (isNumber() && other.isNumber()) {
            return (int) Math.signum(number - other.number);
        }
        return (text != null && other.text != null) ? text.compareToIgnoreCase(other.text) : isNumber() ? -1 : 1;
    }

    /** The function of a name and a number of arguments, if it is one that formats are usually given. */
    static @Nullable Function<List<Operand>, Operand> function(String name, int arguments) {
        return switch (name + ((name.equals("AND") || name.equals("OR")) ? "" : "/" + arguments)) {
            case "AND" -> all -> of(all.stream().allMatch(Operand::isTrue));
            case "OR" -> all -> of(all.stream().anyMatch(Operand::isTrue));
            case "TRUE/0", "FALSE/0" -> all -> of(name.equals("TRUE"));
            case "NOT/1" -> all -> of(!all.get(0).isTrue());
            case "IF/3" -> all -> all.get(all.get(0).isTrue() ? 1 : 2);
            case "ABS/1" -> all -> of(Math.abs(all.get(0).number));
            case "MOD/2" -> all -> of(all.get(0).modulo(all.get(1).number));
            case "ISEVEN/1", "ISODD/1" -> all -> of((all.get(0).modulo(2) < 1) == name.equals("ISEVEN"));
            case "ISBLANK/1" -> all -> of("".equals(all.get(0).text));
            case "ISERROR/1" -> all -> of(all.get(0).isError());
            case "ISNUMBER/1" -> all -> of(all.get(0).isNumber() && all.get(0).text == null);
            case "LEN/1" -> all -> of(all.get(0).written().length());
            // No comparison heeds the case of letters, and no cell has spaces around it.
            case "TRIM/1", "UPPER/1", "LOWER/1" -> all -> all.get(0);
            case "LEFT/2", "RIGHT/2" -> all -> all.get(0).end(name.equals("LEFT"), (int) all.get(1).number);
            case "SEARCH/2" -> all -> all.get(0).placeIn(all.get(1));
            default -> null;
        };
    }

    private double modulo(double divisor) {
        return number - divisor * Math.floor(number / divisor);
    }

    private Operand end(boolean left, int wanted) {
        String whole = written();
        int length = Math.max(0, Math.min(wanted, whole.length()));
        return of(left ? whole.substring(0, length) : whole.substring(whole.length() - length));
    }

    private Operand placeIn(Operand whole) {
        int place = whole.written().toLowerCase(Locale.ROOT).indexOf(written().toLowerCase(Locale.ROOT));
        return place < 0 ? ERROR : of(place + 1);
    }
}
