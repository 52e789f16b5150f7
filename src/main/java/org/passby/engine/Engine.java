package org.passby.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Edition;
import org.passby.edition.EditionChoice;
import org.passby.facts.Dossier;
import org.passby.facts.Text;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.Fault;
import org.passby.model.Report;

/** Checks dossiers against the editions of a catalogue, each assembled on first use. Safe to share between threads. */
public final class Engine {
    private static final String PHASE = "phase";
    private static final int MOST_REMEMBERED = 100;

    private final Catalogue catalogue;
    private final Models models;
    private final EditionChoice choice;
    private final UnreadKeys unread;
    private final Map<String, EditionChoice> adopting = new ConcurrentHashMap<>();
    private final Map<String, RuleSet> assembled = new ConcurrentHashMap<>();
    private final Map<List<String>, LabelsRead> labels = new ConcurrentHashMap<>();

    /** An engine for a catalogue, all of whose wordings the models hold. */
    public Engine(Catalogue catalogue, Models models) {
        this.catalogue = catalogue;
        this.models = models;
        this.choice = new EditionChoice(catalogue);
        this.unread = new UnreadKeys(catalogue);
    }

    /** The editions. */
    public Catalogue catalogue() {
        return catalogue;
    }

    /** The compiled wordings, from which a {@link RuleSet} of any mix of clauses can be assembled. */
    public Models models() {
        return models;
    }

    /** The report on a dossier. It holds the dossier with the date and phase that the options ask for. */
    public Report check(Dossier dossier, CheckOptions options) {
        return checksOf(dossier, options).under(options.adjustments());
    }

    /** A dossier with the edition that some options choose for it, to be checked under any changes to parameters. */
    public DossierChecks checksOf(Dossier dossier, CheckOptions options) {
        Dossier asked = asked(dossier, options);
        EditionChoice.Chosen chosen = choose(asked, options);
        return new DossierChecks(rules(chosen.id()), asked, options.complete(), chosen);
    }

    /** The edition, with all that a reader has to know about how it fits the dossier. */
    private EditionChoice.Chosen choose(Dossier dossier, CheckOptions options) {
        EditionChoice.Chosen chosen = choiceFor(options).choose(dossier, options.edition());
        requirePhase(
                dossier.phase(),
                chosen.id(),
                dossier.phaseAsked() ? "" : dossier.source().name());
        UnreadKeys.Remarks remarks = unread.on(dossier, chosen.id());
        return new EditionChoice.Chosen(
                chosen.id(),
                Stream.concat(chosen.notes().stream(), remarks.notes().stream()).toList(),
                Stream.concat(chosen.warnings().stream(), remarks.warnings().stream())
                        .toList());
    }

    /** The keys and sections of a dossier that only other editions read. */
    public List<String> foreignKeys(String edition) {
        return unread.foreignTo(edition);
    }

    private EditionChoice choiceFor(CheckOptions options) {
        return options.adopted() == null ? choice : adopting.computeIfAbsent(options.adopted(), choice::adopting);
    }

    private void requirePhase(@Nullable Integer phase, String edition, String file) {
        List<String> phases = phase == null ? List.of() : rules(edition).columnsBy(PHASE);
        if (!phases.isEmpty() && !phases.contains(String.valueOf(phase))) {
            String message = Text.fill(
                    "expected {} to {} under {}, but found {}",
                    phases.get(0),
                    phases.get(phases.size() - 1),
                    edition,
                    phase);
            throw new BadInputException(List.of(new Fault(file, 0, PHASE, message)));
        }
    }

    /** The id of the edition that a dossier names, or that its dates call for. */
    public String editionFor(Dossier dossier) {
        return choice.choose(asked(dossier, CheckOptions.defaults()), null).id();
    }

    /** The same check in a session that another program runs. */
    public HostedCheck watch(KieSession session, Dossier dossier, CheckOptions options) {
        Dossier asked = asked(dossier, options);
        EditionChoice.Chosen chosen = choose(asked, options);
        return rules(chosen.id()).adjusted(options.adjustments()).watch(session, asked, options.complete(), chosen);
    }

    /** A dossier as a report holds it: with the date and the phase that some options ask for. */
    public Dossier asked(Dossier dossier, CheckOptions options) {
        boolean overridden = options.date() != null || options.phase() != null;
        Dossier known = catalogue.types().format().adopt(dossier);
        return overridden ? known.overriding(options.date(), options.phase()) : known;
    }

    /** Refuses an unknown edition, and a phase or adjustments that it cannot take, or with none named that no edition can. */
    public void validate(CheckOptions options) {
        choiceFor(options);
        if (options.edition() != null) {
            requirePhase(options.phase(), options.edition(), "");
            rules(options.edition()).adjusted(options.adjustments());
            return;
        }
        // The longest lines come first: their last editions know the most names, and give the best advice.
        List<String> ids = options.adjustments().isEmpty() && options.phase() == null
                ? List.of()
                : catalogue.amendments().stream()
                        .map(Amendment::id)
                        .sorted(Comparator.comparingInt(
                                id -> -catalogue.line(id).size()))
                        .toList();
        List<BadInputException> refusals = new ArrayList<>();
        for (String id : ids) {
            try {
                rules(id).adjusted(options.adjustments());
                requirePhase(options.phase(), id, "");
                if (options.phase() == null || !rules(id).columnsBy(PHASE).isEmpty()) {
                    return;
                }
            } catch (BadInputException refusal) {
                refusals.add(refusal);
            }
        }
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
    }

    /** Which of a dossier's labels the rules of some editions can read. */
    public LabelsRead labelsRead(List<String> editions) {
        if (labels.size() > MOST_REMEMBERED) {
            labels.clear();
        }
        return labels.computeIfAbsent(List.copyOf(editions), ids -> new LabelsRead(catalogue, ids));
    }

    /** The rules of an edition. */
    public RuleSet rules(String id) {
        Edition edition = catalogue.edition(id);
        return assembled.computeIfAbsent(
                id, unused -> new RuleSet(edition.info(), edition.clauses().values(), models));
    }
}
