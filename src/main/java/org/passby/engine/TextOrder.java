package org.passby.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.model.Provision;

/** Puts an edition's rules in the order of their paragraphs. The order of firing may depend on the network. */
final class TextOrder {
    private final Map<Provision, Integer> places;

    /** The ranks of the rules that reports have named so far. Ranking all would slow a single check down. */
    private volatile Ranking ranking = new Ranking(List.of(), new IdentityHashMap<>());

    private record Ranking(List<Provision> inOrder, Map<Provision, Integer> ranks) {}

    TextOrder(List<Provision> all) {
        this.places = new IdentityHashMap<>(all.size());
        for (Provision provision : all) {
            places.put(provision, places.size());
        }
    }

    /** Some rules in that order, each given once. Those of another program come last. */
    List<Provision> of(List<Provision> provisions) {
        Ranking known = ranking;
        @Nullable Provision[] ranked = new Provision[known.inOrder.size()];
        List<Provision> foreign = new ArrayList<>();
        for (Provision provision : provisions) {
            Integer rank = known.ranks.get(provision);
            if (rank != null) {
                ranked[rank] = provision;
            } else if (places.containsKey(provision)) {
                rank(provisions);
                return of(provisions);
            } else {
                foreign.add(provision);
            }
        }
        List<Provision> ordered = new ArrayList<>(provisions.size());
        for (Provision provision : ranked) {
            if (provision != null) {
                ordered.add(provision);
            }
        }
        ordered.addAll(foreign);
        return Collections.unmodifiableList(ordered);
    }

    private synchronized void rank(List<Provision> more) {
        List<Provision> inOrder = new ArrayList<>(ranking.inOrder);
        for (Provision provision : more) {
            if (places.containsKey(provision) && !ranking.ranks.containsKey(provision)) {
                inOrder.add(provision);
            }
        }
        inOrder.sort((one, other) -> {
            int order = NaturalOrder.compare(one.paragraph(), other.paragraph());
            return order == 0 ? places.getOrDefault(one, 0) - places.getOrDefault(other, 0) : order;
        });
        Map<Provision, Integer> ranks = new IdentityHashMap<>(inOrder.size());
        inOrder.forEach(provision -> ranks.put(provision, ranks.size()));
        ranking = new Ranking(inOrder, ranks);
    }
}
