package org.passby.edition;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the known name that a misspelt one was meant to be. */
public final class Nearest {
    private Nearest() {}

    /** A question that can follow a message, or nothing if no known name is close. */
    public static String hint(String name, Collection<String> known) {
        String nearest = "";
        int fewestEdits = Math.max(2, name.length() / 3) + 1;
        for (String candidate : known) {
            int edits = new LevenshteinDistance(fewestEdits - 1)
                    .apply(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (edits >= 0) {
                nearest = candidate;
                fewestEdits = Math.max(edits, 1);
            }
        }
        return nearest.isEmpty() ? "" : "; did you mean " + nearest + "?";
    }
}
