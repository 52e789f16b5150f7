package org.passby.facts.law;

import java.util.List;
import java.util.Locale;
import org.passby.facts.Dossier;
import org.passby.facts.Keyed;
import org.passby.facts.Missing;
import org.passby.facts.Row;

/**
 * Those of the keys that a rule needs which a part of the dossier does not state.
 *
 * @param test the section that the finding is about; empty for that of the keys
 * @param purpose what they are needed for, with a space before it; else empty
 */
public record Lack(Keyed owner, List<String> keys, String test, String purpose) {
    /** The finding is about this section of the dossier. */
    public Lack of(String section) {
        return new Lack(owner, keys, section, purpose);
    }

    /** The finding says what the keys are needed to do, as in {@code to("find the limit")}. */
    public Lack to(String deed) {
        return new Lack(owner, keys, test, " to " + deed);
    }

    /** Whether every key is stated. */
    public boolean none() {
        return keys.isEmpty();
    }

    /** The finding that names the keys. */
    public Missing finding() {
        if (owner instanceof Row row) {
            return new Missing(
                    test.isEmpty() ? row.section() : test, "{} {} needs {}{}.", row.section(), row, keys, purpose);
        }
        List<String> paths = keys.stream().map(this::pathOf).toList();
        return new Missing(
                test.isEmpty() ? paths.get(0).replaceFirst("\\..*", "") : test,
                "{} {} needed{}.",
                paths,
                paths.size() == 1 ? "is" : "are",
                purpose);
    }

    private String pathOf(String key) {
        String section = owner.getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "_");
        return owner instanceof Dossier ? key : section.toLowerCase(Locale.ROOT) + "." + key;
    }
}
