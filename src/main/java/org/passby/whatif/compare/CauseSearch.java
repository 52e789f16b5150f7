package org.passby.whatif.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.passby.model.Adjustment;
import org.passby.model.Report;

/**
 * Finds swaps and changes to parameters that give one dossier its second outcome, and of which none can be left out. Every step is a real run of
 * a mix, and the answer depends on nothing but the dossier and the two editions.
 */
final class CauseSearch {
    private final MixedEditions mixes;
    private final TraceContrast contrast;
    private final boolean complete;
    private final int swaps;
    private final int candidates;
    private final Map<BitSet, Optional<Report>> runs = new HashMap<>();

    /** What has been a cause so far, and so is likely to be one of the next value too. */
    private final Set<Integer> known = new LinkedHashSet<>();

    private Predicate<Report> reached = mix -> true;

    /** The causes: clauses in the order of their paragraphs, and changes in the order in which they were asked for. */
    record Found(List<ClauseSwap> swaps, List<Adjustment> changes) {}

    // A candidate is a position among the swaps, or beyond them one among the changes.
    CauseSearch(MixedEditions mixes, TraceContrast contrast, boolean complete) {
        this.mixes = mixes;
        this.contrast = contrast;
        this.complete = complete;
        this.swaps = mixes.swaps().size();
        this.candidates = swaps + contrast.to().adjustments().size();
        // With no swap the mix is the first edition, and with all of them the second.
        runs.put(setOf(IntStream.range(0, candidates).boxed().toList()), Optional.of(contrast.to()));
        runs.put(new BitSet(), Optional.empty());
    }

    Found causes() {
        return causes(mix -> Outcomes.agree(mix, contrast.to()));
    }

    /** The causes of something that holds of the second report, and not of the first. */
    Found causes(Predicate<Report> holds) {
        reached = holds.and(mix -> Outcomes.isAsWhole(mix, contrast.to()));
        Set<Integer> order = new LinkedHashSet<>(known);
        IntStream.range(swaps, candidates).forEach(order::add);
        order.addAll(contrast.suspects());
        IntStream.range(0, swaps).forEach(order::add);
        List<Integer> found = needed(new ArrayList<>(order));
        dropSpare(found);
        known.addAll(found);
        BitSet chosen = setOf(found);
        return new Found(
                chosen.get(0, swaps).stream().mapToObj(mixes.swaps()::get).toList(), changes(chosen));
    }

    private List<Adjustment> changes(BitSet chosen) {
        return chosen.get(swaps, candidates).stream()
                .mapToObj(contrast.to().adjustments()::get)
                .toList();
    }

    // The shortest start of the list that is enough ends with a swap that is needed; the rest lie before that one.
    private List<Integer> needed(List<Integer> order) {
        List<Integer> found = new ArrayList<>();
        List<Integer> rest = order;
        while (!rest.isEmpty() && !isEnough(found, List.of())) {
            int length = shortestEnough(found, rest);
            found.add(rest.get(length - 1));
            rest = rest.subList(0, length - 1);
        }
        return found;
    }

    // The whole of the rest is known to be enough. Doubling finds an early cause in few runs.
    private int shortestEnough(List<Integer> found, List<Integer> rest) {
        int tooShort = 0;
        int enough = 1;
        while (enough < rest.size() && !isEnough(found, rest.subList(0, enough))) {
            tooShort = enough;
            enough = Math.min(2 * enough, rest.size());
        }
        while (enough - tooShort > 1) {
            int middle = (tooShort + enough) / 2;
            if (isEnough(found, rest.subList(0, middle))) {
                enough = middle;
            } else {
                tooShort = middle;
            }
        }
        return enough;
    }

    // One swap can undo another, so a swap that was needed beside others may not be needed without them.
    private void dropSpare(List<Integer> found) {
        int i = 0;
        while (i < found.size()) {
            if (isEnough(found.subList(0, i), found.subList(i + 1, found.size()))) {
                found.remove(i);
                i = 0;
            } else {
                i++;
            }
        }
    }

    private boolean isEnough(List<Integer> some, List<Integer> more) {
        BitSet chosen = setOf(some);
        more.forEach(chosen::set);
        return runs.computeIfAbsent(
                        chosen,
                        mix -> mixes.check(
                                mix.get(0, swaps), changes(mix), contrast.to().dossier(), complete))
                .filter(reached)
                .isPresent();
    }

    private static BitSet setOf(List<Integer> positions) {
        BitSet set = new BitSet();
        positions.forEach(set::set);
        return set;
    }
}
