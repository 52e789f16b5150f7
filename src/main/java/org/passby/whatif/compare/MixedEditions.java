package org.passby.whatif.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleSet;
import org.passby.facts.Dossier;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;

/**
 * Runs one edition with some of its clauses swapped for another's. The wordings of both are assembled once, and a mix
 * switches on those that it has. Safe to share between threads.
 */
final class MixedEditions {
    private static final int MOST_KEPT = 512;

    /** Each of these has networks of its own. */
    private static final int MOST_ALONE = 4;

    private final Models models;
    private final Edition from;
    private final Edition to;
    private final List<ClauseSwap> swaps;
    private final RuleSet both;
    private final Map<BitSet, RuleSet> kept = new ConcurrentHashMap<>();
    private final Map<BitSet, RuleSet> alone = new ConcurrentHashMap<>();

    MixedEditions(Engine engine, String fromId, String toId) {
        this.models = engine.models();
        this.from = engine.catalogue().edition(fromId);
        this.to = engine.catalogue().edition(toId);
        this.swaps = ClauseSwap.between(from, to);
        List<Clause> wordings = new ArrayList<>(from.clauses().values());
        swaps.stream().filter(ClauseSwap::bringsWording).map(ClauseSwap::latest).forEach(wordings::add);
        this.both = new RuleSet(to.info(), wordings, models);
    }

    /** Every swap between the two editions. A mix is a set of positions in this list. */
    List<ClauseSwap> swaps() {
        return swaps;
    }

    /** The dossier under the first edition with the chosen swaps and changes made; empty if they do not fit together. */
    Optional<Report> check(BitSet chosen, List<Adjustment> changes, Dossier dossier, boolean complete) {
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        try {
            RuleSet rules = kept.computeIfAbsent((BitSet) chosen.clone(), mix -> both.only(clauses(mix)));
            return Optional.of(rules.adjusted(changes).check(dossier, complete, List.of()));
        } catch (BadInputException lacksTheParameter) {
            return Optional.empty();
        } catch (RuleFaultException e) {
            // A clause that is switched off is still matched, and its condition may be what threw.
            return e.getCause() == null ? Optional.empty() : checkAlone(chosen, changes, dossier, complete);
        }
    }

    private Optional<Report> checkAlone(BitSet chosen, List<Adjustment> changes, Dossier dossier, boolean complete) {
        if (alone.size() > MOST_ALONE) {
            alone.clear();
        }
        try {
            RuleSet rules =
                    alone.computeIfAbsent((BitSet) chosen.clone(), mix -> new RuleSet(to.info(), clauses(mix), models));
            return Optional.of(rules.adjusted(changes).check(dossier, complete, List.of()));
        } catch (RuleFaultException e) {
            return Optional.empty();
        }
    }

    private Collection<Clause> clauses(BitSet chosen) {
        Map<String, Clause> clauses = new LinkedHashMap<>(from.clauses());
        chosen.stream().mapToObj(swaps::get).forEach(swap -> clauses.compute(swap.id(), (id, old) -> swap.after()));
        return clauses.values();
    }
}
