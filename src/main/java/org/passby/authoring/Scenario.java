package org.passby.authoring;

import org.passby.facts.Dossier;
import org.passby.model.CheckOptions;

/**
 * A dossier, and what one edition should make of it.
 *
 * @param edition an edition's id, or {@link #BY_DATE}
 * @param complete whether everything that an approval needs is demanded
 */
public record Scenario(
        String name, String file, int line, Dossier dossier, boolean complete, String edition, Expectation expected) {
    /** Stands in for an edition's id where the dossier's dates are to choose. */
    public static final String BY_DATE = "by-date";

    /** How the dossier is to be checked. */
    public CheckOptions options() {
        return CheckOptions.defaults()
                .withEdition(edition.equals(BY_DATE) ? null : edition)
                .withComplete(complete);
    }
}
