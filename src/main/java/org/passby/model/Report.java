package org.passby.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.passby.facts.Advice;
import org.passby.facts.Dossier;
import org.passby.facts.Omission;
import org.passby.facts.Replacement;
import org.passby.facts.Selection;
import org.passby.facts.Status;
import org.passby.facts.Verdict;
import org.passby.facts.law.Warning;

/**
 * What one dossier comes to under one edition.
 *
 * @param dossier the dossier that was checked
 * @param edition the edition that it was checked against
 * @param verdict the verdict on the tests that the dossier holds
 * @param results the values worked out, by name and rounded for showing: a {@link BigDecimal}, a word, a list of gears
 *     or a map of numbers
 * @param findings every finding, the gravest first
 * @param restsOn the rules that the results and the deciding findings rest on
 * @param notes what a reader has to know about the edition and its choice
 * @param adjustments the changes made to parameters and tables; with any, the report is not one of the law
 * @param trace how each fact was derived
 * @param unused what the dossier holds and the check did not use, beyond what the rules say themselves
 */
public record Report(
        Dossier dossier,
        EditionInfo edition,
        Verdict verdict,
        Map<String, Object> results,
        List<Assessment> findings,
        List<Provision> restsOn,
        List<String> notes,
        List<Adjustment> adjustments,
        Trace trace,
        Unused unused) {

    /** What any edition calls the value that sums up a dossier. */
    public static final String RESULT = "result";

    /** What any edition calls the bound of that value. */
    public static final String LIMIT = "limit";

    /** What marks the warning or note that the dossier's date calls for a later edition than the one named. */
    public static final String OVERTAKEN = ", calls for ";

    /**
     * Input that played no part.
     *
     * @param rows the rows that no rule used or excluded, each with the reason
     * @param warnings what a reader has to know of such input, and of the choice of edition
     */
    public record Unused(List<Omission> rows, List<String> warnings) {
        /** Everything was used. */
        public static final Unused NOTHING = new Unused(List.of(), List.of());
    }

    /** The dossier's id, or else its file's name. */
    public String id() {
        String id = dossier.id();
        return id == null ? dossier.source().name() : id;
    }

    /** A result that is a number, such as {@code result} or {@code limit}, if it was worked out. */
    public Optional<BigDecimal> number(String name) {
        return results.get(name) instanceof BigDecimal number ? Optional.of(number) : Optional.empty();
    }

    /** The limit less the result, if both were worked out. Another value may have decided: see {@link #decidedBy}. */
    public Optional<BigDecimal> margin() {
        return limit().flatMap(limit -> result().map(limit::subtract));
    }

    /** The value that is held against the limit, if there is one. */
    public Optional<BigDecimal> result() {
        return number(RESULT);
    }

    /** The limit, if it is known. */
    public Optional<BigDecimal> limit() {
        return number(LIMIT);
    }

    /** Whether a level that the dossier only declares stood in for a test. */
    public boolean restsOnDeclaredLevel() {
        return dossier.declared() != null
                && findings.stream()
                        .anyMatch(finding -> finding.test().equals("declared")
                                && finding.status() != Status.NOT_APPLICABLE
                                && finding.status() != Status.NOT_ASSESSED);
    }

    /** Whether that level is the base's, and so not one of this vehicle. */
    public boolean restsOnLevelOfBase() {
        return dossier.source().fromBase().contains("declared.level_db") && restsOnDeclaredLevel();
    }

    /** Whether the dossier says that its figures are simulated, as every template and example does. */
    public boolean isSimulated() {
        return Boolean.TRUE.equals(dossier.simulated());
    }

    /** Whether this is a check of production, which has allowances that an approval has not. */
    public boolean isCheckOfProduction() {
        return dossier.production() != null;
    }

    /** The reliefs and allowances that lie behind the findings and the results. */
    public List<Relief> reliefs() {
        return GrantedReliefs.of(this);
    }

    /** The dossier's keys that options replaced, each with the dossier's own value. */
    public List<Replacement> replaced() {
        return dossier.source().replaced();
    }

    /** The findings whose status gave the verdict: the failures of a vehicle that fails, the passes of one that passes. */
    public List<Assessment> deciding() {
        Status status = DecidingFinding.status(verdict);
        List<Assessment> deciding = new ArrayList<>();
        for (Assessment finding : findings) {
            if (finding.status() == status) {
                deciding.add(finding);
            }
        }
        return deciding;
    }

    /**
     * The one of the {@link #deciding} findings that a report names first: the value furthest beyond its bound, or for
     * a pass the one with the least room. Margins in different units are compared as shares of their bounds. Where no
     * such finding has a margin, it is the first.
     */
    public Optional<Assessment> decidedBy() {
        return DecidingFinding.among(deciding());
    }

    /** What was found unlikely, or was ignored. None of it bears on the verdict. */
    public List<String> warnings() {
        List<String> found = new ArrayList<>();
        for (Warning warning : trace.facts(Warning.class)) {
            found.add(warning.message());
        }
        found.sort(null);
        Set<String> all = new LinkedHashSet<>(dossier.source().warnings());
        all.addAll(unused.warnings());
        all.addAll(found);
        return List.copyOf(all);
    }

    /** The rules behind the result for which no text was at hand. */
    public List<Provision> unconfirmed() {
        return restsOn.stream()
                .filter(rule -> rule.evidence() == Evidence.UNCONFIRMED)
                .toList();
    }

    /** The rules behind the result that carry a ruling of this project. */
    public List<Provision> rulings() {
        return restsOn.stream().filter(rule -> !rule.ruling().isEmpty()).toList();
    }

    /** The runs and readings that did not count, in the dossier's order. */
    public List<Omission> omissions() {
        List<Omission> omissions = trace.facts(Omission.class);
        omissions.addAll(unused.rows());
        omissions.sort(
                Comparator.comparing((Omission omission) -> omission.row().section())
                        .thenComparingInt(omission -> omission.row().number())
                        .thenComparing(Omission::describe));
        return omissions;
    }

    /** The gears of each test, and why those. */
    public List<Selection> selections() {
        return trace.facts(Selection.class);
    }

    /** What to do next on the track. */
    public List<Advice> advice() {
        List<Advice> advice = trace.facts(Advice.class);
        advice.sort(Comparator.comparing(Advice::test).thenComparing(Advice::message));
        return advice;
    }
}
