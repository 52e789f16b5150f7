package org.passby.facts;

import org.jspecify.annotations.Nullable;

/**
 * An entry of the report's results that is not a single number.
 *
 * @param name its key in the results
 * @param entry its key within that result, for a result that is a table; else {@code null}
 * @param value a word, a number or a list of gears
 */
public record Result(String name, @Nullable String entry, Object value) implements Fact {
    /** A result that stands alone. */
    public Result(String name, Object value) {
        this(name, null, value);
    }

    @Override
    public String describe() {
        return name + (entry == null ? "" : " (" + entry + ")") + " = " + Text.of(value);
    }
}
