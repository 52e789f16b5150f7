package org.passby.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one clause differs between two editions.
 *
 * @param clause the clause's id
 * @param kind what became of it
 * @param edition the amendment that makes the difference; going backwards, the one that is undone
 * @param source the document which that amendment encodes
 * @param before the clause in the first edition, unless it is inserted
 * @param after the clause in the second edition, unless it is deleted
 * @param words the word-level diff of the two rule files
 */
public record ClauseChange(
        String clause,
        ChangeKind kind,
        String edition,
        String source,
        @Nullable ClauseInfo before,
        @Nullable ClauseInfo after,
        List<Passage> words) {
    /** The clause in the second edition, or in the first if it is deleted. */
    public ClauseInfo latest() {
        return Objects.requireNonNull(after == null ? before : after);
    }

    /** The paragraph of {@link #latest}. */
    public String paragraph() {
        return latest().paragraph();
    }
}
