package org.passby.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.edition.EditionChoice;
import org.passby.facts.Dossier;
import org.passby.facts.Text;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;

/**
 * Checks one dossier against one edition, under one set of changes after another. The rules run again only if they can
 * read what has changed. Not safe to share between threads.
 */
public final class DossierChecks {
    private final RuleSet rules;
    private final Dossier dossier;
    private final boolean complete;
    private final EditionChoice.Chosen chosen;
    private @Nullable EarlierRun last;

    DossierChecks(RuleSet rules, Dossier dossier, boolean complete, EditionChoice.Chosen chosen) {
        this.rules = rules;
        this.dossier = dossier;
        this.complete = complete;
        this.chosen = chosen;
    }

    /** The edition's id. */
    public String edition() {
        return chosen.id();
    }

    /** The report under some changes to parameters. */
    public Report under(List<Adjustment> changes) {
        return checked(changes).report();
    }

    RuleSet rulesUnder(List<Adjustment> changes) {
        return rules.adjusted(changes);
    }

    /** All that goes into a report beside the dossier and the rules. */
    Object setting() {
        return List.of(complete, chosen);
    }

    RuleSet.Checked checked(List<Adjustment> changes) {
        try {
            RuleSet.Checked checked = rules.adjusted(changes).check(dossier, complete, chosen, last);
            last = checked.run();
            return checked;
        } catch (RuleFaultException fault) {
            if (changes.isEmpty()) {
                throw fault;
            }
            // If the rules fail without the changes too, the fault is theirs.
            under(List.of());
            throw new BadInputException(
                    "",
                    Text.fill(
                            "the rules cannot work with {}, as --set or --shift asks: {}",
                            changes.stream().map(Adjustment::describe).toList(),
                            fault.getMessage()));
        }
    }
}
