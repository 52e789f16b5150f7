package org.passby.whatif;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleSet;
import org.passby.facts.Dossier;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;

/** Runs one edition with some of its clauses swapped for another's. Safe to share between threads. */
final class Mixes {
    private static final int MOST_KEPT = 24;

    private final Models models;
    private final Edition from;
    private final Edition to;
    private final List<Swap> swaps;
    private final Map<BitSet, RuleSet> assembled = new LinkedHashMap<>(MOST_KEPT, 1, true);

    Mixes(Engine engine, String fromId, String toId) {
        this.models = engine.models();
        this.from = engine.catalogue().edition(fromId);
        this.to = engine.catalogue().edition(toId);
        this.swaps = Swap.between(from, to);
    }

    /** Every swap between the two editions. A mix is a set of positions in this list. */
    List<Swap> swaps() {
        return swaps;
    }

    /** The dossier under the first edition with the chosen swaps made; empty if those clauses do not fit together. */
    Optional<Report> check(BitSet chosen, Dossier dossier, boolean complete) {
        try {
            return Optional.of(rules(chosen).check(dossier, complete, List.of()));
        } catch (RuleFaultException e) {
            return Optional.empty();
        }
    }

    private synchronized RuleSet rules(BitSet chosen) {
        RuleSet rules =
                assembled.computeIfAbsent((BitSet) chosen.clone(), key -> new RuleSet(to.info(), clauses(key), models));
        if (assembled.size() > MOST_KEPT) {
            assembled.remove(assembled.keySet().iterator().next());
        }
        return rules;
    }

    private Collection<Clause> clauses(BitSet chosen) {
        Map<String, Clause> clauses = new LinkedHashMap<>(from.clauses());
        chosen.stream().mapToObj(swaps::get).forEach(swap -> clauses.compute(swap.id(), (id, old) -> swap.after()));
        return clauses.values();
    }
}
