package org.passby.report.json;

import static org.passby.report.json.JsonWriter.each;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Text;
import org.passby.model.Account;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.Standing;

/**
 * An edition, as JSON has it.
 *
 * @param whole its rules, its glossary and the account of its paragraphs, which a list of editions leaves out
 */
public record JsonEdition(
        String id,
        String title,
        @Nullable String amends,
        String source,
        Standing standing,
        @Nullable LocalDate inForce,
        @Nullable Evidence inForceEvidence,
        String summary,
        List<String> categories,
        String rulesDigest,
        @JsonUnwrapped @Nullable Whole whole) {

    record Whole(
            List<String> notes,
            List<JsonRule> rules,
            List<Account> encodedIn,
            List<Account> nothingToCheck,
            List<Account> notEncoded,
            Map<String, Meaning> glossary) {}

    record Meaning(String means, String unit) {}

    /** An edition, whole or in brief. */
    public static JsonEdition of(EditionInfo edition, boolean whole) {
        return new JsonEdition(
                edition.id(),
                edition.title(),
                edition.amends(),
                edition.source(),
                edition.standing(),
                edition.inForce(),
                edition.inForce() == null ? null : edition.inForceEvidence(),
                edition.summary(),
                each(edition.categories(), Text::of),
                edition.digest(),
                whole ? whole(edition) : null);
    }

    private static Whole whole(EditionInfo edition) {
        Map<String, Meaning> glossary = new LinkedHashMap<>();
        edition.glossary().forEach((name, term) -> glossary.put(name, new Meaning(term.means(), term.unit())));
        return new Whole(
                edition.notes(),
                each(edition.provisions(), JsonRule::of),
                edition.encodedIn(),
                edition.nothingToCheck(),
                edition.notEncoded(),
                glossary);
    }
}
