package org.passby.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.facts.Vehicle;

/**
 * An edition of a regulation: a series, a supplement, a proposal or a user's draft.
 *
 * @param id its id, such as {@code r51-03-s3}
 * @param title its name for a reader
 * @param amends the id of the edition that it changes; {@code null} for a regulation's first
 * @param source the document that it encodes
 * @param standing whether it is law, a proposal or a draft
 * @param inForce the day on which it entered into force, if it did
 * @param inForceEvidence how well that day is attested
 * @param summary what it brings
 * @param categories the vehicle categories that it covers
 * @param notes what every report under it has to say
 * @param notEncoded what it leaves unencoded, with what it inherits of that
 * @param nothingToCheck the paragraphs of its own document that set no checkable requirement
 * @param encodedIn the paragraphs of its own document that clauses citing another paragraph encode
 * @param glossary its quantities, by name, in the order in which reports list them
 * @param provisions its rules
 * @param digest a SHA-256 digest of its rules
 * @param regulation the id of its regulation, such as {@code r51}
 * @param formerTests the tests of earlier editions whose place another has taken
 * @param ownResults the names of the results that its manifests declare
 * @param charts the charts of its reports, by id
 * @param forms the forms that its reports fill in, by id
 */
public record EditionInfo(
        String id,
        String title,
        @Nullable String amends,
        String source,
        Standing standing,
        @Nullable LocalDate inForce,
        Evidence inForceEvidence,
        String summary,
        List<Category> categories,
        List<String> notes,
        List<Account> notEncoded,
        List<Account> nothingToCheck,
        List<Account> encodedIn,
        Map<String, Term> glossary,
        List<Provision> provisions,
        String digest,
        String regulation,
        List<FormerTest> formerTests,
        List<String> ownResults,
        Map<String, ChartLayout> charts,
        Map<String, FormLayout> forms) {

    /** Whether it covers a dossier's vehicle. An edition that names no categories covers them all. */
    public boolean covers(Dossier dossier) {
        Vehicle vehicle = dossier.vehicle();
        return vehicle == null || categories.isEmpty() || categories.contains(vehicle.category());
    }
}
