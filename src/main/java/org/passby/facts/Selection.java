package org.passby.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The gears that a test's result comes from, and why those.
 *
 * @param test the key of the dossier's section
 * @param gears the gears in rising order, or {@link Series#ANY_GEAR} alone
 * @param reason a whole sentence for the report
 */
public record Selection(String test, List<Integer> gears, String reason) implements Fact {
    /** The result under which a report lists the selected gears. */
    public static final String RESULT = "gears";

    public Selection {
        gears = List.copyOf(gears);
    }

    /** A selection whose reason has each {@code {}} replaced by the next value. */
    public Selection(String test, List<Integer> gears, String template, @Nullable Object... values) {
        this(test, gears, Text.fill(template, values));
    }

    /** How many gears there are. */
    public int count() {
        return gears.size();
    }

    /** The lowest gear. */
    public int lower() {
        return gears.get(0);
    }

    /** The highest gear. */
    public int upper() {
        return gears.get(gears.size() - 1);
    }

    @Override
    public String describe() {
        return reason;
    }
}
