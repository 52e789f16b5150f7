package org.passby;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.model.Audit;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.RuleFaultException;
import org.passby.whatif.proposal.DraftChanges;
import org.passby.whatif.proposal.Impact;
import org.passby.whatif.proposal.ProposalPage;

/**
 * A draft as a working document: its changes marked, its dates, and what it would do to a fleet. Not safe to share
 * between threads.
 *
 * <pre>{@code
 * String html = Proposal.of(checker, "my-draft").withSource(Path.of("text.pdf")).html();
 * }</pre>
 */
public final class Proposal {
    private final Checker checker;
    private final String draft;
    private final DraftChanges changes;
    private @Nullable Audit audit;
    private ProposalPage.@Nullable Fleet fleet;

    private record Compared(@Nullable Comparison comparison, String refusal) {}

    private Proposal(Checker checker, String draft) {
        this.checker = checker;
        this.draft = draft;
        this.changes = new DraftChanges(checker.engine(), draft);
    }

    /**
     * The proposal of a draft.
     *
     * @throws BadInputException if there is no such edition, or it amends none
     */
    public static Proposal of(Checker checker, String draft) {
        return new Proposal(checker, draft);
    }

    /** The id of the edition in force that the draft amends, itself or through other drafts. */
    public String law() {
        return changes.law();
    }

    /** Takes the wording from the user's consolidated copy of the text that the draft amends. */
    public Proposal withSource(Path source) {
        return withSource(SourceCopy.read(source));
    }

    /** The same, for a copy that has been read. */
    public Proposal withSource(SourceCopy source) {
        audit = Rulebook.of(checker).auditWhole(changes.law(), source);
        return this;
    }

    /**
     * Adds the impact on a fleet. Unless the options give a date or a phase, each vehicle is taken as approved on the
     * first day, from today, on which all of the draft applies.
     */
    public Proposal withFleet(String name, Stream<BatchEntry> entries, CheckOptions options) {
        return withFleet(name, entries, options, null);
    }

    /** The same, with the vehicles also grouped by a dotted key such as {@code details.make}, if one is given. */
    public Proposal withFleet(String name, Stream<BatchEntry> entries, CheckOptions options, @Nullable String by) {
        CheckOptions dated = options.date() == null && options.phase() == null
                ? options.withDate(changes.fullyInForce(LocalDate.now(ZoneId.systemDefault())))
                : options;
        List<String> editions = List.of(changes.law(), draft);
        editions.forEach(edition -> checker.validate(dated.withEdition(edition)));
        Comparisons.Tally tally = Comparisons.tally(by);
        Function<Dossier, Comparison> comparer = FleetChecker.comparing(checker, editions, dated);
        Impact impact = new Impact(changes, dossier -> checker.compareEveryValue(dossier, editions, dated));
        Batches.map(entries, entry -> compared(entry, comparer), done -> {
            if (done.comparison() == null) {
                tally.addRefused();
                impact.addRefused(done.refusal());
            } else {
                tally.add(done.comparison());
                impact.add(done.comparison());
            }
        });
        fleet = new ProposalPage.Fleet(name, dated, tally.summary(), impact);
        return this;
    }

    /** How many of the fleet's dossiers could not be checked. */
    public long refused() {
        return fleet == null ? 0 : fleet.summary().refused();
    }

    /** The document as a self-contained page, in which words that go stand in {@code del} and those that come in {@code ins}. */
    public String html() {
        return new ProposalPage(changes, audit, fleet).page().editableHtml();
    }

    /** The document for a terminal. */
    public String text() {
        return new ProposalPage(changes, audit, fleet).page().text();
    }

    private static Compared compared(BatchEntry entry, Function<Dossier, Comparison> comparer) {
        try {
            return new Compared(comparer.apply(entry.dossier()), "");
        } catch (BadInputException | RuleFaultException refused) {
            return new Compared(null, String.valueOf(refused.getMessage()));
        }
    }
}
