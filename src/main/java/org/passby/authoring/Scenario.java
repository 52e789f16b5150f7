package org.passby.authoring;

import java.util.List;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.facts.Fact;
import org.passby.model.CheckOptions;
import org.passby.model.Report;

/**
 * A dossier, and what one edition should make of it.
 *
 * @param given the facts that the rules start with, beside those of the dossier
 * @param edition an edition's id, or {@link #BY_DATE}
 * @param complete whether everything that an approval needs is demanded
 */
public record Scenario(
        String name,
        String file,
        int line,
        Dossier dossier,
        List<Fact> given,
        boolean complete,
        String edition,
        Expectation expected) {
    /** Stands in for an edition's id where the dossier's dates are to choose. */
    public static final String BY_DATE = "by-date";

    /** The report on it. */
    public Report checkedBy(Engine engine) {
        if (given.isEmpty()) {
            return engine.check(dossier, options());
        }
        String id = edition.equals(BY_DATE) ? engine.editionFor(dossier) : edition;
        Given.requireKnown(given, engine.catalogue().edition(id));
        return engine.rules(id).given(given).check(dossier, complete, List.of());
    }

    /** How the dossier is to be checked. */
    public CheckOptions options() {
        return CheckOptions.defaults()
                .withEdition(edition.equals(BY_DATE) ? null : edition)
                .withComplete(complete);
    }
}
