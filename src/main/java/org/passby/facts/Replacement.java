package org.passby.facts;

import org.jspecify.annotations.Nullable;

/**
 * A key of the dossier that an option replaced for the sake of a question.
 *
 * @param own what the dossier states; {@code null} if nothing
 * @param asked what was used; {@code null} if the dossier's value was only set aside
 */
public record Replacement(
        String key, @Nullable String own, @Nullable String asked) {
    /** What was asked, which is the same for each dossier of a batch. */
    public String question() {
        return asked == null ? "An option sets " + key + " aside" : "An option sets " + key + " to " + asked;
    }

    /** The question with the dossier's own value, as a sentence. */
    public String describe() {
        return question() + "; the dossier states " + (own == null ? "none" : own) + ".";
    }
}
