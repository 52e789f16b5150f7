package org.passby.facts;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.passby.math.Maths;

/** Turns what a dossier states about its instruments, site and the like into one finding for a paragraph. */
public final class Checklist {
    /**
     * One requirement on a key, which is a dotted path from the record that is checked.
     *
     * @param lowest the lowest number allowed, if there is one
     * @param highest the highest number allowed, if there is one; with neither bound, the key must not be false
     */
    public record Item(
            String key,
            @Nullable BigDecimal lowest,
            @Nullable BigDecimal highest) {
        private boolean allows(Object value) {
            if (!(value instanceof Number)) {
                return !Boolean.FALSE.equals(value);
            }
            BigDecimal number = value instanceof BigDecimal decimal ? decimal : Maths.decimal((Integer) value);
            return (lowest == null || number.compareTo(lowest) >= 0)
                    && (highest == null || number.compareTo(highest) <= 0);
        }

        private String expected() {
            if (lowest != null && highest != null) {
                return Text.fill("{} to {}", lowest, highest);
            }
            if (lowest != null) {
                return "at least " + Text.of(lowest);
            }
            return highest == null ? "true" : "at most " + Text.of(highest);
        }
    }

    private Checklist() {}

    /** The key must be stated, and true if it is a yes or no. */
    public static Item holds(String key) {
        return new Item(key, null, null);
    }

    /** The key's number may not exceed the bound. */
    public static Item atMost(String key, BigDecimal bound) {
        return new Item(key, null, bound);
    }

    /** The key's number may not fall below the bound. */
    public static Item atLeast(String key, BigDecimal bound) {
        return new Item(key, bound, null);
    }

    /** An earlier name of {@link #atMost}, which stored drafts use. */
    public static Item notAbove(String key, BigDecimal bound) {
        return atMost(key, bound);
    }

    /** An earlier name of {@link #atLeast}, which stored drafts use. */
    public static Item notBelow(String key, BigDecimal bound) {
        return atLeast(key, bound);
    }

    /** The key's number must lie within a tolerance of the target, the ends included. */
    public static Item near(String key, BigDecimal target, BigDecimal tolerance) {
        return new Item(key, target.subtract(tolerance), target.add(tolerance));
    }

    /**
     * A requirement on several keys: failed if a stated key breaks one, else outstanding if a key is not
     * stated, else passed, as stated.
     *
     * @param subject what the items are about, to start a sentence, such as {@code The microphones}
     */
    public static Finding require(String test, String subject, Keyed record, Item... items) {
        Set<String> unstated = new LinkedHashSet<>();
        String broken = breaches(record, items, "must", unstated);
        if (!broken.isEmpty()) {
            return new Fail(test, subject + ": " + broken + ".");
        }
        return unstated.isEmpty()
                ? new Pass(test, subject + ": met, as the dossier states.")
                : new Outstanding(test, subject + ": the dossier does not state " + Text.of(unstated) + ".");
    }

    /** An earlier form of {@code require(…).orInvalid()}, which stored drafts use. */
    public static Finding check(String test, String subject, Keyed record, Item... items) {
        return require(test, subject, record, items).orInvalid();
    }

    /** A remark on some recommendations: which of them a stated key departs from. It never bears on a verdict. */
    public static Finding advise(String test, String subject, Keyed record, Item... items) {
        String departures = breaches(record, items, "should", new LinkedHashSet<>());
        String outcome =
                departures.isEmpty() ? "nothing stated departs from the advice" : departures + ". This is advice only";
        return new NotAssessed(test, subject + ": " + outcome + ".");
    }

    /** The items that a stated key breaks, in words. The keys that are not stated are added to the set. */
    private static String breaches(Keyed record, Item[] items, String verb, Set<String> unstated) {
        StringJoiner broken = new StringJoiner("; ");
        for (Item item : items) {
            Object value = Keys.valueAt((Record) record, item.key());
            if (value == null) {
                unstated.add(item.key());
            } else if (!item.allows(value)) {
                broken.add(item.key() + " is " + Text.of(value) + ", but " + verb + " be " + item.expected());
            }
        }
        return broken.toString();
    }
}
