package org.passby.math;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the work of a draft's rules, so that none can hang a check or fill the memory. A unit is one test, or about a
 * byte that is kept. Outside {@link #bounded} nothing is counted.
 */
public final class Work {
    /** What it costs to keep a match or a fact. */
    public static final int OF_A_MATCH = 200;

    /** What it costs to keep one value. */
    static final int OF_A_VALUE = 8;

    private static final long FOR_ANY_DOSSIER = 50_000_000;
    private static final long FOR_EACH_ROW = 100_000;
    private static final int LONGEST_TEXT = 50_000;
    private static final int MOST_DIGITS = 2_000;

    // Helpers differ in what they cost, so the count alone does not bound the time.
    private static final Duration LONGEST = Duration.ofSeconds(20);
    private static final int BETWEEN_LOOKS_AT_THE_CLOCK = 16;

    private static final ThreadLocal<@Nullable Work> CURRENT = new ThreadLocal<>();

    private final long start = System.nanoTime();
    private long left;
    private int spendings;

    private Work(long units) {
        this.left = units;
    }

    /** Does a job within the bound for a dossier of so many rows. Past it, the job meets an exception. */
    public static <T> T bounded(long rows, Supplier<T> job) {
        Work outer = CURRENT.get();
        CURRENT.set(new Work(FOR_ANY_DOSSIER + FOR_EACH_ROW * rows));
        try {
            return job.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Counts some units. */
    public static void spend(long units) {
        Work work = CURRENT.get();
        if (work != null) {
            work.take(units);
        }
    }

    /** Counts a value with all that it holds, each part as often as it occurs, as printing it would. */
    public static void count(@Nullable Object value) {
        Work work = CURRENT.get();
        if (work != null) {
            work.weigh(value);
        }
    }

    /** A number that is short enough to calculate with. Adding 1 to 1E+999999999 would write all its digits. */
    static BigDecimal fitting(BigDecimal number) {
        fittingDecimals(number.scale());
        fittingDecimals(number.precision());
        return number;
    }

    static int fittingDecimals(int digits) {
        if (digits > MOST_DIGITS || digits < -MOST_DIGITS) {
            throw new ArithmeticException("a number would have more than " + MOST_DIGITS + " digits");
        }
        return digits;
    }

    private void weigh(@Nullable Object value) {
        take(OF_A_VALUE);
        if (value instanceof String text) {
            if (text.length() > LONGEST_TEXT) {
                throw new IllegalStateException("a text has more than " + LONGEST_TEXT + " characters");
            }
            take(text.length());
        } else if (value instanceof BigDecimal number) {
            take(Math.abs(fitting(number).scale()));
        } else if (value instanceof Collection<?> items) {
            items.forEach(this::weigh);
        } else if (value instanceof Object[] grouped) {
            weigh(Arrays.asList(grouped));
        } else if (value != null) {
            for (Object field : Components.of(value)) {
                if (field != null) {
                    weigh(field);
                }
            }
        }
    }

    private void take(long units) {
        left -= units;
        if (left < 0
                || (++spendings % BETWEEN_LOOKS_AT_THE_CLOCK == 0 && System.nanoTime() - start > LONGEST.toNanos())) {
            throw new IllegalStateException(
                    "it takes more work than a check may; narrow its patterns, or shorten its lists and texts");
        }
    }
}
