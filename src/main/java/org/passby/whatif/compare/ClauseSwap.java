package org.passby.whatif.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.model.ChangeKind;

/** A clause that runs differently in two editions, or that only one of them has. */
record ClauseSwap(
        String id, @Nullable Clause before, @Nullable Clause after) {
    ChangeKind kind() {
        return before == null ? ChangeKind.INSERTED : after == null ? ChangeKind.DELETED : ChangeKind.REPLACED;
    }

    /** Whether the second edition has a file for it that the first lacks. */
    boolean bringsWording() {
        return after != null
                && (before == null
                        || !before.wording().code().equals(after.wording().code()));
    }

    /** The clause in the second edition, or in the first if it is deleted. */
    Clause latest() {
        return Objects.requireNonNull(after == null ? before : after);
    }

    /** The swaps that turn one edition into another, in the order of their paragraphs. */
    static List<ClauseSwap> between(Edition from, Edition to) {
        Set<String> ids = new TreeSet<>(from.clauses().keySet());
        ids.addAll(to.clauses().keySet());
        List<ClauseSwap> swaps = new ArrayList<>();
        for (String id : ids) {
            Clause before = from.clauses().get(id);
            Clause after = to.clauses().get(id);
            if (before == null
                    || after == null
                    || !before.wording().code().equals(after.wording().code())
                    || !before.changes().equals(after.changes())) {
                swaps.add(new ClauseSwap(id, before, after));
            }
        }
        swaps.sort(Comparator.comparing(swap -> swap.latest().paragraph(), NaturalOrder::compare));
        return List.copyOf(swaps);
    }
}
