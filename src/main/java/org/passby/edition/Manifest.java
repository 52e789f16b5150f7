package org.passby.edition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.edition.own.OwnSection;
import org.passby.edition.own.OwnTable;
import org.passby.edition.own.OwnTest;
import org.passby.facts.Category;
import org.passby.facts.Key;
import org.passby.model.Adjustment;
import org.passby.model.ChartLayout;
import org.passby.model.Evidence;
import org.passby.model.FormLayout;
import org.passby.model.Standing;

/** One amendment, as its file in {@code amendments/} states it. */
public record Manifest(
        @Key(
                value = "version of the manifest format",
                possible = {1, 1})
        @Nullable
        Integer format,

        @Key(value = "the edition's id", required = true) String id,
        @Key("its name for a reader") @Nullable String title,
        @Key("the edition that it changes") @Nullable String amends,

        @Key("the regulation that it starts; else that of the edition that it amends, or its own id") @Nullable
        String regulation,

        @Key("the document that it encodes") @Nullable String source,

        @Key("its legal standing; draft if left out") @Nullable
        Standing status,

        @Key("the day on which it entered into force") @Nullable
        LocalDate inForce,

        @Key("how well that day is attested") @Nullable Evidence inForceEvidence,
        @Key("what it brings") @Nullable String summary,

        @Key("the folder of its rule files; its id if left out") @Nullable
        String rules,

        @Key("the vehicle categories that it covers") List<Category> categories,

        @Key("the sections that choose this regulation for a dossier with no vehicle")
        List<String> withoutVehicle,

        @Key("the dates of a dossier, the latest of which chooses the edition; approval_date if left out")
        List<String> datedBy,

        @Key("the tests whose place another takes") List<Succession> supersedes,

        @Key("when it starts to apply to extensions of older approvals") @Nullable
        Extensions extensions,

        @Key("for a series of amendments, the approvals that stay under the series before it") @Nullable
        NewSeries series,

        @Key("paragraphs and annexes that get another number")
        Map<String, String> renumber,

        @Key("for an inherited clause or rule, the paragraph under which this edition's text has it")
        Map<String, String> cite,

        @Key("parameters and cells that get another value") Map<String, String> set,

        @Key("parameters and tables that get an amount added, after all sets")
        Map<String, String> shift,

        @Key("new clauses: an id, or `id from edition`") List<String> insert,

        @Key("reworded clauses: an id, or `id from edition`")
        List<String> replace,

        @Key("clauses in which it changes only some rules") Map<String, Revision> revise,

        @Key("clauses that no longer apply") List<String> delete,

        @Key("the best evidence that inherited rules keep") @Nullable
        Evidence inheritedEvidence,

        @Key("inherited clauses or rules that this edition's own document states")
        List<String> confirm,

        @Key("inherited clauses or rules that another text attests for this edition")
        List<String> secondary,

        @Key("borrowed clauses or rules that no text attests for this edition")
        List<String> unconfirmed,

        @Key("for an inherited clause, a choice made in reading this edition's text")
        Map<String, String> rulings,

        @Key("inherited clauses or rules that need no ruling any more, since this edition's text settles it")
        List<String> withoutRuling,

        @Key("what every report under this edition says") List<String> notes,

        @Key("what a report says for a date after this edition's") @Nullable
        String laterAmendments,

        @Key("what a report says for some dates only") List<DatedNote> datedNotes,

        @Key("paragraphs that no text at hand settles, with the reason")
        Map<String, String> notEncoded,

        @Key("inherited not_encoded entries that no longer hold")
        List<String> settles,

        @Key("paragraphs with no checkable requirement, with the reason")
        Map<String, String> nothingToCheck,

        @Key("paragraphs that clauses citing another paragraph encode")
        Map<String, String> encodedIn,

        @Key("paragraphs at which its consolidated text is misnumbered, with what is wrong")
        Map<String, String> slips,

        @Key("for a paragraph of its consolidated text, the numbers that stand in it, in order")
        Map<String, String> numbers,

        @Key("charts that its reports gain, or draw another way")
        Map<String, ChartLayout> charts,

        @Key("inherited charts that are no longer drawn") List<String> deleteCharts,

        @Key("forms that its reports gain, or fill in another way")
        Map<String, FormLayout> forms,

        @Key("forms that it takes over, each with the edition that declares it")
        Map<String, String> borrowForms,

        @Key("inherited forms that no longer apply") List<String> deleteForms,

        @Key("quantities that its rules add to the glossary")
        Map<String, Glossary.Entry> quantities,

        @Key("sections that it adds to the dossier, or adds to, and that hold no test")
        Map<String, OwnSection> sections,

        @Key("tests that it adds to the dossier, or adds to")
        Map<String, OwnTest> tests,

        @Key("kinds of fact that its rules work out, by what rules call them")
        Map<String, OwnTable> facts) {

    /** Its legal standing. */
    public Standing standing() {
        return status == null ? Standing.DRAFT : status;
    }

    /** Whether it declares a section, a test or a kind of fact, or adds to one. */
    boolean declares() {
        return !sections.isEmpty() || !tests.isEmpty() || !facts.isEmpty();
    }

    /** The keys of the sections and tests that it declares or adds to. */
    public Set<String> declaredSections() {
        Set<String> keys = new LinkedHashSet<>(sections.keySet());
        keys.addAll(tests.keySet());
        return keys;
    }

    /** What it sets, and then what it shifts. */
    public List<Adjustment> changes() {
        List<Adjustment> changes = new ArrayList<>();
        set.forEach((name, value) -> changes.add(new Adjustment(name, false, value)));
        shift.forEach((name, value) -> changes.add(new Adjustment(name, true, value)));
        return changes;
    }

    /** The folder of its rule files. */
    public String folder() {
        return rules == null ? id : rules;
    }

    /** What an amendment does to single rules of a clause. Its file of the clause holds the reworded and the new ones. */
    public record Revision(
            @Key("reworded rules") List<String> replace,
            @Key("new rules") List<String> insert,
            @Key("rules that no longer apply") List<String> delete) {}

    /** A test that is no longer the law, and what is needed in its place. */
    public record Succession(
            @Key(value = "the section of the old test", required = true)
            String test,

            @Key(value = "the sections that stand in its place, of which one is enough", required = true)
            List<String> by,

            @Key("before this day, and with no date, the old test is still judged by the edition that had it") @Nullable
            LocalDate from) {}

    /** An approval first granted before a series came into force stays under the one before, with its supplements. */
    public record NewSeries(
            @Key(value = "the paragraph that says so", required = true)
            String paragraph,

            @Key("one first granted before this day does so too, if it holds only a test that the series gave up")
            @Nullable
            LocalDate requiredFrom) {}

    /** A sentence for the reports on dossiers of some dates. A dossier with no date counts as a late one. */
    public record DatedNote(
            @Key("the first day for which it is said") @Nullable
            LocalDate from,

            @Key("the first day for which it is no longer said") @Nullable
            LocalDate before,

            @Key(value = "the sentence", required = true) String says) {

        boolean holdsOn(@Nullable LocalDate day) {
            return day == null
                    ? before == null
                    : (from == null || !day.isBefore(from)) && (before == null || day.isBefore(before));
        }
    }

    /**
     * The transitional provision for approvals first granted before an amendment came into force.
     *
     * @param from the day from which their extensions follow the amendment
     * @param firstApprovedFrom the earliest first approval whose extensions follow it; with neither date, none does
     */
    public record Extensions(
            @Key(value = "the paragraph that says so", required = true)
            String paragraph,

            @Key("extensions follow the amendment from this day") @Nullable
            LocalDate from,

            @Key("only extensions of approvals first granted from this day follow it") @Nullable
            LocalDate firstApprovedFrom) {

        boolean applies(LocalDate firstApproval, LocalDate extension) {
            return (from != null && !extension.isBefore(from))
                    || (firstApprovedFrom != null && !firstApproval.isBefore(firstApprovedFrom));
        }
    }
}
