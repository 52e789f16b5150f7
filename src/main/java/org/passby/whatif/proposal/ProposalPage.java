package org.passby.whatif.proposal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.edition.Manifest;
import org.passby.model.Audit;
import org.passby.model.CheckOptions;
import org.passby.model.FleetSummary;
import org.passby.page.Block;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Title;
import org.passby.page.Page;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Program;
import org.passby.report.Spelling;
import org.passby.whatif.Caveats;
import org.passby.whatif.fleet.Steps;

/**
 * A draft in the form of a working document.
 *
 * @param audit the amended law's rules, held against the user's text, if there is one
 * @param fleet what the draft does to a fleet, if there is one
 */
public record ProposalPage(
        DraftChanges changes,
        @Nullable Audit audit,
        @Nullable Fleet fleet) {
    /** A fleet under the law and under the draft, checked with some options. */
    public record Fleet(String name, CheckOptions options, FleetSummary summary, Impact impact) {}

    /** The page. */
    public Page page() {
        Manifest draft = changes.draft;
        String title = Objects.requireNonNullElse(draft.title(), draft.id());
        return Program.page(
                "Proposal: " + title,
                new Title(
                        Objects.requireNonNullElse(draft.source(), "Working document"),
                        "Proposal: " + title,
                        "It amends " + Objects.requireNonNullElse(changes.law.title(), changes.law())
                                + ". It is a draft, and not law."),
                Paragraph.Kind.ANSWER.of(Objects.requireNonNullElse(draft.summary(), "")),
                Section.Kind.LONG.of(
                        "I. Proposal",
                        Paragraph.Kind.ASIDE.of(
                                "Words that go are struck out, and words that come are in bold. " + wordingNote()),
                        ChangedParagraphs.of(changes, audit)),
                Section.Kind.WHOLE.of("II. Transitional provisions", transition()),
                fleet == null ? Block.of() : impact(fleet),
                Section.Kind.LONG.of((fleet == null ? "III" : "IV") + ". Assumptions", assumptions()));
    }

    private String wordingNote() {
        return audit == null
                ? "No text was given, so each paragraph is told in the sentences of its rules."
                : "The wording is that of " + audit.source().replaceFirst(".*[/\\\\]", "")
                        + ", without any formula or figure that it holds as a picture. A number is marked where its"
                        + " rule cites it, so look for it in other paragraphs too.";
    }

    private Block transition() {
        LocalDate start = changes.draft.inForce();
        Manifest.Extensions extensions = changes.draft.extensions();
        List<Words> provisions = new ArrayList<>();
        provisions.add(
                start == null
                        ? Words.of("The draft states no day of entry into force.")
                        : Style.ADDED.on("From " + ValueChange.written(start)
                                + ", a new approval is granted only under this amendment."));
        if (extensions == null) {
            provisions.add(Words.of("It makes no provision for extensions, so it would bind them from its first day."));
            return new Items(provisions);
        }
        LocalDate from = extensions.from();
        LocalDate first = extensions.firstApprovedFrom();
        String reach = from == null
                ? "does not bind extensions of earlier approvals"
                : "binds extensions of earlier approvals from " + ValueChange.written(from);
        String but = first == null ? "" : ", but binds at once those first granted from " + ValueChange.written(first);
        provisions.add(Style.ADDED.on(extensions.paragraph() + ". This amendment " + reach + but + "."));
        return new Items(provisions);
    }

    private Block impact(Fleet given) {
        if (given.summary().changes().isEmpty()) {
            return Section.Kind.WHOLE.of(
                    "III. Impact", Paragraph.Kind.BANNER.of("No dossier of " + given.name() + " could be checked."));
        }
        Steps steps = new Steps(
                List.of(changes.law(), changes.draft.id()), given.summary().steps());
        return Section.Kind.LONG.of(
                "III. Impact",
                steps.answer(),
                given.impact()
                        .byChange(
                                given.summary().changes().get(0),
                                given.summary().subject()),
                steps.details());
    }

    private Block assumptions() {
        if (fleet == null) {
            return Paragraph.Kind.PLAIN.of("No fleet was given, so the impact is not assessed.");
        }
        FleetSummary summary = fleet.summary();
        List<String> points = new ArrayList<>();
        points.add("The data are " + Spelling.count(summary.vehicles(), summary.subject()) + " in " + fleet.name()
                + ", each checked under " + changes.law() + " and under " + changes.draft.id() + ".");
        if (summary.refused() > 0) {
            points.add("Left out: " + Spelling.count(summary.refused(), "dossier") + " that could not be checked.");
            points.addAll(fleet.impact().refusals());
        }
        points.add("Each " + summary.subject() + " counts by its sales, and once if it states none.");
        points.add("A relief counts only where the data state it. The low end of \"could fail\" leaves out the failures"
                + " that an unstated relief would turn, and its high end adds all that are undecided.");
        LocalDate date = fleet.options().date();
        Integer phase = fleet.options().phase();
        points.add("Each " + summary.subject() + " is taken as approved on "
                + (date == null ? "its own date" : ValueChange.written(date))
                + (phase == null ? ", in the phase that each edition has for that day." : ", in phase " + phase + "."));
        // The point above has said which date and phase were taken.
        summary.caveats().stream()
                .filter(caveat -> !caveat.startsWith(Caveats.AS_IF))
                .forEach(points::add);
        return Block.of(new Items(points), fleet.impact().rulings());
    }
}
