package org.passby.whatif.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.passby.facts.Status;
import org.passby.model.Assessment;
import org.passby.model.Report;
import org.passby.report.Spelling;

/** Compares what reports come to: their verdict, their {@code result}, and the results that manifests declare. */
final class Outcomes {
    static final String RESULT = Report.RESULT;
    static final String MARGIN = "margin";

    private Outcomes() {}

    static boolean agree(Report one, Report other) {
        return one.verdict() == other.verdict() && differing(one, other).isEmpty();
    }

    /** The names of the results in which two reports differ. */
    static List<String> differing(Report one, Report other) {
        Set<String> names = new LinkedHashSet<>(List.of(RESULT));
        names.addAll(one.edition().ownResults());
        names.addAll(other.edition().ownResults());
        names.removeIf(name -> same(one.number(name), other.number(name)));
        return List.copyOf(names);
    }

    private static boolean same(Optional<BigDecimal> first, Optional<BigDecimal> second) {
        return (first.isPresent() && second.isPresent())
                ? first.get().compareTo(second.get()) == 0
                : first.equals(second);
    }

    /** Whether a mix leaves no more chains of rules broken than the target does. A broken one also ends incomplete. */
    static boolean isAsWhole(Report mix, Report target) {
        return looseEnds(target).containsAll(looseEnds(mix));
    }

    /** The results and the margin, as a comparison shows them. */
    static Map<String, String> shown(Report report) {
        Map<String, String> values = new LinkedHashMap<>();
        report.results().forEach((name, value) -> values.put(name, Spelling.value(value)));
        report.margin().ifPresent(margin -> values.put(MARGIN, Spelling.signed(margin)));
        return values;
    }

    // What the rules leave open is reported by the engine, whose findings come from no rule file.
    private static List<String> looseEnds(Report report) {
        List<String> ends = new ArrayList<>();
        for (Assessment finding : report.findings()) {
            if (finding.status() == Status.MISSING && finding.provision().file().isEmpty()) {
                ends.add(finding.test() + " " + finding.provision().clause());
            }
        }
        return ends;
    }
}
