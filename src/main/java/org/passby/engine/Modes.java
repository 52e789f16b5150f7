package org.passby.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.EachMode;
import org.passby.facts.Finding;
import org.passby.facts.Mode;
import org.passby.facts.ModeParts;
import org.passby.facts.Run;
import org.passby.facts.Status;
import org.passby.facts.Verdict;
import org.passby.facts.law.Warning;
import org.passby.model.Assessment;
import org.passby.model.Report;

/** Checks each mode of a dossier alone, for an edition that states {@link EachMode}. */
final class Modes {
    private record Checked(@Nullable String mode, Report report) {}

    private Modes() {}

    /** The facts of the mode that the report goes on with, and how each mode fared. With one mode, just its facts. */
    static List<Object> factsOf(Dossier dossier, EachMode law, Function<Dossier, Report> check) {
        List<@Nullable String> names = ModeParts.modesOf(dossier);
        if (names.size() < 2) {
            return Inputs.of(dossier);
        }
        List<Checked> modes = new ArrayList<>();
        for (String name : names) {
            modes.add(new Checked(name, check.apply(ModeParts.in(dossier, name))));
        }
        Checked reported = reported(modes, law.rankedBy());
        List<Object> facts = Inputs.of(reported.report().dossier());
        for (Checked each : modes) {
            Report report = each.report();
            facts.add(new Mode(
                    each.mode(),
                    Objects.equals(each.mode(), reported.mode()),
                    report.results(),
                    findings(report),
                    report.advice(),
                    report.omissions(),
                    Inputs.of(report.dossier()).stream()
                            .filter(Run.class::isInstance)
                            .map(Run.class::cast)
                            .toList()));
        }
        return facts;
    }

    // While a mode has no result, the highest is not known, so the others' results would only mislead.
    private static Checked reported(List<Checked> modes, List<String> ranks) {
        boolean anyFails = modes.stream().anyMatch(each -> each.report().verdict() == Verdict.NON_COMPLIANT);
        Comparator<Checked> order = Comparator.comparing(each -> !anyFails
                && !ranks.isEmpty()
                && each.report().number(ranks.get(0)).isEmpty());
        for (String rank : ranks) {
            order = order.thenComparing(each -> each.report().number(rank).orElse(BigDecimal.ZERO));
        }
        return modes.stream().max(order).orElseThrow();
    }

    private static List<Finding> findings(Report report) {
        Set<Finding> findings = new LinkedHashSet<>(report.trace().facts(Warning.class));
        report.unused().warnings().forEach(warning -> findings.add(new Warning("dossier", warning)));
        for (Assessment each : report.findings()) {
            boolean grave =
                    each.status() == Status.FAIL || each.status() == Status.INVALID || each.status() == Status.MISSING;
            if (grave || each.outstanding() || (each.status() == Status.PASS && each.margin() != null)) {
                findings.add(Finding.of(each.status(), each.test(), each.message(), each.margin()));
            }
        }
        return List.copyOf(findings);
    }
}
