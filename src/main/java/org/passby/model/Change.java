package org.passby.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one dossier fares from one edition to the next.
 *
 * @param from its report under the first edition
 * @param to its report under the second edition
 * @param causes changed clauses which, applied to the first edition, give the second's verdict and {@code result}, and
 *     of which none can be left out; empty if verdict and result stay the same. Where the editions judge different
 *     tests, that is the one cause.
 * @param sentence the causes and what they lead to, in words
 * @param causesByValue such causes for each result that differs, and for the {@code margin}, where they were asked for
 */
public record Change(
        Report from, Report to, List<Cause> causes, String sentence, Map<String, List<Cause>> causesByValue) {
    public Change {
        causes = List.copyOf(causes);
        causesByValue = Collections.unmodifiableMap(new LinkedHashMap<>(causesByValue));
    }

    /** A change with the causes of its outcome alone. */
    public Change(Report from, Report to, List<Cause> causes, String sentence) {
        this(from, to, causes, sentence, Map.of());
    }

    /** Whether the two verdicts differ. */
    public boolean movesVerdict() {
        return from.verdict() != to.verdict();
    }
}
