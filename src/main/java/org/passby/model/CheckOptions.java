package org.passby.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How a dossier is checked. Start from {@link #defaults()}; each {@code with} gives a copy. */
public final class CheckOptions {
    private static final CheckOptions DEFAULTS = new CheckOptions(null, null, null, false);

    private final @Nullable String edition;
    private final @Nullable LocalDate date;
    private final @Nullable Integer phase;
    private final boolean complete;

    private CheckOptions(
            @Nullable String edition, @Nullable LocalDate date, @Nullable Integer phase, boolean complete) {
        this.edition = edition;
        this.date = date;
        this.phase = phase;
        this.complete = complete;
    }

    /** The dossier's own edition, date and phase, and a verdict on the tests that it holds. */
    public static CheckOptions defaults() {
        return DEFAULTS;
    }

    /** Checks against this edition, whatever the dossier says; {@code null} leaves the choice to the dossier. */
    public CheckOptions withEdition(@Nullable String id) {
        return new CheckOptions(id, date, phase, complete);
    }

    /** Checks as if the approval were granted on this day, which also sets aside a phase that the dossier states. */
    public CheckOptions withDate(@Nullable LocalDate day) {
        return new CheckOptions(edition, day, phase, complete);
    }

    /** Checks against this phase of the limits, whatever the date. */
    public CheckOptions withPhase(@Nullable Integer number) {
        return new CheckOptions(edition, date, number, complete);
    }

    /** Demands everything that an approval needs, not only the tests that the dossier holds. */
    public CheckOptions withComplete(boolean demanded) {
        return new CheckOptions(edition, date, phase, demanded);
    }

    /** The edition asked for, if any. */
    public @Nullable String edition() {
        return edition;
    }

    /** The date of approval asked for, if any. */
    public @Nullable LocalDate date() {
        return date;
    }

    /** The phase asked for, if any. */
    public @Nullable Integer phase() {
        return phase;
    }

    /** Whether a complete dossier is demanded. */
    public boolean complete() {
        return complete;
    }
}
