package org.passby.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a dossier is checked. Start from {@link #defaults()}; each {@code with} gives a copy. */
public final class CheckOptions {
    private static final CheckOptions DEFAULTS = new CheckOptions(null, null, null, null, false, List.of());
    private static final int LAST_YEAR = 9999;

    private final @Nullable String edition;
    private final @Nullable String adopted;
    private final @Nullable LocalDate date;
    private final @Nullable Integer phase;
    private final boolean complete;
    private final List<Adjustment> adjustments;

    private CheckOptions(
            @Nullable String edition,
            @Nullable String adopted,
            @Nullable LocalDate date,
            @Nullable Integer phase,
            boolean complete,
            List<Adjustment> adjustments) {
        this.edition = edition;
        this.adopted = adopted;
        this.date = date;
        this.phase = phase;
        this.complete = complete;
        this.adjustments = adjustments;
    }

    /** The dossier's own edition, date and phase, and a verdict on the tests that it holds. */
    public static CheckOptions defaults() {
        return DEFAULTS;
    }

    /** Checks against this edition, whatever the dossier says; {@code null} leaves the choice to the dossier. */
    public CheckOptions withEdition(@Nullable String id) {
        return new CheckOptions(id, adopted, date, phase, complete, adjustments);
    }

    /**
     * Checks as if the approval were granted on this day, which also sets aside a phase that the dossier states.
     *
     * @throws BadInputException if its year does not have four digits
     */
    public CheckOptions withDate(@Nullable LocalDate day) {
        if (day != null && (day.getYear() <= LAST_YEAR / 10 || day.getYear() > LAST_YEAR)) {
            throw refusal("date", "expected a year of four digits, but found " + day);
        }
        return new CheckOptions(edition, adopted, day, phase, complete, adjustments);
    }

    /** Checks against this phase of the limits, whatever the date. A check refuses one that its table lacks. */
    public CheckOptions withPhase(@Nullable Integer number) {
        return new CheckOptions(edition, adopted, date, number, complete, adjustments);
    }

    /** Lets dates choose editions as if this draft were law from its {@code in_force}; {@code null} for none. */
    public CheckOptions withAdopted(@Nullable String draft) {
        return new CheckOptions(edition, draft, date, phase, complete, adjustments);
    }

    /** Demands everything that an approval needs, not only the tests that the dossier holds. */
    public CheckOptions withComplete(boolean demanded) {
        return new CheckOptions(edition, adopted, date, phase, demanded, adjustments);
    }

    /** Gives a parameter, or one cell of a table, another value. A check refuses a name that its edition lacks. */
    public CheckOptions withSet(String name, BigDecimal value) {
        return withSet(name, value.toPlainString());
    }

    /** The same with a number or an ISO date as text. */
    public CheckOptions withSet(String name, String value) {
        return with(new Adjustment(name.strip(), false, value.strip()));
    }

    /** Adds to a parameter, to one cell, or to every value of a table. A day moves by whole days. */
    public CheckOptions withShift(String name, BigDecimal delta) {
        return withShift(name, delta.toPlainString());
    }

    /** The same with the number as text. */
    public CheckOptions withShift(String name, String delta) {
        return with(new Adjustment(name.strip(), true, delta.strip()));
    }

    /** These options with the parameters and tables as the law has them. */
    public CheckOptions withoutAdjustments() {
        return new CheckOptions(edition, adopted, date, phase, complete, List.of());
    }

    /** The edition asked for, if any. */
    public @Nullable String edition() {
        return edition;
    }

    /** The draft that counts as adopted, if any. */
    public @Nullable String adopted() {
        return adopted;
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

    /** The changes to parameters and tables, in the order in which they are made. */
    public List<Adjustment> adjustments() {
        return adjustments;
    }

    private CheckOptions with(Adjustment adjustment) {
        List<Adjustment> more = new ArrayList<>(adjustments);
        more.add(adjustment);
        return new CheckOptions(edition, adopted, date, phase, complete, List.copyOf(more));
    }

    private static BadInputException refusal(String option, String message) {
        return new BadInputException(List.of(new Fault("", 0, option, message)));
    }
}
