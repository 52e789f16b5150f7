package org.passby.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.passby.facts.Replacement;
import org.passby.facts.Text;
import org.passby.model.Adjustment;
import org.passby.model.EditionInfo;
import org.passby.model.Report;
import org.passby.report.Spelling;

/** What has to be said before figures that are not the law's, or not from a test. */
public final class Caveats {
    /** How the caveat on changed parameters starts. */
    public static final String NOT_LAW = "NOT LAW: ";

    /** How the caveat on a date or a phase that an option gave starts. */
    public static final String AS_IF = "AS IF: ";

    /** How the caveat on a relief starts. */
    public static final String RELIEF = "RELIEF: ";

    private Caveats() {}

    /** Those of one report, worded so that the vehicles of a fleet share them. */
    public static List<String> of(Report report) {
        return of(report, replacement -> replacement.question() + ".");
    }

    /** The same with the dossier's own date and phase, and its warnings. */
    public static List<String> inFull(Report report) {
        List<String> caveats = of(report, Replacement::describe);
        report.warnings().forEach(warning -> caveats.add("WARNING: " + warning));
        return caveats;
    }

    private static List<String> of(Report report, Function<Replacement, String> wording) {
        List<String> caveats = new ArrayList<>(of(report.edition(), report.adjustments()));
        report.replaced().forEach(replacement -> caveats.add(AS_IF + wording.apply(replacement)));
        if (report.restsOnDeclaredLevel()) {
            caveats.add("DECLARED: levels were declared, and not tested.");
        }
        if (report.restsOnLevelOfBase()) {
            caveats.add("BASE: the declared level comes from the base.");
        }
        if (report.isCheckOfProduction()) {
            caveats.add("PRODUCTION: this is a check of production.");
        }
        report.reliefs().forEach(relief -> caveats.add(RELIEF + relief.describe()));
        return caveats;
    }

    /** Those of an edition with some changes. */
    public static List<String> of(EditionInfo edition, List<Adjustment> changes) {
        return Stream.of(
                        Spelling.caveat(edition),
                        changes.isEmpty() ? "" : NOT_LAW + "checked with " + describe(changes) + ".")
                .filter(caveat -> !caveat.isEmpty())
                .toList();
    }

    /** An edition's id, with any changes to it. */
    public static String label(EditionInfo edition, List<Adjustment> changes) {
        return edition.id() + (changes.isEmpty() ? "" : " with " + describe(changes));
    }

    /** The edition of a report, with any changes to it. */
    public static String label(Report report) {
        return label(report.edition(), report.adjustments());
    }

    /** Some changes in words. */
    public static String describe(List<Adjustment> changes) {
        return Text.of(changes.stream().map(Adjustment::describe).toList());
    }
}
