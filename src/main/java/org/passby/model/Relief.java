package org.passby.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Text;

/**
 * A relief or an allowance that a vehicle got.
 *
 * @param name the bound that it raises, or the premise that it gives
 * @param gain by how much it raises that bound, in dB(A); {@code null} for a premise
 * @param ground what it is for, such as {@code armoured vehicle}
 * @param keys the dossier's keys or sections that it rests on
 * @param provision the rule that granted it
 */
public record Relief(
        String name, @Nullable BigDecimal gain, String ground, List<String> keys, Origin origin, Provision provision) {
    /** Where the facts of a relief come from. Where they come from several places, it is the last of these. */
    public enum Origin {
        DOSSIER,
        BASE,
        OPTION
    }

    /** The relief and its origin, as a sentence. */
    public String describe() {
        String what = gain == null ? "claim granted: " + ground : name + " +" + Text.of(gain) + " dB(A): " + ground;
        String from =
                origin == Origin.OPTION ? "an option" : "the " + origin.name().toLowerCase(Locale.ROOT);
        return what + ", from " + from + (keys.isEmpty() ? "" : " (" + String.join(", ", keys) + ")") + ".";
    }
}
