package org.passby.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gears that a test may use unless a later step objects, and why those. See {@link Selection}. */
public record Candidate(List<Integer> gears, String reason) implements Fact {
    public Candidate {
        gears = List.copyOf(gears);
    }

    /** A candidate whose reason has each {@code {}} replaced by the next value. */
    public Candidate(List<Integer> gears, String template, @Nullable Object... values) {
        this(gears, Text.fill(template, values));
    }

    /** The lowest gear. */
    public int lower() {
        return gears.get(0);
    }

    @Override
    public String describe() {
        return reason;
    }
}
