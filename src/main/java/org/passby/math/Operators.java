package org.passby.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * What the signs of a rule are translated into before Drools compiles it. Rules need not name this class. A number may
 * be of any type; decimals carry 34 digits, and a whole number that overflows is an error.
 */
public final class Operators {
    private static final MathContext EXACT = MathContext.DECIMAL128;

    private Operators() {}

    /** A decimal as written: 2.50 has the digits 250 and the scale 2. */
    public static BigDecimal literal(int digits, int scale) {
        return BigDecimal.valueOf(digits, scale);
    }

    /** Any number as a decimal. */
    public static BigDecimal decimal(Object number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        }
        if (number instanceof Double || number instanceof Float || number instanceof BigInteger) {
            return new BigDecimal(number.toString());
        }
        if (number != null && !(number instanceof Number)) {
            throw new IllegalArgumentException(
                    "a number is needed, and it is given a " + number.getClass().getSimpleName());
        }
        return BigDecimal.valueOf(((Number) number).longValue());
    }

    /** Any number that has no fraction as a whole number. */
    public static int whole(Object number) {
        if (number instanceof Integer whole) {
            return whole;
        }
        if (decimal(number).stripTrailingZeros().scale() > 0) {
            throw new ArithmeticException(number + " stands where a whole number is needed");
        }
        return decimal(number).intValueExact();
    }

    /** The sum. */
    public static BigDecimal plus(Object left, Object right) {
        return decimal(left).add(decimal(right)).round(EXACT);
    }

    /** The sum of several numbers, added from the left. */
    public static BigDecimal plusAll(Object... terms) {
        BigDecimal sum = decimal(terms[0]);
        for (int i = 1; i < terms.length; i++) {
            sum = plus(sum, terms[i]);
        }
        return sum;
    }

    /** The difference. */
    public static BigDecimal minus(Object left, Object right) {
        return decimal(left).subtract(decimal(right)).round(EXACT);
    }

    /** The product. */
    public static BigDecimal times(Object left, Object right) {
        return Work.fitting(decimal(left).multiply(decimal(right), EXACT));
    }

    /** The quotient. */
    public static BigDecimal over(Object left, Object right) {
        return Work.fitting(decimal(left).divide(divisor(right), EXACT));
    }

    /** The remainder, with the sign of the left side. */
    public static BigDecimal modulo(Object left, Object right) {
        return decimal(left).remainder(divisor(right));
    }

    /** The number with the other sign. */
    public static BigDecimal negative(Object number) {
        return decimal(number).negate();
    }

    /** The sum of two whole numbers. */
    public static int plusWhole(Object left, Object right) {
        return fitting((long) whole(left) + whole(right));
    }

    /** The difference of two whole numbers. */
    public static int minusWhole(Object left, Object right) {
        return fitting((long) whole(left) - whole(right));
    }

    /** The product of two whole numbers. */
    public static int timesWhole(Object left, Object right) {
        return fitting((long) whole(left) * whole(right));
    }

    /** The remainder of two whole numbers. */
    public static int moduloWhole(Object left, Object right) {
        return whole(modulo(left, right));
    }

    /** A long whole number. */
    public static long wide(Object number) {
        return decimal(number).longValueExact();
    }

    /** A binary fraction, for a Java method that takes one. */
    public static double binary(Object number) {
        return ((Number) number).doubleValue();
    }

    /** A value of a type that the reader cannot tell, whose brackets Drools would drop. */
    public static <T> T bracketed(T value) {
        return value;
    }

    /** Always true. A pattern with a mark of its own is shared with no other rule. */
    public static boolean own(String mark) {
        return true;
    }

    /** Two values as one text. */
    public static String joined(@Nullable Object left, @Nullable Object right) {
        Work.count(left);
        Work.count(right);
        return String.valueOf(left) + right;
    }

    /** Whether a text is stated, and starts with another. */
    public static boolean begins(@Nullable String text, String start) {
        return text != null && text.startsWith(start);
    }

    /** Several values as one text. */
    public static String joinedAll(@Nullable Object... parts) {
        String text = "";
        for (Object part : parts) {
            text = joined(text, part);
        }
        return text;
    }

    /** A text that could not stand in quotes, from the hexadecimal digits of its UTF-8. */
    public static String text(String digits) {
        return new String(HexFormat.of().parseHex(digits), StandardCharsets.UTF_8);
    }

    /** Counts a variable's new value as {@link Work}. */
    public static void count(@Nullable Object value) {
        Work.count(value);
    }

    /** A value that is gathered, once it has been counted as {@link Work}. */
    public static @Nullable Object counted(@Nullable Object value) {
        Work.count(value);
        return value;
    }

    /** Whether two values are equal. Numbers go by their value, so 2 equals 2.0. */
    public static boolean same(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            return left == null && right == null;
        }
        return (left instanceof Number && right instanceof Number) ? compare(left, right) == 0 : left.equals(right);
    }

    /** Whether the left value is below the right one; never if one of them is not stated. */
    public static boolean below(@Nullable Object left, @Nullable Object right) {
        return left != null && right != null && compare(left, right) < 0;
    }

    /** Whether the left value is at most the right one; never if one of them is not stated. */
    public static boolean upTo(@Nullable Object left, @Nullable Object right) {
        return left != null && right != null && compare(left, right) <= 0;
    }

    /** Whether a condition holds; not if it is a flag that is not stated. */
    public static boolean holds(@Nullable Object condition) {
        return condition != null && (Boolean) condition;
    }

    /** The order of two numbers, days, texts or choices, both of which are stated. */
    @SuppressWarnings("unchecked")
    public static int compare(Object left, Object right) {
        if (left instanceof Integer one && right instanceof Integer other) {
            return Integer.compare(one, other);
        }
        return left instanceof Number
                ? decimal(left).compareTo(decimal(right))
                : ((Comparable<Object>) left).compareTo(right);
    }

    static BigDecimal divisor(Object number) {
        BigDecimal divisor = decimal(number);
        if (divisor.signum() == 0) {
            throw new ArithmeticException("it divides by zero");
        }
        return divisor;
    }

    private static int fitting(long value) {
        if ((int) value != value) {
            throw new ArithmeticException(value + " is too large for a whole number; write one of its factors with B");
        }
        return (int) value;
    }
}
