package org.passby.facts;

import org.jspecify.annotations.Nullable;

/** What to do next on the track: a run to drive, a load to fit, a speed to aim at. */
public record Advice(String test, String message) implements Fact {
    /** Advice whose message has each {@code {}} replaced by the next value. */
    public Advice(String test, String template, @Nullable Object... values) {
        this(test, Text.fill(template, values));
    }

    @Override
    public String describe() {
        return message;
    }
}
