package org.passby.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One input of the dossier's {@code extra} section, which only users' own rules read.
 *
 * @param name its key; nested keys are joined by dots
 * @param number its value, if that is a number
 * @param flag its value, if that is true or false
 * @param text its value as it was written
 */
public record Extra(
        String name, @Nullable BigDecimal number, @Nullable Boolean flag, String text) implements Fact {
    @Override
    public String describe() {
        return "extra." + name + " = " + text;
    }
}
