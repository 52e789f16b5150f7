package org.passby.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Verdict;

/**
 * What a fleet's summary needs of one report, and a small part of its size.
 *
 * @param id the dossier's id, or else its place in its file
 * @param name the make and model that its {@code details} state; empty if none
 * @param category the vehicle's category, or the class of another subject; empty if it has none
 * @param row its row of the table of limits; empty if that is not known
 * @param edition the id of the edition that it was checked against
 * @param limit its limit; where its row is open and the verdict the same under all, the one nearest to its result
 * @param margin the limit less the result
 * @param reasons why it has this verdict; none if it complies
 * @param caveats what a reader has to know before trusting it, such as that its edition is a draft
 * @param replaced a sentence on each of its keys that an option replaced
 * @param warnings what was found unlikely, or was ignored
 * @param sales how many vehicles it stands for
 * @param subject what it is: a vehicle, or what the section that describes it is called
 * @param group its value of the key that the fleet is grouped by; empty if there is none
 */
public record VehicleOutcome(
        String id,
        String name,
        String category,
        String row,
        String edition,
        Verdict verdict,
        @Nullable BigDecimal result,
        @Nullable BigDecimal limit,
        @Nullable BigDecimal margin,
        List<Reason> reasons,
        List<String> caveats,
        List<String> replaced,
        List<String> warnings,
        BigDecimal sales,
        String subject,
        String group) {
    public VehicleOutcome {
        reasons = List.copyOf(reasons);
        caveats = List.copyOf(caveats);
        replaced = List.copyOf(replaced);
        warnings = List.copyOf(warnings);
    }

    /**
     * A finding that decides the verdict.
     *
     * @param kind what it has in common with other vehicles' findings, worded to follow "some vehicles"
     * @param message the finding itself
     * @param relievable whether it is a failure that a relief would turn, which the dossier leaves open
     */
    public record Reason(String kind, String message, boolean relievable) {}

    /** Where {@link FleetShares#categories} counts it. */
    public String categoryGroup() {
        return category.isEmpty() ? FleetShares.NO_CATEGORY : category;
    }

    /** Where {@link FleetShares#rows} counts it. */
    public String rowGroup() {
        return row.isEmpty() ? categoryGroup() + FleetShares.OPEN_ROW : row;
    }

    /** The message of the first reason; empty if there is none. */
    public String why() {
        return reasons.isEmpty() ? "" : reasons.get(0).message();
    }
}
